/** The frame. It alone knows every panel, and lays them out, builds the menus and remembers both. */
@NullMarked
package lcdlab.app.window;

import org.jspecify.annotations.NullMarked;
