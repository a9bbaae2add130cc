/** Files in the window: opening scripts, lessons and captures, saving, exporting, and recovering unsaved work. */
@NullMarked
package lcdlab.app.files;

import org.jspecify.annotations.NullMarked;
