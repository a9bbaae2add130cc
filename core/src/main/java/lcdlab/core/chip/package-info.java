/** One controller: its bus interface, instructions, address counter, RAMs and timing. Names are the datasheet's. */
@NullMarked
package lcdlab.core.chip;

import org.jspecify.annotations.NullMarked;
