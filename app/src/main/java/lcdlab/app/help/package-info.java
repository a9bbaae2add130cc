/** Help: the instruction table, the pinouts and the shortcuts, each made from what the program itself uses. */
@NullMarked
package lcdlab.app.help;

import org.jspecify.annotations.NullMarked;
