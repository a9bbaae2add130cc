package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import lcdlab.core.text.Units;

/** Finds the state in which a capture met the chip, by playing its beginning to a module in each. */
public final class Starts {
    private static final int PULSES_TRIED = 20_000;
    private static final int WRITES_TRIED = 200;

    /** A booting board may pulse E this often before its driver begins. */
    private static final int STRAYS = 3;

    /** The silence that drivers keep after power-on. */
    private static final long POWER_UP = 15 * Units.MILLISECOND;

    private Starts() {}

    /** The likeliest start of traffic that was recorded from the time {@code begin}. */
    public static Start find(Traffic traffic, Setup setup, long begin) {
        var warm = new Trial(Start.WARM, traffic, setup);
        if (warm.writes.isEmpty() || warm.wakesUp()) {
            return Start.WARM;
        }
        Stream<Trial> running = Stream.of(Start.RUNNING_8_BIT, Start.RUNNING_4_BIT, Start.MID_BYTE)
                .filter(start -> start != Start.RUNNING_8_BIT || warm.lowLines)
                .map(start -> new Trial(start, traffic, setup));
        Trial best = Stream.concat(Stream.of(warm).filter(Trial::initialises), running)
                .min(Comparator.comparingDouble(Trial::surprise))
                .orElseThrow();
        // Silence and then a function set in two nibbles is a driver that never switched the chip to 4 bits.
        boolean forgot = best.start == Start.RUNNING_4_BIT
                && best.isFunctionSet(0)
                && best.writes.get(0).start() - begin >= POWER_UP;
        return forgot ? Start.WARM : best.start;
    }

    /** The beginning of the traffic as a lenient module takes it from one start. */
    private static final class Trial implements Observer {
        private final Start start;
        private final List<Transfer> writes = new ArrayList<>();
        private int pulses;
        private int writePulses;
        private int mismatches;

        /** Whether DB0-DB3 are wired, and whether they carry anything. */
        private boolean lowLines;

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
            double total = 12.0 * mismatches + (start == Start.MID_BYTE ? 1 : 0);
            int unexplained = writePulses;
            for (int i = 0; i < writes.size(); i++) {
                Transfer write = writes.get(i);
                unexplained -= write.nibbles() ? 2 : 1;
                total += surprise(write, !write.nibbles() && !lowLinesMove) + (write.nibbles() && lowLinesMove ? 8 : 0);
                // The two halves of a byte are closer to each other than to the next byte.
                boolean apart = i + 1 < writes.size()
                        && write.time() - write.start() > 3 * (writes.get(i + 1).start() - write.time());
                total += write.nibbles() && apart ? 2 : 0;
            }
            return total + 4.0 * Math.max(0, unexplained);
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
            mismatches += finding.code() == FindingCode.NIBBLE_MISMATCH ? 1 : 0;
        }
    }
}
