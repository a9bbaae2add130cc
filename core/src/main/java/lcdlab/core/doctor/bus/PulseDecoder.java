package lcdlab.core.doctor.bus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Pulse;
import lcdlab.core.doctor.history.Replay.Sent;
import lcdlab.core.driver.ByteCosts;
import org.jspecify.annotations.Nullable;

/**
 * Works out which bytes a program most likely meant by its write pulses, if the bus has a given fault. It pairs nibbles
 * in whichever way makes the likeliest program, not as the chip did. Where the fault loses a bit, every value that could
 * have been sent is tried.
 */
final class PulseDecoder {
    // Costs in bits.
    private static final double RANDOM_BYTE = 9;
    private static final double LONE_DATA_NIBBLE = 14;
    /** A lone nibble at either end, where the traffic may have been cut in the middle of a byte. */
    private static final double CUT_BYTE = 6;
    /** A lone instruction nibble after whole bytes. */
    private static final double SECOND_WAKE_UP = 6;

    private static final double INTERLEAVED = 12;
    /** Unusual text could be mistaken for this, so it has to explain much more. */
    private static final double INTERLEAVED_WITH_SAME_RS = 24;

    private static final double INTERLEAVED_AGAIN = 3;
    private static final double RS_CHANGES = 2.3;
    private static final double RS_STAYS = 0.3;
    /** DB3-DB0 change, although only DB7-DB4 are taken to be wired. */
    private static final double UNWIRED_LINES_CHANGE = 3;
    /** For each byte. A text of few different characters, such as digits, always looks a little like a lost bit. */
    private static final double NARROW_TEXT = 0.4;
    /** A pulse is no new evidence if this many in a row have been seen before, as in a loop. */
    private static final int REPEAT = 4;

    private static final int CONTEXTS = TextModel.CONTEXTS.size();

    /** One way to read the pulses: its last step, and all that came before. */
    record Step(@Nullable Step earlier, int first, int last, Optional<Sent> sent) {}

    private final List<Pulse> writes;
    private final BusFault fault;
    private final boolean fourBit;
    private final boolean[] repeats;
    /** For each byte that arrived, the bytes that could have been sent. */
    private final int[][] senders = new int[256][];

    // For each count of pulses and each context: the probability of all the ways to get there, and the likeliest way.
    private final double[][] chances;
    private final double[][] likeliest;
    private final @Nullable Step[][] ways;
    /** The probabilities are rescaled at each pulse, and this is what they have been divided by, in bits. */
    private double scale;

    private PulseDecoder(List<Pulse> writes, BusFault fault, boolean fourBit, boolean countRepeats) {
        this.writes = writes;
        this.fault = fault;
        this.fourBit = fourBit;
        repeats = new boolean[writes.size()];
        Set<Long> seen = new HashSet<>();
        long recent = 0;
        for (int i = 0; i < writes.size() && !countRepeats; i++) {
            recent = ((recent << 9) | (writes.get(i).levels() & (Pins.RS | Pins.DB))) & ((1L << (9 * REPEAT)) - 1);
            repeats[i] = !seen.add(recent);
        }
        chances = new double[writes.size() + 1][CONTEXTS];
        likeliest = new double[writes.size() + 1][CONTEXTS];
        ways = new Step[writes.size() + 1][CONTEXTS];
        decode();
    }

    /** By how many bits the pulses are likelier from a program with this fault than by chance. */
    static double evidence(List<Pulse> writes, BusFault fault, boolean fourBit) {
        var decoder = new PulseDecoder(writes, fault, fourBit, false);
        double total = Arrays.stream(decoder.chances[writes.size()]).sum();
        double bits = decoder.scale + Math.log(total) / Math.log(2);
        double allowance = fault.losesBits() ? NARROW_TEXT / (fourBit ? 2 : 1) : 0;
        for (int i = 0; i < writes.size(); i++) {
            boolean lowChanges =
                    fourBit && i > 0 && writes.get(i).low() != writes.get(i - 1).low();
            bits += decoder.repeats[i]
                    ? 0
                    : (fourBit ? RANDOM_BYTE / 2 : RANDOM_BYTE) - (lowChanges ? UNWIRED_LINES_CHANGE : 0) - allowance;
        }
        return bits;
    }

    /** The likeliest reading: each byte with the indexes of its first and last pulse, and each nibble that stands alone. */
    static List<Step> steps(List<Pulse> writes, BusFault fault, boolean fourBit) {
        var decoder = new PulseDecoder(writes, fault, fourBit, true);
        double[] end = decoder.chances[writes.size()];
        int best = IntStream.range(0, CONTEXTS)
                .boxed()
                .max(Comparator.comparingDouble(context -> end[context]))
                .orElseThrow();
        List<Step> steps = new ArrayList<>();
        for (Step step = decoder.ways[writes.size()][best]; step != null; step = step.earlier) {
            steps.add(new Step(null, step.first, step.last, step.sent));
        }
        Collections.reverse(steps);
        return steps;
    }

    /** Whether some data lines have the same levels in all these pulses. */
    static boolean isSteady(List<Pulse> pulses, int lines) {
        return pulses.stream().map(pulse -> pulse.data() & lines).distinct().count() <= 1;
    }

