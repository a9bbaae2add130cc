/** Text in and out: wording from bundles, files as people save them, units, and the limits on input. */
@NullMarked
package lcdlab.core.text;

import org.jspecify.annotations.NullMarked;
