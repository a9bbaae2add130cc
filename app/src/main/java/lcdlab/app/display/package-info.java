/** The module on the bench: the glass, its contrast and backlight knobs, and the choice of module. */
@NullMarked
package lcdlab.app.display;

import org.jspecify.annotations.NullMarked;
