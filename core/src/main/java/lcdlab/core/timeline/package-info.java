/**
 * Recording and seeking. Everything that drives a display becomes pin changes on a {@link lcdlab.core.timeline.Timeline};
 * everything that shows one reads a snapshot at a {@link lcdlab.core.timeline.Moment}. Only the pin changes and a
 * checkpoint every few thousand are kept: transfers and findings are replayed on demand.
 */
@NullMarked
package lcdlab.core.timeline;

import org.jspecify.annotations.NullMarked;
