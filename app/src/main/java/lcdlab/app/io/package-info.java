/** Writing files safely, and the kinds of file that work can be exported as. */
@NullMarked
package lcdlab.app.io;

import org.jspecify.annotations.NullMarked;
