/** "Why does it look like this?" A finding says what happened at one instant. The {@link lcdlab.core.doctor.Doctor} says
 * which of all that happened still shows, and how to put it right. */
@NullMarked
package lcdlab.core.doctor;

import org.jspecify.annotations.NullMarked;
