/** Causes on the way to the chip: wires, pulses, nibbles and timing. They garble whatever is sent. */
@NullMarked
package lcdlab.core.doctor.bus;

import org.jspecify.annotations.NullMarked;
