package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A wiring of a parallel bus.
 *
 * @param wires the wire of each of DB0 to DB7, RS, R/W and E, or {@link LineSearch#NONE}
 */
record BusWiring(List<Integer> wires) {
    // Places in the list, which are also the numbers of the pins' bits.
    static final int RW = 9;
    static final int E = 10;

    /** {@code lines} has the wire of each of DB0 to DB7 and RS. */
    static BusWiring of(int enable, int readWrite, int[] lines) {
        return new BusWiring(IntStream.concat(IntStream.of(lines), IntStream.of(readWrite, enable))
                .boxed()
                .toList());
    }

    int wire(int line) {
        return wires.get(line);
    }

    int enable() {
        return wire(E);
    }

    int readWrite() {
        return wire(RW);
    }

    /** The bit that is high in the samples of reads; none without R/W. */
    long readMask() {
        return readWrite() == LineSearch.NONE ? 0 : 1L << readWrite();
    }

    boolean fourBit() {
        return wire(0) == LineSearch.NONE;
    }

    /** The wire of each of DB0 to DB7 and RS. */
    int[] lines() {
        return IntStream.range(0, RW).map(this::wire).toArray();
    }

    /** The places of the data lines that the bus uses. */
    IntStream dataLines() {
        return IntStream.range(fourBit() ? 4 : 0, TrafficCost.RS);
    }

    /** Whether each data line is next to the one before. */
    boolean isInARow() {
        int step = wire(7) - wire(6);
        return Math.abs(step) == 1 && dataLines().skip(1).allMatch(line -> wire(line) - wire(line - 1) == step);
    }

    /** With a wire on a line. If that wire was on another line, the two are exchanged. */
    BusWiring with(int line, int wire) {
        List<Integer> changed = new ArrayList<>(wires);
        if (wire != LineSearch.NONE) {
            Collections.replaceAll(changed, wire, wire(line));
        }
        changed.set(line, wire);
        return new BusWiring(changed);
    }
}
