/**
 * Pictures of a snapshot that several features share: the module itself, and the strip of DDRAM. They serve the window,
 * the presenter, and PNG and GIF files alike.
 */
@NullMarked
package lcdlab.app.view;

import org.jspecify.annotations.NullMarked;
