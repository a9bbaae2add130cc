package lcdlab.core.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Transfer;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Timeline;

/**
 * One pulse of E, as a controller took it.
 *
 * @param before the position that the timeline had reached when the pulse before this one ended
 * @param time when E fell
 * @param levels the pins just before that
 * @param transfer the byte that it completed, unless it was only a first half
 */
record Received(int before, long time, int levels, Optional<Transfer> transfer) {
    /** A controller's pulses after position {@code from}, up to and with position {@code to}. */
    static List<Received> between(Timeline timeline, int from, int to, int controller) {
        Map<Integer, Transfer> transfers = new HashMap<>();
        timeline.transferred(from, to)
                .filter(sent -> sent.transfer().controller() == controller)
                .forEach(sent -> transfers.put(sent.position(), sent.transfer()));
        List<Received> pulses = new ArrayList<>();
        int levels = from == 0 ? Pins.VDD : timeline.change(from - 1).pins();
        int before = from;
        for (int position = from + 1; position <= to; position++) {
            Change change = timeline.change(position - 1);
            int fallen = levels & ~change.pins();
            if (Pins.high(fallen, Pins.enable(controller))) {
                pulses.add(new Received(before, change.time(), levels, Optional.ofNullable(transfers.get(position))));
            }
            before = Pins.high(fallen, Pins.ENABLES) ? position : before;
            levels = change.pins();
        }
        return pulses;
    }

    Access access() {
        return Access.of(levels);
    }

    /** DB7 to DB4. */
    int nibble() {
        return (levels & Pins.DB) >> 4;
    }

    /** Whether the chip was in 4-bit mode. */
    boolean isHalf() {
        return transfer.map(Transfer::nibbles).orElse(true);
    }

    boolean isLost() {
        return transfer.filter(each -> each.outcome() != Transfer.Outcome.EXECUTED)
                .isPresent();
    }
}
