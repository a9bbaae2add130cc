package lcdlab.core.capture.traffic;

import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;

/**
 * How much the first writes of some traffic look like a display's: how many bits less they {@linkplain TrafficCost cost}
 * than random pulses would.
 *
 * @param bits the evidence from everything; below zero for nonsense
 * @param instructions the evidence from instructions, RS and timing alone, which holds for text in any language
 */
public record Plausibility(double bits, double instructions) {
    /** What a random byte costs: its eight bits, and one for RS. */
    private static final double RANDOM_BYTE = 9;
    /** With this many bits of evidence, the odds are a million to one. */
    private static final double CLEAR_EVIDENCE = 20;
    /** To beat a rival, traffic has to lead it by this share of its own evidence. */
    private static final double LEADING_SHARE = 0.25;
    /** The bits of that lead that have to come from instructions, where the text alone is not trusted. */
    private static final double LEADING_INSTRUCTIONS = 5;

    private static final int[] PINS = IntStream.rangeClosed(0, TrafficCost.RS).toArray();

    public static Plausibility of(Traffic traffic) {
        WireSamples writes = WireSamples.writesOf(traffic);
        Plausibility nibbles = of(writes, PINS, true);
        Plausibility bytes = of(writes, PINS, false);
        return writes.high(Pins.LOW_NIBBLE) == writes.count || nibbles.bits > bytes.bits ? nibbles : bytes;
    }

    static Plausibility of(WireSamples writes, int[] lines, boolean fourBit) {
        double random = writes.totalWeight * (fourBit ? RANDOM_BYTE / 2 : RANDOM_BYTE);
        return new Plausibility(
                random - TrafficCost.of(writes, lines, fourBit, true),
                random - TrafficCost.of(writes, lines, fourBit, false));
    }

    /** Whether this is surely a display's traffic. */
    public boolean isClear() {
        return bits >= CLEAR_EVIDENCE || instructions >= CLEAR_EVIDENCE;
    }

    /** Whether this is clearly more plausible than the same wires in another order, in its instructions too. */
    public boolean beats(Plausibility other) {
        return beatsInTotal(other) && instructions - other.instructions >= LEADING_INSTRUCTIONS;
    }

    /** The same, perhaps by its text alone. That is weaker, because only Latin letters count as text. */
    public boolean beatsInTotal(Plausibility other) {
        return bits >= CLEAR_EVIDENCE && bits - other.bits >= Math.max(CLEAR_EVIDENCE, bits * LEADING_SHARE);
    }
}
