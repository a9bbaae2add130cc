package lcdlab.core.script;

import java.util.Optional;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Host;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Timeline;

/**
 * Pin changes that have exactly the shape of a host's pulse, and so can be written as one.
 *
 * @param levels the pins while E was high
 * @param next the index of the change after it
 */
record Pulse(long start, int levels, int enables, int next) {
    /** The pulse that begins with a change, if one does and starts no earlier than {@code earliest}. */
    static Optional<Pulse> at(Timeline timeline, int index, long earliest) {
        if (index + 1 >= timeline.size()) {
            return Optional.empty();
        }
        int before = index == 0
                ? Pins.VDD
                : Backpack.withoutPort(timeline.change(index - 1).pins());
        Change first = timeline.change(index);
        boolean sets = !Pins.high(first.pins(), Pins.ENABLES);
        int idle = sets ? first.pins() : before;
        int rises = sets ? index + 1 : index;
        if (rises + 1 >= timeline.size()) {
            return Optional.empty();
        }
        Change rise = timeline.change(rises);
        Change fall = timeline.change(rises + 1);
        long start = rise.time() - Host.RISE;
        long after = rises + 2 < timeline.size()
                ? timeline.change(rises + 2).time()
                : timeline.end().time();
        int enables = rise.pins() & Pins.ENABLES;
        int settable = Access.of(idle).isRead() ? Access.CONTROL : Access.CONTROL | Pins.DB;
        boolean shaped = enables != 0
                && (enables & ~timeline.setup().geometry().enables()) == 0
                && !Pins.high(before, Pins.ENABLES)
                && ((before ^ idle) & ~settable) == 0
                && (!sets || idle != before)
                && rise.pins() == (idle | enables)
                && fall.pins() == idle;
        boolean timed = start >= earliest
                && (!sets || first.time() == start)
                && fall.time() == start + Host.FALL
                && after >= start + Host.PULSE;
        return shaped && timed ? Optional.of(new Pulse(start, rise.pins(), enables, rises + 2)) : Optional.empty();
    }

    long end() {
        return start + Host.PULSE;
    }

    Access access() {
        return Access.of(levels);
    }

    int data() {
        return levels & Pins.DB;
    }

    /** Whether a host with 4-bit wiring could have made it. */
    boolean isNibble() {
        return access().isRead() || (levels & Pins.LOW_NIBBLE) == Pins.LOW_NIBBLE;
    }

    /** Whether this and the next pulse are one byte from a host with 4-bit wiring. */
    boolean pairsWith(Pulse second) {
        return isNibble()
                && second.isNibble()
                && second.start == end()
                && second.access() == access()
                && second.enables == enables;
    }
}
