package lcdlab.core.capture.traffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.capture.trace.Trace;

/** Picks the wires that could be E: it has many pulses, which are all alike, and unlike a clock it takes breaks. */
final class Enables {
    private static final int EDGES_TRIED = 600;
    private static final int CANDIDATES = 4;

    private Enables() {}

    /** Indexes of wires, likeliest first. */
    static List<Integer> among(List<Trace> wires, long resolution) {
        double[] scores =
                wires.stream().mapToDouble(wire -> score(wire, resolution)).toArray();
        double best = Arrays.stream(scores).max().orElse(0);
        return IntStream.range(0, scores.length)
                .filter(index -> scores[index] > best / 3)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -scores[index]))
                .limit(CANDIDATES)
                .toList();
    }

    private static double score(Trace wire, long resolution) {
        int pulses = (Math.min(wire.edges(), EDGES_TRIED) - 1) / 2;
        if (pulses < 2) {
            return 0;
        }
        long[][] lengths = new long[2][pulses];
        Trace.Cursor cursor = wire.cursor();
        for (int i = 0; i < 2 * pulses; i++) {
            long since = cursor.next();
            cursor.advance();
            lengths[cursor.level() == Trace.HIGH ? 1 : 0][i / 2] = cursor.next() - since;
        }
        double low = alike(lengths[0], resolution);
        double high = alike(lengths[1], resolution);
        // A few drivers leave E high, and pulse it low.
        double regular = Math.max(high, 0.8 * low);
        return regular * regular * Math.log(pulses) * (low == 1 && high == 1 ? 0.7 : 1);
    }

    /** The share of lengths that are near their median. */
    private static double alike(long[] lengths, long resolution) {
        Arrays.sort(lengths);
        long median = lengths[lengths.length / 2];
        long near = Arrays.stream(lengths)
                .filter(length -> Math.abs(length - median) <= median / 2 + Math.min(resolution, median))
                .count();
        return (double) near / lengths.length;
    }
}
