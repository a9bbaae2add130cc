package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Start;
import lcdlab.core.chip.Transfer;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;

/** The beginning of the traffic as a lenient module takes it from one start. */
final class Trial implements Observer {
    private static final int PULSES_TRIED = 20_000;
    private static final int WRITES_TRIED = 200;

    /** A booting board may pulse E this often before its driver begins. */
    private static final int STRAYS = 3;

    /** Bits against a byte whose halves differ in RS or R/W. */
    static final double MISMATCH = 12;

    final Start start;
    final List<Transfer> writes = new ArrayList<>();

    /** When bytes ended whose halves did not match. */
    private final List<Long> mismatches = new ArrayList<>();

    private int pulses;
    private int writePulses;

    /** Whether DB0-DB3 are wired, and whether they carry anything. */
    boolean lowLines;

    private int lowLevels;

    Trial(Start start, Traffic traffic, Setup setup) {
        this.start = start;
        var module = new LcdModule(setup.with(new Assumptions(start, 0, true)), this);
        traffic.play((time, levels) -> {
            int before = module.pins();
            module.drive(time, levels);
            if (Pins.high(before & ~levels, setup.geometry().enables())) {
                pulses++;
                if (!Pins.high(before, Pins.RW)) {
                    writePulses++;
                    lowLevels |= 1 << (before & Pins.LOW_NIBBLE);
                    lowLines |= (before & Pins.LOW_NIBBLE) != Pins.LOW_NIBBLE;
                }
            }
            return pulses < PULSES_TRIED && writePulses < WRITES_TRIED;
        });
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

    double surprise() {
        boolean lowLinesMove = Integer.bitCount(lowLevels) > 1;
        double total = MISMATCH * mismatches.size() + (start == Start.MID_BYTE ? 1 : 0);
        int unexplained = writePulses;
        for (int i = 0; i < writes.size(); i++) {
            Transfer write = writes.get(i);
            unexplained -= write.nibbles() ? 2 : 1;
            total += surprise(write, !write.nibbles() && !lowLinesMove) + (write.nibbles() && lowLinesMove ? 8 : 0);
            total += isTorn(i) ? 2 : 0;
        }
        return total + 4.0 * Math.max(0, unexplained);
    }

    /** The surprise in the values of the first writes. */
    double valueSurprise(int count) {
        return writes.stream()
                .limit(count)
                .mapToDouble(write -> surprise(write, false))
                .sum();
    }

    /** The surprise in how the first writes pair their nibbles, which holds in any language. */
    double pairSurprise(int count) {
        long until = writes.get(count - 1).time();
        return MISMATCH * mismatches.stream().filter(time -> time <= until).count()
                + MISMATCH / 2 * IntStream.range(0, count).filter(this::isTorn).count();
    }

    /** The two halves of a byte should be closer to each other than to the next byte. */
    private boolean isTorn(int index) {
        Transfer write = writes.get(index);
        return write.nibbles()
                && index + 1 < writes.size()
                && write.time() - write.start() > 3 * (writes.get(index + 1).start() - write.time());
    }

    private static double surprise(Transfer write, boolean lone) {
        if (write.access() == Access.INSTRUCTION) {
            return lone ? Surprise.loneNibble(write.value() >> 4) : Surprise.instruction(write.value());
        }
        return Surprise.data(write.value(), write.ram() == Ram.CGRAM);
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
