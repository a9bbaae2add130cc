/** The command line: {@code lcdlab} and {@code lcdlab run}. */
@NullMarked
package lcdlab.app.cli;

import org.jspecify.annotations.NullMarked;
