/** The Swing components that several panels use to show a snapshot. */
@NullMarked
package lcdlab.app.view;

import org.jspecify.annotations.NullMarked;
