/** How things reach the event thread: values that tell their listeners, messages, and the results of slow jobs. */
@NullMarked
package lcdlab.app.event;

import org.jspecify.annotations.NullMarked;
