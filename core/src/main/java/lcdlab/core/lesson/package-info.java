/**
 * The classroom: demonstrations and exercises, which are scripts with notes, the ones that come with the program, and
 * the guided initialisation.
 */
@NullMarked
package lcdlab.core.lesson;

import org.jspecify.annotations.NullMarked;
