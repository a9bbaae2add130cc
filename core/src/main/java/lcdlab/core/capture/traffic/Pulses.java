package lcdlab.core.capture.traffic;

import java.util.Arrays;
import java.util.List;
import lcdlab.core.capture.trace.Trace;
import lcdlab.core.chip.Pins;

/** What some wires held at the first falls of an enable line: all that is needed to judge a wiring. */
final class Pulses {
    /** Writes that a wiring is judged by. */
    static final int JUDGED = 200;

    private static final int KEPT = 2_000;
    private static final int SCANNED = 100_000;

    /** Of a pair of pulses that keeps repeating, as when a driver polls, only this many pulses are kept. */
    private static final int REPEATS_KEPT = 6;

    long[] times = new long[KEPT];

    /** One bit for each wire. */
    long[] words = new long[KEPT];

    int count;
    private int scanned;

    /** The wires' levels at the falls of {@code enable}, with floating ones high. */
    static Pulses at(Trace enable, List<Trace> wires) {
        var pulses = new Pulses();
        Trace.Cursor edges = enable.cursor();
        List<Trace.Cursor> cursors = wires.stream().map(Trace::cursor).toList();
        for (long time = edges.fall(); time != Trace.NEVER; time = edges.fall()) {
            long word = 0;
            for (int wire = 0; wire < cursors.size(); wire++) {
                word |= cursors.get(wire).before(time) == Trace.LOW ? 0 : 1L << wire;
            }
            if (!pulses.add(time, word)) {
                break;
            }
        }
        return pulses;
    }

    /** A module's pins at the falls of E, with the bits of {@link Pins}. */
    static Pulses of(Traffic traffic) {
        var pulses = new Pulses();
        int[] last = {0};
        traffic.play((time, levels) -> {
            int before = last[0];
            last[0] = levels;
            return !Pins.high(before & ~levels, Pins.E) || pulses.add(time, before & (Pins.DB | Pins.RS | Pins.RW));
        });
        return pulses;
    }

    /** The first pulses at which all the wires in {@code mask} were low. */
    Pulses writes(long mask) {
        var writes = new Pulses();
        for (int i = 0; i < count && writes.count < JUDGED; i++) {
            if ((words[i] & mask) == 0) {
                writes.times[writes.count] = times[i];
                writes.words[writes.count++] = words[i];
            }
        }
        writes.times = Arrays.copyOf(writes.times, writes.count);
        writes.words = Arrays.copyOf(writes.words, writes.count);
        return writes;
    }

    /** At how many pulses all the wires in {@code mask} were high. */
    int high(long mask) {
        int high = 0;
        for (int i = 0; i < count; i++) {
            high += (words[i] & mask) == mask ? 1 : 0;
        }
        return high;
    }

    /** At how many pulses a wire was not as at the one before. */
    int flips(int wire) {
        int flips = 0;
        for (int i = 1; i < count; i++) {
            flips += (int) ((words[i] ^ words[i - 1]) >>> wire) & 1;
        }
        return flips;
    }

    /** Whether two wires were alike at every pulse. */
    boolean alike(int one, int other) {
        for (int i = 0; i < count; i++) {
            if ((((words[i] >>> one) ^ (words[i] >>> other)) & 1) != 0) {
                return false;
            }
        }
        return true;
    }

    /** The nanoseconds from a pulse to the next; very many at either end. */
    long gapAfter(int index) {
        return index < 0 || index + 1 >= count ? Long.MAX_VALUE / 4 : times[index + 1] - times[index];
    }

    private boolean add(long time, long word) {
        times[count] = time;
        words[count++] = word;
        int first = count - REPEATS_KEPT - 2;
        if (first >= 0 && Arrays.equals(words, first, count - 2, words, first + 2, count)) {
            count -= 2;
            System.arraycopy(times, count, times, count - 2, 2);
        }
        return count < KEPT && ++scanned < SCANNED;
    }
}
