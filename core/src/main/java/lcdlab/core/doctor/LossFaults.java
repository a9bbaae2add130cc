package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Transfer;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.module.Location;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Entry.Transferred;
import lcdlab.core.timeline.FindingGroup;
import lcdlab.core.units.Units;

/** Bytes that came while the chip was busy, and whose absence still shows. */
final class LossFaults {
    /** Pin changes after an old loss in which to look for the end of its run. */
    private static final int REACH = 4_000;

    private static final int WAKE_UPS = 3;

    private final ControllerHistory history;
    /** The earliest first. */
    private final List<Transferred> missed = new ArrayList<>();

    LossFaults(ControllerHistory history) {
        this.history = history;
        if (!history.isWholeStory()) {
            addOldText();
        }
        missed.addAll(missedAmong(history.bytes));
    }

    /** The losses, which take in the faults of mode that a lost instruction explains, and the other faults of mode. */
    List<Diagnosis> explain(List<Diagnosis> modeFaults) {
        List<Diagnosis> found = new ArrayList<>();
        if (missed.isEmpty()) {
            found.addAll(modeFaults);
            return found;
        }
        Diagnosis loss = diagnose(missed);
        for (Diagnosis fault : modeFaults) {
            Opcode needed = fault.cause() == Cause.ONE_LINE || fault.cause() == Cause.TWO_LINES
                    ? Opcode.FUNCTION_SET
                    : Opcode.DISPLAY_CONTROL;
            if (missed.stream().anyMatch(entry -> opcode(entry.transfer()).equals(Optional.of(needed)))) {
                loss = loss.leadingTo(fault);
            } else {
                found.add(fault);
            }
        }
        found.add(loss);
        return found;
    }

    /** A muddle on the bus, unless it began with a start that the power-on reset swallowed. */
    Diagnosis rootOf(Diagnosis muddle) {
        List<Transferred> early = history.bytes.stream()
                .takeWhile(entry -> !isTaken(entry.transfer()))
                .filter(entry -> isLost(entry.transfer()))
                .toList();
        long wakeUps = history.bytes.stream()
                .filter(entry -> entry.transfer().is(Opcode.FUNCTION_SET)
                        && Flag.DL.in(entry.transfer().value()))
                .count();
        boolean inReset = !early.isEmpty() && finding(early.get(0)).code() == FindingCode.POWER_UP_WAIT;
        boolean startedWell = wakeUps >= WAKE_UPS
                || history.last(transfer -> transfer.is(Opcode.CLEAR_DISPLAY)).isPresent();
        return inReset && !startedWell
                ? diagnose(early).leadingTo(muddle).with(muddle.remedy().orElseGet(Remedies::init))
                : muddle;
    }

    private Diagnosis diagnose(List<Transferred> lost) {
        Transferred first = lost.get(0);
        Finding finding = finding(first);
        boolean reset = finding.code() == FindingCode.POWER_UP_WAIT;
        Transfer transfer = first.transfer();
        String what = transfer.access() == Access.INSTRUCTION
                ? Units.literal(transfer.value()) + " (" + Opcode.describe(transfer.value()) + ")"
                : Units.literal(transfer.value())
                        + (transfer.ram() == Ram.DDRAM ? " (" + history.quote(List.of(transfer.value())) + ")" : "");
        Diagnosis fault = (reset ? Cause.LOST_TO_RESET : Cause.LOST_WHILE_BUSY)
                .variant(
                        lost.size() == 1 ? "one" : "many",
                        what,
                        Units.time(finding.measured()),
                        Units.time(finding.limit()),
                        lost.size())
                .at(first.position());
        if (lost.stream()
                .allMatch(entry ->
                        opcode(entry.transfer()).filter(LossFaults::isMode).isPresent())) {
            return fault.with(Remedies.commands(history.index, ControllerHistory.values(lost)));
        }
        return reset ? fault.with(Remedies.init()) : fault;
    }

    private Finding finding(Transferred lost) {
        return history.timeline
                .entries(lost.position() - 1, lost.position())
                .flatMap(entry -> entry instanceof Entry.Found found ? Stream.of(found.finding()) : Stream.empty())
                .filter(LossFaults::isLoss)
                .findFirst()
                .orElseThrow();
    }

    /** A label that lost a letter long ago still lacks it. The first finding of each group leads there. */
    private void addOldText() {
        for (FindingGroup group : history.timeline.findings(history.moment.position())) {
            int position = group.first().position();
            if (isLoss(group.finding()) && position > 0 && position <= history.since) {
                missedAmong(history.bytesBetween(position - 1, position + REACH)).stream()
                        .filter(entry -> entry.position() == position
                                && opcode(entry.transfer()).isEmpty())
                        .filter(entry -> history.writer(
                                        entry.transfer().ram(), entry.transfer().address())
                                .isPresent())
                        .forEach(missed::add);
            }
        }
    }

