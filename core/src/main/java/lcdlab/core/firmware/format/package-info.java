/** Reads compiled programs: Intel HEX and ELF. */
@NullMarked
package lcdlab.core.firmware.format;

import org.jspecify.annotations.NullMarked;
