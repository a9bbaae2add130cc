/** What edges mean to a display: I2C, how much sense a wiring makes, and the state in which a capture found the chip. */
@NullMarked
package lcdlab.core.capture.traffic;

import org.jspecify.annotations.NullMarked;
