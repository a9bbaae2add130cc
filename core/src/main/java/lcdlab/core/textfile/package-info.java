/** Reads a user's file as text, in whichever encoding it was saved. */
@NullMarked
package lcdlab.core.textfile;

import org.jspecify.annotations.NullMarked;
