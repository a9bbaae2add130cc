/** The File menu and its dialogs. */
@NullMarked
package lcdlab.app.files;

import org.jspecify.annotations.NullMarked;
