/** Causes in what the chip was told: its modes, and which codes were written where. */
@NullMarked
package lcdlab.core.doctor.screen;

import org.jspecify.annotations.NullMarked;
