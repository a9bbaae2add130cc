/** The user's work. {@link lcdlab.app.work.Workspace} owns it, and nothing else can change it. */
@NullMarked
package lcdlab.app.work;

import org.jspecify.annotations.NullMarked;
