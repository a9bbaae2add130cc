/** Runs a compiled program on a board with a display, and says where in that program a fault is. */
@NullMarked
package lcdlab.core.firmware;

import org.jspecify.annotations.NullMarked;
