package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Given E, R/W and the bus width, looks for the wires of RS and DB that make most sense. Eight lines have too many
 * orders to try, so it exchanges two wires for as long as that helps, from several starts.
 */
final class LineSearch {
    static final int NONE = -1;

    /** Bits in favour of each data line that is next to the one before, as people tend to clip probes on. */
    private static final double NEIGHBOURS = 2;

    /** The cost in bits of using a wire that never changes. */
    private static final double IDLE = 6;

    /** The cost in bits of not using a wire that changes only around pulses of E, as a data line does. */
    private static final double LEFT_OUT = 15;

    /** The cost in bits of using a wire that changes many times between two pulses of E. */
    private static final double RESTLESS = 25;

    private static final long AT_ONCE = 30_000;

    final int readWrite;

    private final int enable;
    private final boolean fourBit;
    private final WireSamples writes;
    private final int[] fixed;
    private final int[] open;
    private final List<Integer> free;
    private final double[] explained = new double[Long.SIZE];
    private final double[] asRegisterSelect = new double[Long.SIZE];
    private final double[] costOfLeaving = new double[Long.SIZE];
    private final double handicap;
    private final Random random = new Random(0);

    private final Set<BusWiring> peaks = new LinkedHashSet<>();

    private int[] best;
    private double bestGain = Double.NEGATIVE_INFINITY;

    /**
     * A search that has tried nothing yet.
     *
     * @param fixed the wire of each of DB0 to DB7 and RS, or {@link #NONE} where it is to be found
     * @param pool the wires that it may use
     * @param inStep those of them that move only along with E
     */
    LineSearch(
            WireSamples pulses,
            int enable,
            int readWrite,
            boolean fourBit,
            int[] fixed,
            List<Integer> pool,
            List<Integer> inStep) {
        this.enable = enable;
        this.readWrite = readWrite;
        this.fourBit = fourBit;
        this.writes = pulses.writes(readWrite == NONE ? 0 : 1L << readWrite);
        this.fixed = fixed;
        this.best = fixed;
        this.open = lines().filter(line -> fixed[line] == NONE).toArray();
        this.free = pool.stream().filter(wire -> wire != readWrite).toList();
        IntStream.concat(free.stream().mapToInt(wire -> wire), lines().map(line -> fixed[line]))
                .filter(wire -> wire != NONE)
                .forEach(wire -> {
                    explained[wire] = pulses.flips(wire) == 0
                            ? -IDLE
                            : information(wire) - (pulses.isRestless(wire) ? RESTLESS : 0);
                    costOfLeaving[wire] = inStep.contains(wire) ? LEFT_OUT : 0;
                    // A wrong R/W turns writes into reads of data. Real drivers seldom read data, so each such read
                    // counts against it.
                    int dataReads = readWrite == NONE ? 0 : pulses.high((1L << readWrite) | (1L << wire));
                    asRegisterSelect[wire] = -4.0 * dataReads;
                });
        this.handicap = Arrays.stream(costOfLeaving).sum() + (readWrite == NONE ? 0 : doubt(pulses, readWrite));
    }

    /**
     * Bits against a wire as R/W. A driver that does not poll all the time goes on at once after a read, and one that
     * polls keeps reading the same. Writes that were mistaken for reads do neither.
     */
    private static double doubt(WireSamples pulses, int readWrite) {
        long mask = 1L << readWrite;
        long[] words = pulses.words;
        int lingering = 0;
        int varying = 0;
        for (int i = 2; i < pulses.count; i++) {
            if ((words[i] & mask) != 0 && pulses.gapAfter(i) > AT_ONCE) {
                lingering++;
                varying += (words[i - 1] & words[i - 2] & mask) != 0 && !pulses.same(i, i - 2) ? 1 : 0;
            }
        }
        boolean sporadic = 3 * pulses.high(mask) < pulses.count;
        return 6
                + (pulses.isRestless(readWrite) ? RESTLESS : 0)
                + (sporadic ? 8 * Math.min(lingering, 4) : 0)
                + 4 * Math.min(varying, 12);
    }

