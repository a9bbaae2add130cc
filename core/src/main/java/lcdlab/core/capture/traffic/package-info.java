/** Judges the edges of a capture: decodes I2C, scores how plausible a wiring is, and finds the chip's state at the start. */
@NullMarked
package lcdlab.core.capture.traffic;

import org.jspecify.annotations.NullMarked;
