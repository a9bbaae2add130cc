/** What a capture file holds, whatever its format: named channels, their edges, and how exact the times are. */
@NullMarked
package lcdlab.core.capture.trace;

import org.jspecify.annotations.NullMarked;
