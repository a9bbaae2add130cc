/** Reads captures. {@link lcdlab.core.capture.Capture} reads a file, and {@link lcdlab.core.capture.Decoder} finds the module among its channels and makes a timeline. */
@NullMarked
package lcdlab.core.capture;

import org.jspecify.annotations.NullMarked;
