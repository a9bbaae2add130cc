package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Pulse;
import lcdlab.core.chip.PulseFinder;
import lcdlab.core.chip.Start;
import lcdlab.core.chip.Transfer;
import lcdlab.core.driver.ByteCosts;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;

/** Plays the beginning of a capture to a lenient module that is in one {@link Start}, to see how well that start fits. */
final class StartTrial implements Observer {
    private static final int PULSES_TRIED = 20_000;
    private static final int WRITES_TRIED = 200;

    /** A booting board may pulse E this often before its driver begins. */
    private static final int STRAYS = 3;

    // Costs in bits, beside those of TrafficCost.
    private static final double STARTS_MID_BYTE = 1;
    private static final double NIBBLES_ON_EIGHT_LINES = 8;
    private static final double PULSE_IN_NO_BYTE = 4;

    final Start start;
    final List<Transfer> writes = new ArrayList<>();

    /** When bytes ended whose halves did not match. */
    private final List<Long> mismatches = new ArrayList<>();

    private int pulses;
    private int writePulses;

    /** Whether DB0-DB3 are wired, and whether they carry anything. */
    boolean lowLines;

    private int lowLevels;

    StartTrial(Start start, Traffic traffic, Setup setup) {
        this.start = start;
        var module = new LcdModule(setup.with(new Assumptions(start, 0, true)), this);
        var finder = new PulseFinder(setup.geometry().enables(), 0, module.pins());
        traffic.play((time, levels) -> {
            module.drive(time, levels);
            finder.next(time, levels).ifPresent(this::count);
            return pulses < PULSES_TRIED && writePulses < WRITES_TRIED;
        });
    }

    private void count(Pulse pulse) {
        pulses++;
        if (!pulse.access().isRead()) {
            writePulses++;
            lowLevels |= 1 << pulse.low();
            lowLines |= pulse.low() != Pins.LOW_NIBBLE;
        }
    }

    /** Two function sets in a row at the beginning can only be an initialisation. */
    boolean wakesUp() {
        return IntStream.rangeClosed(0, STRAYS).anyMatch(index -> isFunctionSet(index) && isFunctionSet(index + 1));
    }

    /** One function set could also be the second nibble of another instruction, unless the bus has 8 bits. */
    boolean initialises() {
        long instructions = writes.stream()
                .takeWhile(write -> write.access() == Access.INSTRUCTION)
                .count();
        return IntStream.range(0, (int) Math.max(STRAYS, instructions)).anyMatch(this::isFunctionSet)
                && (Integer.bitCount(lowLevels) > 1
                        || writes.stream().anyMatch(write -> write.nibbles() && write.is(Opcode.DISPLAY_CONTROL)));
    }

    boolean isFunctionSet(int index) {
        return index < writes.size() && writes.get(index).is(Opcode.FUNCTION_SET);
    }

    double cost() {
        boolean lowLinesMove = Integer.bitCount(lowLevels) > 1;
        double total = TrafficCost.HALVES_DIFFER * mismatches.size() + (start == Start.MID_BYTE ? STARTS_MID_BYTE : 0);
        int unexplained = writePulses;
        for (int i = 0; i < writes.size(); i++) {
            Transfer write = writes.get(i);
            unexplained -= write.nibbles() ? 2 : 1;
            total += cost(write, !write.nibbles() && !lowLinesMove)
                    + (write.nibbles() && lowLinesMove ? NIBBLES_ON_EIGHT_LINES : 0);
            total += isTorn(i) ? TrafficCost.HALVES_FAR_APART : 0;
        }
        return total + PULSE_IN_NO_BYTE * Math.max(0, unexplained);
    }

    /** The cost of the values of the first writes. */
    double valueCost(int count) {
        return writes.stream()
                .limit(count)
                .mapToDouble(write -> cost(write, false))
                .sum();
    }

    /** The cost of how the first writes pair their nibbles, which holds in any language. */
    double pairCost(int count) {
        long until = writes.get(count - 1).time();
        return TrafficCost.HALVES_DIFFER
                        * mismatches.stream().filter(time -> time <= until).count()
                + TrafficCost.HALVES_DIFFER
                        / 2
                        * IntStream.range(0, count).filter(this::isTorn).count();
    }

    /** The two halves of a byte should be closer to each other than to the next byte. */
    private boolean isTorn(int index) {
        Transfer write = writes.get(index);
        return write.nibbles()
                && index + 1 < writes.size()
                && write.time() - write.start() > 3 * (writes.get(index + 1).start() - write.time());
    }

    private static double cost(Transfer write, boolean lone) {
        if (write.access() == Access.INSTRUCTION) {
            return lone ? ByteCosts.loneNibble(write.value() >> 4) : ByteCosts.instruction(write.value());
        }
        return ByteCosts.data(write.value(), write.ram());
    }

    @Override
    public boolean wantsTransfers() {
        return true;
    }

    @Override
    public void transfer(Transfer transfer) {
        if (!transfer.access().isRead()) {
            writes.add(transfer);
        }
    }

    @Override
    public void finding(Finding finding) {
        if (finding.code() == FindingCode.NIBBLE_MISMATCH) {
            mismatches.add(finding.time());
        }
    }
}