    private void decode() {
        chances[0][TextModel.Context.WAKE_UP.ordinal()] = 1;
        for (int i = 0; i < writes.size(); i++) {
            rescale(i);
            for (int context = 0; context < CONTEXTS; context++) {
                if (chances[i][context] > 0) {
                    extend(i, context);
                }
            }
        }
    }

    /** Keeps the numbers from becoming too small. A step reaches up to four pulses ahead. */
    private void rescale(int from) {
        int to = Math.min(writes.size(), from + 3);
        double largest = 0;
        for (int i = from; i <= to; i++) {
            for (double chance : chances[i]) {
                largest = Math.max(largest, chance);
            }
        }
        for (int i = from; i <= to; i++) {
            for (int context = 0; context < CONTEXTS; context++) {
                chances[i][context] /= largest;
                likeliest[i][context] /= largest;
            }
        }
        scale += Math.log(largest) / Math.log(2);
    }

    /** A way so far, with its probability and its context. */
    private record Way(@Nullable Step step, double chance, TextModel.Context context) {}

    private void extend(int i, int context) {
        var way = new Way(ways[i][context], chances[i][context], TextModel.CONTEXTS.get(context));
        if (!fourBit) {
            withByte(way, i, i).forEach(next -> arrive(i + 1, next));
            return;
        }
        boolean wakeUp = writes.get(i).access() == Access.INSTRUCTION;
        double starts = wakeUp && way.context != TextModel.Context.WAKE_UP && i < writes.size() - 1
                ? TextModel.chance(SECOND_WAKE_UP)
                : 1;
        arrive(
                i + 1,
                new Way(
                        new Step(way.step, i, i, Optional.empty()),
                        way.chance * starts * loneChance(i),
                        wakeUp ? TextModel.Context.WAKE_UP : way.context));
        withByte(way, i, i + 1).forEach(next -> arrive(i + 2, next));
        if (fault.equals(BusFault.NONE) && i + 3 < writes.size() && !repeats[i + 3]) {
            // Two writers' nibbles can alternate, or one's whole byte can come between the other's nibbles.
            boolean goesOn = way.step != null && way.step.last > way.step.first + 1;
            boolean sameRs = writes.get(i).access() == writes.get(i + 1).access();
            var mixed = new Way(
                    way.step,
                    way.chance
                            * TextModel.chance(
                                    goesOn ? INTERLEAVED_AGAIN : sameRs ? INTERLEAVED_WITH_SAME_RS : INTERLEAVED),
                    way.context);
            withByte(mixed, i, i + 2)
                    .forEach(half -> withByte(half, i + 1, i + 3).forEach(next -> arrive(i + 4, next)));
            withByte(mixed, i, i + 3)
                    .forEach(half -> withByte(half, i + 1, i + 2).forEach(next -> arrive(i + 4, next)));
        }
    }

    private double loneChance(int i) {
        Pulse pulse = writes.get(i);
        double chance = pulse.access() == Access.WRITE_DATA
                ? TextModel.chance(LONE_DATA_NIBBLE)
                : IntStream.rangeClosed(0, 0xF)
                        .filter(nibble -> fault.damage().applyAsInt(nibble << 4) >> 4 == pulse.high())
                        .mapToDouble(nibble -> TextModel.chance(ByteCosts.loneNibble(nibble)))
                        .sum();
        return i == 0 || i == writes.size() - 1 ? Math.max(chance, TextModel.chance(CUT_BYTE)) : chance;
    }

    /** The ways on with a byte from two pulses, or from one on an 8-bit bus. */
    private List<Way> withByte(Way way, int first, int last) {
        if (last >= writes.size()
                || writes.get(first).access() != writes.get(last).access()) {
            return List.of();
        }
        Pulse one = writes.get(first);
        Pulse other = writes.get(last);
        boolean data = one.access() == Access.WRITE_DATA;
        int arrived = !fourBit
                ? one.data()
                : fault.lowFirst().contains(one.access())
                        ? (other.high() << 4) | one.high()
                        : (one.high() << 4) | other.high();
        if (senders[arrived] == null) {
            senders[arrived] = fault.senders(arrived, fourBit);
        }
        double rs = first > 0 && writes.get(first - 1).access() != one.access() ? RS_CHANGES : RS_STAYS;
        // A byte counts for as much as its pulses are new.
        double weight = ((repeats[first] ? 0 : 1) + (repeats[last] ? 0 : 1)) / 2.0;
        double all = 0;
        double largest = 0;
        for (int value : senders[arrived]) {
            all += TextModel.chance(way.context, data, value);
            largest = Math.max(largest, TextModel.chance(way.context, data, value));
        }
        // A glyph with an empty column is usual, so rows of dots are no evidence for a lost bit.
        double counted = data && way.context == TextModel.Context.DOT_ROW ? largest : all;
        double factor = way.chance * Math.pow(counted * TextModel.chance(rs), weight) / all;
        List<Way> next = new ArrayList<>();
        for (int value : senders[arrived]) {
            next.add(new Way(
                    new Step(way.step, first, last, Optional.of(new Sent(other.position(), data, value))),
                    factor * TextModel.chance(way.context, data, value),
                    TextModel.after(way.context, data, value)));
        }
        return next;
    }

    private void arrive(int count, Way way) {
        int context = way.context.ordinal();
        chances[count][context] += way.chance;
        if (way.chance > likeliest[count][context]) {
            likeliest[count][context] = way.chance;
            ways[count][context] = way.step;
        }
    }
}
