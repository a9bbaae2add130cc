package lcdlab.core.doctor;

import java.util.Optional;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Start;
import lcdlab.core.module.Host;
import lcdlab.core.text.Units;

/** R/W or E at a level that keeps bytes from arriving. */
final class PinFaults {
    /** Longer than any driver's pulse. */
    private static final long STUCK = 100 * Units.MILLISECOND;

    private static final int BUS = Pins.DB | Access.CONTROL;

    private PinFaults() {}

    static Optional<Diagnosis> of(Patient patient) {
        if (patient.moment.position() == patient.since) {
            return Optional.empty();
        }
        int pins = levels(patient, patient.moment.position());
        if (Pins.high(pins, Pins.RW)) {
            return readsInPlaceOfWrites(patient);
        }
        return Pins.high(pins, Pins.enable(patient.index)) ? leftHigh(patient, pins) : neverPulsed(patient, pins);
    }

    /** A host that means to read leaves DB alone, or releases it; one that puts a value there meant to write. */
    private static Optional<Diagnosis> readsInPlaceOfWrites(Patient patient) {
        int lastWrite = patient.pulses.stream()
                .filter(pulse -> !pulse.access().isRead())
                .mapToInt(Pulse::position)
                .max()
                .orElse(0);
        boolean neverWritten = lastWrite == 0
                && patient.since == 0
                && patient.snapshot.setup().assumptions().start() == Start.COLD;
        Remedy lower = new Remedy.Send(Remedies.label("rw"), host -> {
            host.pause(Host.PULSE);
            host.set(Pins.RW, 0);
        });
        return patient.pulses.stream()
                .filter(pulse -> pulse.position() > lastWrite)
                .filter(pulse -> (pulse.prepared() && !isReleased(pulse))
                        || (neverWritten && pulse.access() == Access.READ_DATA))
                .findFirst()
                .map(pulse -> Cause.RW_HIGH
                        .diagnose(Units.literal(pulse.data()), Units.time(pulse.time()))
                        .at(pulse.position())
                        .with(lower));
    }

    private static boolean isReleased(Pulse pulse) {
        return (pulse.high() == 0 || pulse.high() == 0xF) && (pulse.low() == 0 || pulse.low() == 0xF);
    }

    private static Optional<Diagnosis> leftHigh(Patient patient, int pins) {
        int enable = Pins.enable(patient.index);
        int rose = patient.moment.position();
        while (rose > patient.since + 1 && Pins.high(levels(patient, rose - 1), enable)) {
            rose--;
        }
        long time = patient.timeline.after(rose).time();
        boolean stays = patient.moment.position() == patient.timeline.size() || patient.moment.time() - time > STUCK;
        // Some drivers rest with E high; nothing waits then, and the bus still holds the last byte.
        boolean resting = !patient.pulses.isEmpty()
                && !Pins.high(patient.pulses.get(patient.pulses.size() - 1).levels() ^ pins, BUS);
        if (!stays || resting) {
            return Optional.empty();
        }
        return Optional.of(Cause.E_HIGH
                .diagnose(Units.literal(pins), Units.time(time))
                .at(rose)
                .with(new Remedy.Send(Remedies.label("e"), host -> {
                    host.pause(Host.PULSE);
                    host.pace();
                    host.set(Pins.ENABLES, 0);
                })));
    }

    private static Optional<Diagnosis> neverPulsed(Patient patient, int pins) {
        int position = patient.moment.position();
        int values = 0;
        for (; position > patient.since && !Pins.high(levels(patient, position - 1), Pins.ENABLES); position--) {
            values += Pins.high(levels(patient, position) ^ levels(patient, position - 1), Pins.DB) ? 1 : 0;
        }
        boolean never = position == patient.since && patient.isWholeStory() && !patient.chip.is(Flag.D);
        boolean textOffered = Pins.high(pins, Pins.RS) && patient.geometry.controllers() == 1 && patient.isBlank();
        // One new value is just the start of a byte.
        return values > 1 && !Pins.high(pins, Pins.ENABLES) && (never || textOffered)
                ? Optional.of(Cause.E_NEVER_PULSED.diagnose(values).at(position + 1))
                : Optional.empty();
    }

    private static int levels(Patient patient, int position) {
        return position == 0 ? Pins.VDD : patient.timeline.change(position - 1).pins();
    }
}
