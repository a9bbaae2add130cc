/**
 * The module around the controller: its geometry, one or two controllers, the glass, a backpack, and the snapshot that
 * everything which shows a display reads.
 */
@NullMarked
package lcdlab.core.module;

import org.jspecify.annotations.NullMarked;