    boolean isPossible() {
        return writes.count > 0 && free.size() >= open.length;
    }

    BusWiring best() {
        return BusWiring.of(enable, readWrite, best);
    }

    /** The wirings at which a climb ended. */
    Set<BusWiring> peaks() {
        return peaks;
    }

    /** By how many bits the best wiring explains its wires better than chance does. */
    double gain() {
        return bestGain;
    }

    /** Whether RS is ever high. If a wire that never changes is taken for RS, random bytes can look like instructions. */
    boolean writesData() {
        return writes.high(1L << best[TrafficCost.RS]) > 0;
    }

    Plausibility plausibility() {
        return Plausibility.of(writes, best, fourBit);
    }

    /** Climbs from the best of the wirings that have the data lines in a row. */
    void climbFromOrder() {
        List<Integer> start = free;
        double startGain = Double.NEGATIVE_INFINITY;
        for (int select : free) {
            for (int turn = 0; turn < 2 * free.size(); turn++) {
                List<Integer> order = new ArrayList<>(free);
                Collections.rotate(order, turn / 2);
                if (turn % 2 == 1) {
                    Collections.reverse(order);
                }
                if (fixed[TrafficCost.RS] == NONE) {
                    order.remove(Integer.valueOf(select));
                    order.add(open.length - 1, select);
                }
                double gain = gainOf(wiring(order));
                if (gain > startGain) {
                    startGain = gain;
                    start = order;
                }
            }
        }
        climb(new ArrayList<>(start));
    }

    void climbFromRandom() {
        List<Integer> order = new ArrayList<>(free);
        Collections.shuffle(order, random);
        climb(order);
    }

    /** The first wires of {@code order} are the open lines, and the others are spare. */
    private void climb(List<Integer> order) {
        double gain = gainOf(wiring(order));
        for (boolean rising = true; rising; ) {
            rising = false;
            for (int one = 0; one < open.length; one++) {
                for (int other = one + 1; other < order.size(); other++) {
                    Collections.swap(order, one, other);
                    double tried = gainOf(wiring(order));
                    if (tried > gain + 1e-6) {
                        gain = tried;
                        rising = true;
                    } else {
                        Collections.swap(order, one, other);
                    }
                }
            }
        }
        peaks.add(BusWiring.of(enable, readWrite, wiring(order)));
        if (gain > bestGain) {
            bestGain = gain;
            best = wiring(order);
        }
    }

    private int[] wiring(List<Integer> order) {
        int[] wiring = fixed.clone();
        for (int i = 0; i < open.length; i++) {
            wiring[open[i]] = order.get(i);
        }
        return wiring;
    }

    private double gainOf(int[] wiring) {
        int select = wiring[TrafficCost.RS];
        double gain =
                asRegisterSelect[select] + explained[select] / (fourBit ? 2 : 1) + costOfLeaving[select] - handicap;
        int up = 0;
        int down = 0;
        for (int line = fourBit ? 4 : 0; line < TrafficCost.RS; line++) {
            gain += explained[wiring[line]] + costOfLeaving[wiring[line]];
            up += line < 7 && wiring[line + 1] == wiring[line] + 1 ? 1 : 0;
            down += line < 7 && wiring[line + 1] == wiring[line] - 1 ? 1 : 0;
        }
        return gain + NEIGHBOURS * Math.max(up, down) - TrafficCost.of(writes, wiring, fourBit, true);
    }

    /** How many bits of information a wire carries. One that seldom changes carries few, and so explains little. */
    private double information(int wire) {
        int flips = writes.flips(wire);
        double entropy = Math.min(entropy(writes.high(1L << wire)), entropy(Math.min(flips, writes.count / 2)));
        return writes.totalWeight * (1 + Math.sqrt(entropy)) / 2;
    }

    private double entropy(int some) {
        double share = (double) some / writes.count;
        return some == 0 || some == writes.count
                ? 0
                : -(share * Math.log(share) + (1 - share) * Math.log(1 - share)) / Math.log(2);
    }

    private IntStream lines() {
        return IntStream.rangeClosed(fourBit ? 4 : 0, TrafficCost.RS);
    }
}