    /** Walks backwards, so that each loss is judged knowing what came after it. */
    private List<Transferred> missedAmong(List<Transferred> bytes) {
        List<Transferred> found = new ArrayList<>();
        Set<Opcode> later = EnumSet.noneOf(Opcode.class);
        int runEnd = bytes.isEmpty() ? 0 : bytes.get(bytes.size() - 1).position() + 1;
        boolean runStands = true;
        for (int i = bytes.size() - 1; i >= 0; i--) {
            Transferred entry = bytes.get(i);
            Transfer transfer = entry.transfer();
            if (isLost(transfer)) {
                Optional<Opcode> opcode = opcode(transfer);
                if (opcode.isPresent() ? matters(entry, opcode.get(), later, runStands) : leavesGap(transfer, runEnd)) {
                    found.add(entry);
                    opcode.filter(LossFaults::isMode).ifPresent(later::add);
                }
            } else if (ControllerHistory.setsAddress(transfer)) {
                runEnd = entry.position();
                runStands = false;
            } else if (ControllerHistory.isWrite(transfer)
                    && i > 0
                    && !ControllerHistory.isWrite(bytes.get(i - 1).transfer())) {
                runStands = history.stands(entry);
            }
            opcode(transfer).filter(transfer::is).ifPresent(later::add);
        }
        Collections.reverse(found);
        return found;
    }

    /** Whether the place of a lost data byte has not been written again by a later run, or cleared. */
    private boolean leavesGap(Transfer lost, int runEnd) {
        return lost.access() == Access.WRITE_DATA
                && (lost.ram() == Ram.CGRAM || history.chip.exists(lost.address()))
                && history.writer(lost.ram(), lost.address())
                                .map(Transferred::position)
                                .orElse(0)
                        < runEnd;
    }

    /** @param runStands whether what was written next, at the wrong address, is still there */
    private boolean matters(Transferred lost, Opcode opcode, Set<Opcode> later, boolean runStands) {
        Transfer transfer = lost.transfer();
        int here = new Location(history.index, transfer.ram(), transfer.address()).setAddress();
        int target = opcode.addressMask() == 0 ? Opcode.SET_DDRAM_ADDRESS.bit() : transfer.value();
        boolean misplaced = runStands && here != target;
        boolean cleared = later.contains(Opcode.CLEAR_DISPLAY);
        boolean homed = cleared || later.contains(Opcode.RETURN_HOME);
        return switch (opcode) {
            case FUNCTION_SET, DISPLAY_CONTROL, ENTRY_MODE_SET ->
                !later.contains(opcode)
                        && opcode.flags().stream()
                                .filter(flag -> flag != Flag.F || !history.chip.is(Flag.N))
                                .filter(flag -> flag != Flag.I_D || !cleared)
                                .anyMatch(flag -> flag.in(transfer.value()) != history.chip.is(flag));
            case SET_CGRAM_ADDRESS, SET_DDRAM_ADDRESS -> misplaced;
            case RETURN_HOME -> misplaced || (!homed && history.chip.shift() != 0);
            case CLEAR_DISPLAY -> misplaced || (!cleared && showsTextFromBefore(lost.position()));
            case CURSOR_OR_DISPLAY_SHIFT -> Flag.S_C.in(transfer.value()) ? !homed : runStands;
        };
    }

    private boolean showsTextFromBefore(int position) {
        return history.shown.keySet().stream()
                .filter(address -> history.chip.ddram(address) != ControllerHistory.SPACE)
                .anyMatch(address -> history.writer(Ram.DDRAM, address)
                                .map(Transferred::position)
                                .orElse(0)
                        < position);
    }

    private static Optional<Opcode> opcode(Transfer transfer) {
        return transfer.access() == Access.INSTRUCTION && transfer.value() != 0
                ? Optional.of(Opcode.of(transfer.value()))
                : Optional.empty();
    }

    private static boolean isMode(Opcode opcode) {
        return opcode == Opcode.FUNCTION_SET || opcode == Opcode.DISPLAY_CONTROL || opcode == Opcode.ENTRY_MODE_SET;
    }

    private static boolean isLost(Transfer transfer) {
        return transfer.outcome() == Transfer.Outcome.LOST;
    }

    private static boolean isTaken(Transfer transfer) {
        return !isLost(transfer) && transfer.access() != Access.READ_STATUS;
    }

    private static boolean isLoss(Finding finding) {
        return finding.code() == FindingCode.POWER_UP_WAIT || finding.code() == FindingCode.BUSY_VIOLATION;
    }
}
