/**
 * Pictures of a snapshot that several features share: the module, its registers, DDRAM and the ROM. They serve the window,
 * the presenter, and PNG and GIF files alike.
 */
@NullMarked
package lcdlab.app.view;

import org.jspecify.annotations.NullMarked;
