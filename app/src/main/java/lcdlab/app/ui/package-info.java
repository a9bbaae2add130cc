/** The look that all panels share: colours, icons, commands and small controls. It knows nothing of any one panel. */
@NullMarked
package lcdlab.app.ui;

import org.jspecify.annotations.NullMarked;
