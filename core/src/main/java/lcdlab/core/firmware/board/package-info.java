/** The wires between a microcontroller and a display, and how they are found. */
@NullMarked
package lcdlab.core.firmware.board;

import org.jspecify.annotations.NullMarked;
