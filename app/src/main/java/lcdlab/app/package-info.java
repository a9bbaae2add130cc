/** The program's entry point. Each package below is one feature. */
@NullMarked
package lcdlab.app;

import org.jspecify.annotations.NullMarked;
