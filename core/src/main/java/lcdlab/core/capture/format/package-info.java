/** The readers of VCD, sigrok and CSV files. They stream bytes, and know nothing of displays. */
@NullMarked
package lcdlab.core.capture.format;

import org.jspecify.annotations.NullMarked;
