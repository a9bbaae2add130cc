/**
 * "Why does it look like this?" A finding says what happened at one instant; the {@link lcdlab.core.doctor.Doctor} says
 * which of all that happened still shows, and how to put it right. Each {@code *Faults} class knows one family of causes.
 */
@NullMarked
package lcdlab.core.doctor;

import org.jspecify.annotations.NullMarked;
