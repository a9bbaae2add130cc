/** The doctor's answers: the list of causes, a diagnosis in words, and advice for the user's own tools. */
@NullMarked
package lcdlab.core.doctor.cause;

import org.jspecify.annotations.NullMarked;
