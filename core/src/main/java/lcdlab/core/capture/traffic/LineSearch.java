package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Given E, R/W and the bus width, looks for the wires of RS and DB that make most sense. Eight lines have too many
 * orders to try, so it exchanges two wires for as long as that helps, from several starts.
 */
final class LineSearch {
    static final int NONE = -1;

    /** Bits in favour of each data line that is next to the one before, as people tend to clip probes on. */
    private static final double NEIGHBOURS = 2;

    final int enable;
    final int readWrite;
    final boolean fourBit;

    private final Pulses writes;
    private final int[] fixed;
    private final int[] open;
    private final List<Integer> free;
    private final double[] explained = new double[Long.SIZE];
    private final double[] asRegisterSelect = new double[Long.SIZE];
    private final Random random = new Random(0);

    /** The gain of each wiring that a climb ended at or beside. */
    private final Map<List<Integer>, Double> peaks = new HashMap<>();

    private int[] best;
    private double bestGain = Double.NEGATIVE_INFINITY;

    /**
     * A search that has tried nothing yet.
     *
     * @param fixed the wire of each of DB0 to DB7 and RS, or {@link #NONE} where it is to be found
     * @param pool the wires that it may use
     */
    LineSearch(Pulses pulses, int enable, int readWrite, boolean fourBit, int[] fixed, List<Integer> pool) {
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
                    explained[wire] = information(wire);
                    // Any wire can pass for R/W by hiding writes, but real drivers seldom read data.
                    asRegisterSelect[wire] =
                            readWrite == NONE ? 0 : -6 - 2.0 * pulses.high((1L << readWrite) | (1L << wire));
                });
    }

    boolean isPossible() {
        return writes.count > 0 && free.size() >= open.length;
    }

    /** The wire of each of DB0 to DB7 and RS. */
    int[] best() {
        return best;
    }

    /** By how many bits the best wiring explains its wires better than chance does. */
    double gain() {
        return bestGain;
    }

    Sense sense() {
        return Sense.of(writes, best, fourBit);
    }

    /** The gain of the best other wiring that would have given other bytes. */
    double runnerUp() {
        return peaks.entrySet().stream()
                .filter(peak -> lines().anyMatch(line -> !writes.alike(peak.getKey().get(line), best[line])))
                .mapToDouble(Map.Entry::getValue)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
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
                if (fixed[Sense.RS] == NONE) {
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
        Map<List<Integer>, Double> around = new HashMap<>();
        for (boolean rising = true; rising; ) {
            rising = false;
            around.clear();
            for (int one = 0; one < open.length; one++) {
                for (int other = one + 1; other < order.size(); other++) {
                    Collections.swap(order, one, other);
                    int[] wiring = wiring(order);
                    double tried = gainOf(wiring);
                    if (tried > gain + 1e-6) {
                        gain = tried;
                        rising = true;
                    } else {
                        Collections.swap(order, one, other);
                        if (tried > gain - Inference.MARGIN) {
                            around.put(Arrays.stream(wiring).boxed().toList(), tried);
                        }
                    }
                }
            }
        }
        peaks.putAll(around);
        peaks.put(Arrays.stream(wiring(order)).boxed().toList(), gain);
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
        double gain = asRegisterSelect[wiring[Sense.RS]] + explained[wiring[Sense.RS]] / (fourBit ? 2 : 1);
        int up = 0;
        int down = 0;
        for (int line = fourBit ? 4 : 0; line < Sense.RS; line++) {
            gain += explained[wiring[line]];
            up += line < 7 && wiring[line + 1] == wiring[line] + 1 ? 1 : 0;
            down += line < 7 && wiring[line + 1] == wiring[line] - 1 ? 1 : 0;
        }
        return gain + NEIGHBOURS * Math.max(up, down) - Sense.surprise(writes, wiring, fourBit, true);
    }

    /** The bits that a wire holds. One that hardly moves holds few, so that idle wires cannot spell dull text. */
    private double information(int wire) {
        int flips = writes.flips(wire);
        double entropy = Math.min(entropy(writes.high(1L << wire)), entropy(Math.min(flips, writes.count / 2)));
        return flips == 0 ? 0 : writes.count * Math.sqrt(entropy);
    }

    private double entropy(int some) {
        double share = (double) some / writes.count;
        return some == 0 || some == writes.count
                ? 0
                : -(share * Math.log(share) + (1 - share) * Math.log(1 - share)) / Math.log(2);
    }

    private IntStream lines() {
        return IntStream.rangeClosed(fourBit ? 4 : 0, Sense.RS);
    }
}
