/** The bus toolbar: poking the pins by hand, building instructions, and sending text. */
@NullMarked
package lcdlab.app.bus;

import org.jspecify.annotations.NullMarked;
