/** Writing files safely. */
@NullMarked
package lcdlab.app.io;

import org.jspecify.annotations.NullMarked;
