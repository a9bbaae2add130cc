package lcdlab.core.doctor.bus;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Pulse;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Transfer;
import lcdlab.core.doctor.cause.Advice;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.doctor.history.ControllerHistory;
import lcdlab.core.doctor.history.Remedies;
import lcdlab.core.driver.Routines;
import lcdlab.core.timeline.Entry.Transferred;
import lcdlab.core.units.Units;

/** The host and the chip disagree on DL. DB3-DB0 give the host away: with four wires they never change. */
public final class WidthFaults {
    /** The latest pulses, which say what the host does now. */
    private static final int LATEST = 6;

    private WidthFaults() {}

    public static Optional<Diagnosis> of(ControllerHistory history) {
        List<Pulse> writes = history.pulsesAtThisWidth().stream()
                .filter(pulse -> !pulse.access().isRead())
                .toList();
        return history.chip.is(Flag.DL) ? nibbles(history, writes) : bytes(history, writes);
    }

    private static Optional<Diagnosis> bytes(ControllerHistory history, List<Pulse> writes) {
        Optional<Transferred> narrowed = history.last(transfer -> !transfer.nibbles());
        int resting = narrowed.map(entry -> entry.transfer().value() & Pins.LOW_NIBBLE)
                .orElse(0);
        IntPredicate idle = low -> low == 0 || low == Pins.LOW_NIBBLE || low == resting;
        List<Pulse> latest = writes.subList(Math.max(0, writes.size() - LATEST), writes.size());
        for (int i = 0; i < latest.size(); i++) {
            Pulse pulse = latest.get(i);
            // A host may write the whole byte to its port, and then the byte with its halves swapped.
            boolean swapped = (i + 1 < latest.size() && latest.get(i + 1).high() == pulse.low())
                    || (i > 0 && latest.get(i - 1).low() == pulse.high());
            boolean unfinished = i > 0
                    && i == latest.size() - 1
                    && history.chip.pendingNibble().isPresent();
            boolean cutOff = i == 0 && writes.size() > LATEST;
            boolean steady = latest.size() == LATEST && latest.stream().allMatch(other -> other.low() == pulse.low());
            if (!idle.test(pulse.low()) && !swapped && !unfinished && !cutOff && !steady) {
                return Optional.of(Cause.BYTES_IN_4_BIT_MODE
                        .diagnose(
                                Units.literal(pulse.data()),
                                Units.literal(Routines.functionSet(history.geometry, false)))
                        .at(pulse.position())
                        .at(narrowed)
                        .with(Remedies.init(false)));
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnosis> nibbles(ControllerHistory history, List<Pulse> writes) {
        int lastWide = writes.stream()
                .filter(pulse -> pulse.low() != Pins.LOW_NIBBLE)
                .mapToInt(Pulse::position)
                .max()
                .orElse(0);
        // The wake-up is meant to be lone nibbles.
        List<Pulse> narrow = writes.stream()
                .filter(pulse -> pulse.position() > lastWide)
                .dropWhile(pulse -> pulse.access() == Access.INSTRUCTION && pulse.high() == Routines.WAKE_UP)
                .toList();
        // Text such as "oo", bars of 0xFF and rows of 0x1F end in 0xF too, but they have little variety.
        long kinds = narrow.stream().map(Pulse::high).distinct().count();
        boolean onlyNibbles = lastWide == 0 && narrow.size() > 2 && history.isWholeStory() && kinds > 2;
        boolean many = narrow.size() > LATEST && kinds > 4 && history.chip.ram() == Ram.DDRAM;
        if (!onlyNibbles && !many && !(kinds > 1 && comesInPairs(history, narrow))) {
            return Optional.empty();
        }
        Pulse first = narrow.get(0);
        Optional<Transferred> widened =
                history.last(Transfer::nibbles).filter(entry -> entry.transfer().is(Opcode.FUNCTION_SET));
        Object[] values = {
            NibbleFaults.literal(first.high()),
            Units.literal(first.data()),
            Units.literal(Routines.functionSet(history.geometry, true)),
            Units.literal(widened.map(entry -> entry.transfer().value()).orElse(0))
        };
        boolean wokenUp = lastWide == 0 && writes.size() > narrow.size();
        Diagnosis fault = widened.isPresent() || wokenUp
                ? Cause.NIBBLES_IN_8_BIT_MODE.variant(widened.isPresent() ? "later" : "no-switch", values)
                : Cause.NIBBLES_IN_8_BIT_MODE.diagnose(values).with(Advice.init(history.geometry, true));
        return Optional.of(fault.at(first.position()).at(widened).with(Remedies.init(true)));
    }

    /** Whether the latest pulses come two at a time, with no wait for the chip inside a pair. */
    private static boolean comesInPairs(ControllerHistory history, List<Pulse> pulses) {
        long busy = history.snapshot.setup().chip().instructionTime();
        for (int i = pulses.size() - 1; i > 0 && i >= pulses.size() - LATEST; i -= 2) {
            Pulse first = pulses.get(i - 1);
            Pulse second = pulses.get(i);
            if (second.time() - first.time() >= busy || first.access() != second.access()) {
                return false;
            }
        }
        return true;
    }
}
