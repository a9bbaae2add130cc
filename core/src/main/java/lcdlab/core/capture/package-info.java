/**
 * Captures in and out: {@link lcdlab.core.capture.Capture} reads a file, {@link lcdlab.core.capture.Decoder} finds the
 * module among its channels and makes a timeline, and two writers export one.
 */
@NullMarked
package lcdlab.core.capture;

import org.jspecify.annotations.NullMarked;
