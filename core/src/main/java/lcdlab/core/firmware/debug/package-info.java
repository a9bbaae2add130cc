/** Reads debug information, which gives the function and the source line of an address. */
@NullMarked
package lcdlab.core.firmware.debug;

import org.jspecify.annotations.NullMarked;
