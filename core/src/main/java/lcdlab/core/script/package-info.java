/** The {@code .lcd} language: reading it, running it on a timeline, and writing any timeline back as a script. */
@NullMarked
package lcdlab.core.script;

import org.jspecify.annotations.NullMarked;
