/** Reads and writes times, quantities and bytes. */
@NullMarked
package lcdlab.core.units;

import org.jspecify.annotations.NullMarked;
