/** The AVR engine: the CPU, and a class for each peripheral. */
@NullMarked
package lcdlab.core.mcu.avr;

import org.jspecify.annotations.NullMarked;
