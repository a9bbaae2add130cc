/** What the chip would complain of if it could: findings, as codes with values. The words come from bundles. */
@NullMarked
package lcdlab.core.finding;

import org.jspecify.annotations.NullMarked;
