/** Finds the wording of a package in its resource bundle. */
@NullMarked
package lcdlab.core.wording;

import org.jspecify.annotations.NullMarked;
