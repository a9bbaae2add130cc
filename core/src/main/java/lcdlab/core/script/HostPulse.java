package lcdlab.core.script;

import java.util.Optional;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Pulse;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Backpack;
import lcdlab.core.timeline.Timeline;

/**
 * A pulse that has exactly the shape of a {@link Host}'s, and so can be written as a statement.
 *
 * @param start when the host set RS, R/W and DB for it
 */
record HostPulse(long start, Pulse pulse) {
    /** A host sets the bus, raises E and lowers E. */
    private static final int MOST_CHANGES = 3;

    /** The pulse that begins at a position, if one does and starts no earlier than {@code earliest}. */
    static Optional<HostPulse> at(Timeline timeline, int position, long earliest) {
        return timeline.pulses(position, position + MOST_CHANGES, Pins.ENABLES).stream()
                .findFirst()
                .map(pulse -> new HostPulse(pulse.time() - Host.FALL, pulse))
                .filter(found -> found.start >= earliest
                        && found.hasHostLevels(timeline, position)
                        && found.hasHostTimes(timeline, position));
    }

    private boolean hasHostLevels(Timeline timeline, int position) {
        int before = Backpack.withoutPort(timeline.pins(position));
        int idle = pulse.levels() & ~Pins.ENABLES;
        int settable = access().isRead() ? Access.CONTROL : Access.CONTROL | Pins.DB;
        return (enables() & ~timeline.setup().geometry().enables()) == 0
                && ((before ^ idle) & ~settable) == 0
                && pulse.rose() == position + (idle == before ? 1 : 2)
                && pulse.position() == pulse.rose() + 1
                && (idle == before || timeline.pins(position + 1) == idle)
                && timeline.pins(pulse.position()) == idle;
    }

    private boolean hasHostTimes(Timeline timeline, int position) {
        return (pulse.rose() == position + 1 || timeline.change(position).time() == start)
                && timeline.after(pulse.rose()).time() == start + Host.RISE
                && timeline.nextTime(next()) >= end();
    }

    /** The position just after it. */
    int next() {
        return pulse.position();
    }

    long end() {
        return start + Host.PULSE;
    }

    int enables() {
        return pulse.levels() & Pins.ENABLES;
    }

    Access access() {
        return pulse.access();
    }

    int data() {
        return pulse.data();
    }

    /** Whether a host with 4-bit wiring could have made it. */
    boolean isNibble() {
        return access().isRead() || pulse.low() == Pins.LOW_NIBBLE;
    }

    /** Whether this and the next pulse are one byte from a host with 4-bit wiring. */
    boolean pairsWith(HostPulse second) {
        return isNibble()
                && second.isNibble()
                && second.start == end()
                && second.access() == access()
                && second.enables() == enables();
    }
}
