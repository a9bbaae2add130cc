/** What the doctor knows of one controller's past, and the ways to try a change to it: replays and remedies. */
@NullMarked
package lcdlab.core.doctor.history;

import org.jspecify.annotations.NullMarked;
