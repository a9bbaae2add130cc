/** The engine for mid-range PIC16 chips: the CPU, and a class for each peripheral. */
@NullMarked
package lcdlab.core.mcu.pic;

import org.jspecify.annotations.NullMarked;
