/**
 * Code for real hardware. A {@link lcdlab.core.export.Target} reads a timeline as steps, and sets them in a driver that
 * is kept as a template among the resources. A {@link lcdlab.core.export.GlyphFormat} writes and reads one glyph.
 */
@NullMarked
package lcdlab.core.export;

import org.jspecify.annotations.NullMarked;
