package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Routines;
import lcdlab.core.module.Snapshot;
import lcdlab.core.text.Units;
import lcdlab.core.timeline.Entry.Transferred;

/** Initialisation, and the mode bits D and N. */
final class ModeFaults {
    private ModeFaults() {}

    static List<Diagnosis> of(Patient patient) {
        Optional<Diagnosis> dark = dark(patient.snapshot, patient.index);
        if (isAsReset(patient.chip, patient.geometry)) {
            return List.of(dark.orElseThrow().at(patient.since));
        }
        List<Diagnosis> found = new ArrayList<>();
        dark.ifPresent(off -> found.add(located(off, patient, Opcode.DISPLAY_CONTROL)));
        if (patient.chip.is(Flag.N) != patient.geometry.twoLines()) {
            found.add(located(lines(patient), patient, Opcode.FUNCTION_SET));
        }
        return found;
    }

    /** Why a controller draws nothing at all, if it does not. */
    static Optional<Diagnosis> dark(Snapshot snapshot, int index) {
        ControllerState chip = snapshot.controllers().get(index);
        Geometry geometry = snapshot.geometry();
        if (chip.is(Flag.D)) {
            return Optional.empty();
        }
        if (!isAsReset(chip, geometry)) {
            int on = chip.current(Opcode.DISPLAY_CONTROL) | Flag.D.bit();
            return Optional.of(
                    Cause.DISPLAY_OFF.diagnose(Units.literal(on)).with(Remedies.commands(index, List.of(on))));
        }
        ControllerState other = snapshot.controllers().get(geometry.controllers() - 1 - index);
        if (!isAsReset(other, geometry)) {
            return Optional.of(Cause.CONTROLLER_NOT_INITIALISED
                    .diagnose(index + 1, 2 * index + 1, 2 * index + 2)
                    .with(Remedies.initOnly(index, !other.is(Flag.DL))));
        }
        return Optional.of(Cause.NEVER_INITIALISED
                .variant(geometry.twoLines() ? "blocks" : "blank", Units.literal(Routines.functionSet(geometry, false)))
                .with(Remedies.init()));
    }

    /** Whether junk from a slow power-up is still on the glass. */
    static Optional<Diagnosis> failedReset(Patient patient) {
        boolean junk = Pins.high(patient.snapshot.pins(), Pins.SLOW_RISE)
                && patient.last(transfer -> transfer.is(Opcode.CLEAR_DISPLAY)).isEmpty()
                && patient.shown.keySet().stream()
                        .anyMatch(address -> patient.writer(Ram.DDRAM, address).isEmpty());
        // The chip's width is junk too, so take the host's from whether it has ever driven DB3-DB0.
        boolean fourBit =
                !patient.pulses.isEmpty() && patient.pulses.stream().allMatch(pulse -> pulse.low() == Pins.LOW_NIBBLE);
        return junk
                ? Optional.of(Cause.FAILED_RESET.diagnose().at(patient.power).with(Remedies.init(fourBit)))
                : Optional.empty();
    }

    /** Whether, with this fault, the text in DDRAM is still what the program meant, and so worth examining. */
    static boolean leavesTextAlone(Cause cause) {
        return cause == Cause.DISPLAY_OFF || cause == Cause.ONE_LINE || cause == Cause.TWO_LINES;
    }

    static boolean lacksSecondLine(Patient patient) {
        return patient.geometry.twoLines() && !patient.chip.is(Flag.N);
    }

    /** The reset's modes suit one-line glass, so there any instruction at all counts as a beginning. */
    private static boolean isAsReset(ControllerState chip, Geometry geometry) {
        return !chip.is(Flag.D) && !chip.is(Flag.N) && chip.is(Flag.DL) && (geometry.twoLines() || chip.ir() == 0);
    }

    private static Diagnosis lines(Patient patient) {
        int right = Routines.functionSet(patient.geometry, !patient.chip.is(Flag.DL));
        Object[] values = {Units.literal(patient.chip.current(Opcode.FUNCTION_SET)), Units.literal(right)};
        Diagnosis fault = patient.geometry == Geometry.M16X1_SPLIT
                ? Cause.ONE_LINE.variant("split", values)
                : (patient.geometry.twoLines() ? Cause.ONE_LINE : Cause.TWO_LINES).diagnose(values);
        return fault.with(Remedies.commands(patient.index, List.of(right)));
    }

    /** A mode comes from its latest instruction, or else from the reset. */
    private static Diagnosis located(Diagnosis fault, Patient patient, Opcode opcode) {
        Optional<Transferred> set = patient.last(transfer -> transfer.is(opcode));
        return set.isEmpty() && patient.isWholeStory() ? fault.at(patient.since) : fault.at(set);
    }
}
