package lcdlab.core.capture.traffic;

import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;

/**
 * How much the first writes of some traffic look like a display's: by how many bits they are less surprising than
 * chance. It frames nibbles in whichever way makes most sense, not as the chip would, so that the right wiring makes
 * sense even where the driver's initialisation is wrong or was not captured.
 *
 * @param bits the evidence from everything; below zero for nonsense
 * @param instructions the evidence from instructions, RS and timing alone, which holds in any language
 */
public record Sense(double bits, double instructions) {
    /** Where RS comes in a list of lines, after DB0 to DB7. */
    static final int RS = 8;

    private static final double CLEAR_EVIDENCE = 20;
    private static final int[] PINS = IntStream.rangeClosed(0, RS).toArray();

    // Well under the datasheet's times, as real chips are faster.
    static final long SHORTEST_WORK = 15_000;
    private static final long SHORTEST_CLEAR = 700_000;

    public static Sense of(Traffic traffic) {
        Pulses writes = Pulses.writesOf(traffic);
        Sense nibbles = of(writes, PINS, true);
        Sense bytes = of(writes, PINS, false);
        return writes.high(Pins.LOW_NIBBLE) == writes.count || nibbles.bits > bytes.bits ? nibbles : bytes;
    }

    static Sense of(Pulses writes, int[] lines, boolean fourBit) {
        double chance = writes.totalWeight * (fourBit ? 4.5 : 9);
        return new Sense(
                chance - surprise(writes, lines, fourBit, true), chance - surprise(writes, lines, fourBit, false));
    }

    /** Whether this is surely a display's traffic. */
    public boolean isClear() {
        return bits >= CLEAR_EVIDENCE || instructions >= CLEAR_EVIDENCE;
    }

    /** Whether this is sense and the other, from the same wires in another order, is not. */
    public boolean exposes(Sense other) {
        return outweighs(other) && instructions - other.instructions >= 5;
    }

    /** The same, if only by its text, which in another script than ours could be chance. */
    public boolean outweighs(Sense other) {
        return bits >= CLEAR_EVIDENCE && bits - other.bits >= Math.max(CLEAR_EVIDENCE, bits / 4);
    }

    /**
     * The bits of surprise in some writes.
     *
     * @param lines the wire of each of DB0 to DB7 and RS
     * @param reading whether to judge the text too
     */
    static double surprise(Pulses writes, int[] lines, boolean fourBit, boolean reading) {
        // The best account of the pulses so far, and of all but the last, each with where its data would go.
        double best = 0;
        double earlier = 0;
        boolean cgram = false;
        boolean earlierCgram = false;
        int before = 0;
        int beforeThat = 0;
        for (int i = 0; i < writes.count; i++) {
            int pins = pins(writes.words[i], lines, fourBit);
            double total;
            boolean nowCgram = cgram;
            if (fourBit) {
                // A byte may be cut in two by either end of the capture.
                double lone = Pins.high(pins, Pins.RS) ? 13 : Surprise.loneNibble(pins >> 4);
                total = best + writes.weights[i] * (i == 0 || i == writes.count - 1 ? Math.min(lone, 6) : lone);
                if (i > 0) {
                    int whole = before | ((pins & Pins.DB) >> 4);
                    double cost = ofByte(whole, beforeThat, earlierCgram, writes.waitAfter(i), reading)
                            + (Pins.high(pins ^ before, Pins.RS) ? 12 : 0)
                            + (writes.gapAfter(i - 1) > 2 * writes.gapAfter(i) ? 2 : 0);
                    double pair = earlier + cost * (writes.weights[i - 1] + writes.weights[i]) / 2;
                    if (pair < total) {
                        total = pair;
                        nowCgram = toCgram(whole, earlierCgram);
                    }
                }
            } else {
                total = best + writes.weights[i] * ofByte(pins, before, cgram, writes.waitAfter(i), reading);
                nowCgram = toCgram(pins, cgram);
            }
            earlier = best;
            earlierCgram = cgram;
            best = total;
            cgram = nowCgram;
            beforeThat = before;
            before = pins;
        }
        return best;
    }

    private static int pins(long word, int[] lines, boolean fourBit) {
        int pins = 0;
        for (int line = fourBit ? 4 : 0; line <= RS; line++) {
            pins |= ((int) (word >>> lines[line]) & 1) << line;
        }
        return pins;
    }

    private static boolean toCgram(int pins, boolean before) {
        return Pins.high(pins, Pins.RS) ? before : Surprise.toCgram(pins, before);
    }

    private static double ofByte(int pins, int before, boolean cgram, long gapAfter, boolean reading) {
        boolean data = Pins.high(pins, Pins.RS);
        boolean hurried = gapAfter < (pins >= 1 && pins <= 3 ? SHORTEST_CLEAR : SHORTEST_WORK);
        double value = !data ? Surprise.instruction(pins) : reading ? Surprise.data(pins & Pins.DB, cgram) : 8.7;
        return value + (Pins.high(pins ^ before, Pins.RS) ? 2.3 : 0.3) + (hurried ? (data ? 2.5 : 6) : 0);
    }
}
