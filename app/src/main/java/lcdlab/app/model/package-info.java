/** What all panels share: the parts of the program, the scene on show, and the clicks that drive the bus. */
@NullMarked
package lcdlab.app.model;

import org.jspecify.annotations.NullMarked;
