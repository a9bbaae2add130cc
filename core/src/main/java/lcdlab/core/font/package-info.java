/** Character ROMs: each code's dots, and Unicode both ways. */
@NullMarked
package lcdlab.core.font;

import org.jspecify.annotations.NullMarked;
