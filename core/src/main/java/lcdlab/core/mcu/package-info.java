/** What the microcontroller engines share. Nothing here or below knows about a display. */
@NullMarked
package lcdlab.core.mcu;

import org.jspecify.annotations.NullMarked;
