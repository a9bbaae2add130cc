package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.List;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Timeline;

/**
 * One pulse of a controller's E.
 *
 * @param position the position just after E fell
 * @param levels the pins just before E fell
 * @param prepared whether the host put a new value on DB before E rose, and held it
 */
record Pulse(int position, long time, int levels, boolean prepared) {
    /** The pulses that end after position {@code from}, up to position {@code to}. */
    static List<Pulse> between(Timeline timeline, int from, int to, int enable) {
        List<Pulse> pulses = new ArrayList<>();
        int before = from == 0 ? 0 : timeline.change(from - 1).pins();
        int previous = before & Pins.DB;
        int beforeRise = previous;
        for (int index = from; index < to; index++) {
            Change change = timeline.change(index);
            int data = before & Pins.DB;
            if (Pins.high(change.pins() & ~before, enable)) {
                beforeRise = data;
            } else if (Pins.high(before & ~change.pins(), enable)) {
                pulses.add(new Pulse(index + 1, change.time(), before, data == beforeRise && data != previous));
                previous = data;
            }
            before = change.pins();
        }
        return pulses;
    }

    Access access() {
        return Access.of(levels);
    }

    int data() {
        return levels & Pins.DB;
    }

    /** DB7-DB4. */
    int high() {
        return data() >> 4;
    }

    /** DB3-DB0. */
    int low() {
        return levels & Pins.LOW_NIBBLE;
    }
}
