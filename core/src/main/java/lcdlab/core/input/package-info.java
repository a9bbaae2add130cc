/** Input that cannot be used: the error that names its place, the limits on size, and help with spelling. */
@NullMarked
package lcdlab.core.input;

import org.jspecify.annotations.NullMarked;
