/** The microcontroller's side of the bus: it turns bytes, and the usual sequences of bytes, into timed pin changes. */
@NullMarked
package lcdlab.core.driver;

import org.jspecify.annotations.NullMarked;
