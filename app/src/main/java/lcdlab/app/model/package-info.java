/** The one model that all panels share. It lives on the event thread, and sends slow work to a background thread. */
@NullMarked
package lcdlab.app.model;

import org.jspecify.annotations.NullMarked;
