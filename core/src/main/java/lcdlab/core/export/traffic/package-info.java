/** Writes the traffic of a timeline to a file: as a waveform, or as a script of whole bytes. */
@NullMarked
package lcdlab.core.export.traffic;

import org.jspecify.annotations.NullMarked;
