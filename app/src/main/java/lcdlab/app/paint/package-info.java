/** Paints the board and the glass of a module. This needs no window, so the command line uses it too. */
@NullMarked
package lcdlab.app.paint;

import org.jspecify.annotations.NullMarked;
