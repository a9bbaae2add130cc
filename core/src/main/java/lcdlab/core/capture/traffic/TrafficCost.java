package lcdlab.core.capture.traffic;

import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.ByteCosts;

/**
 * How unlikely a series of writes is from a display's driver. Costs are in bits: one bit more is half as likely. The
 * weights are estimates, not measurements.
 *
 * <p>Nibbles are paired in whichever way costs least, not as the chip would pair them. So the right wiring costs little
 * even where the driver's initialisation is wrong or was not captured.
 */
final class TrafficCost {
    /** Where RS comes in a list of lines, after DB0 to DB7. */
    static final int RS = 8;

    // Nanoseconds. Both are well under the datasheet's times, because real chips are faster.
    static final long SHORTEST_WORK = 15_000;
    private static final long SHORTEST_CLEAR = 700_000;

    /** The two halves of a byte have different levels of RS or R/W. */
    static final double HALVES_DIFFER = 12;
    /** The two halves of a byte are further from each other than from the next byte. */
    static final double HALVES_FAR_APART = 2;

    private static final double LONE_DATA_NIBBLE = 13;
    /** A lone nibble at either end of the capture, which may have cut a byte in two. */
    private static final double CUT_BYTE = 6;
    /** A data byte whose value is not judged. */
    private static final double ANY_DATA = 8.7;

    private static final double RS_CHANGES = 2.3;
    private static final double RS_STAYS = 0.3;
    private static final double NO_WAIT_AFTER_DATA = 2.5;
    private static final double NO_WAIT_AFTER_INSTRUCTION = 6;

    private TrafficCost() {}

    /**
     * The cost of some writes.
     *
     * @param lines the wire of each of DB0 to DB7 and RS
     * @param withText whether to judge the values of data bytes too
     */
    static double of(WireSamples writes, int[] lines, boolean fourBit, boolean withText) {
        return of(writes, lines, fourBit, withText, new boolean[writes.count]);
    }

    /** The same, noting in {@code paired} whether each nibble would end a byte if the writes ended with it. */
    private static double of(WireSamples writes, int[] lines, boolean fourBit, boolean withText, boolean[] paired) {
        // The lowest cost of the pulses so far, and of all but the last one. Each has the RAM that data would go to.
        double best = 0;
        double earlier = 0;
        Ram ram = Ram.DDRAM;
        Ram earlierRam = Ram.DDRAM;
        int before = 0;
        int beforeThat = 0;
        for (int i = 0; i < writes.count; i++) {
            int pins = pins(writes.words[i], lines, fourBit);
            double total;
            Ram nextRam = ram;
            if (fourBit) {
                double lone = Pins.high(pins, Pins.RS) ? LONE_DATA_NIBBLE : ByteCosts.loneNibble(pins >> 4);
                total = best + writes.weights[i] * (i == 0 || i == writes.count - 1 ? Math.min(lone, CUT_BYTE) : lone);
                if (i > 0) {
                    int whole = before | ((pins & Pins.DB) >> 4);
                    double cost = ofByte(whole, beforeThat, earlierRam, writes.waitAfter(i), withText)
                            + (Pins.high(pins ^ before, Pins.RS) ? HALVES_DIFFER : 0)
                            + (writes.gapAfter(i - 1) > 2 * writes.gapAfter(i) ? HALVES_FAR_APART : 0);
                    double pair = earlier + cost * (writes.weights[i - 1] + writes.weights[i]) / 2;
                    if (pair < total) {
                        total = pair;
                        paired[i] = true;
                        nextRam = ramAfter(whole, earlierRam);
                    }
                }
            } else {
                total = best + writes.weights[i] * ofByte(pins, before, ram, writes.waitAfter(i), withText);
                nextRam = ramAfter(pins, ram);
            }
            earlier = best;
            earlierRam = ram;
            best = total;
            ram = nextRam;
            beforeThat = before;
            before = pins;
        }
        return best;
    }

    /** Whether each write on a 4-bit bus is the first half of a byte, in the pairing that costs least. */
    static boolean[] firstHalves(WireSamples writes, int[] lines) {
        boolean[] paired = new boolean[writes.count];
        of(writes, lines, true, true, paired);
        boolean[] first = new boolean[writes.count];
        for (int i = writes.count - 1; i > 0; i -= paired[i] ? 2 : 1) {
            first[i - 1] = paired[i];
        }
        return first;
    }

    /** RS and DB in a sample of the wires. */
    static int pins(long word, int[] lines, boolean fourBit) {
        int pins = 0;
        for (int line = fourBit ? 4 : 0; line <= RS; line++) {
            pins |= ((int) (word >>> lines[line]) & 1) << line;
        }
        return pins;
    }

    private static Ram ramAfter(int pins, Ram before) {
        return isInstruction(pins) ? Opcode.of(pins).ramAfter(before) : before;
    }

    private static boolean isInstruction(int pins) {
        return pins != 0 && !Pins.high(pins, Pins.RS);
    }

    private static double ofByte(int pins, int before, Ram ram, long gapAfter, boolean withText) {
        boolean data = Pins.high(pins, Pins.RS);
        double value = !data ? ByteCosts.instruction(pins) : withText ? ByteCosts.data(pins & Pins.DB, ram) : ANY_DATA;
        return value
                + (Pins.high(pins ^ before, Pins.RS) ? RS_CHANGES : RS_STAYS)
                + (isTooSoon(pins, gapAfter) ? (data ? NO_WAIT_AFTER_DATA : NO_WAIT_AFTER_INSTRUCTION) : 0);
    }

    /** Whether the next write comes before any chip could have finished with a byte. */
    static boolean isTooSoon(int pins, long gapAfter) {
        boolean slow = isInstruction(pins) && Opcode.of(pins).isSlow();
        return gapAfter < (slow ? SHORTEST_CLEAR : SHORTEST_WORK);
    }
}
