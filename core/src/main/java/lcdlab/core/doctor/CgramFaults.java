package lcdlab.core.doctor;

import java.util.List;
import java.util.Optional;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.module.Location;
import lcdlab.core.text.Units;
import lcdlab.core.timeline.Entry.Transferred;

/** Data that was meant for the screen, and went into CGRAM. */
final class CgramFaults {
    private static final int GLYPH_BYTES = 8;

    private CgramFaults() {}

    static Optional<Diagnosis> of(Patient patient) {
        List<Transferred> recent = patient.sinceClear();
        boolean stillThere = patient.chip.ram() == Ram.CGRAM;
        // Where AC was in DDRAM before it left: the place that the program was printing at.
        Optional<Transferred> left =
                patient.last(transfer -> transfer.is(Opcode.SET_CGRAM_ADDRESS) && transfer.ram() == Ram.DDRAM);
        int address = left.map(entry -> entry.transfer().address())
                .filter(patient.chip::exists)
                .orElse(0);
        int back = new Location(patient.index, Ram.DDRAM, address).setAddress();
        Optional<Transferred> letter = recent.stream()
                .filter(entry -> entry.transfer().storedIn(Ram.CGRAM))
                .filter(entry -> Patient.isAlphanumeric(entry.transfer().value()))
                .reduce((earlier, later) -> later)
                .filter(patient::stands);
        if (letter.isPresent()) {
            Run run = Run.around(patient, letter.get());
            List<Transferred> text = run.writes().stream()
                    .dropWhile(entry -> !Patient.isPrintable(entry.transfer().value()))
                    .toList();
            List<Integer> codes = Patient.values(text);
            boolean open = stillThere
                    && patient.lastPosition(Patient::setsAddress) < letter.get().position();
            if (open || !patient.holds(codes)) {
                return Optional.of(text(patient, run, text, address, open));
            }
        }
        if (stillThere && (patient.isBlank() || endsWithGlyphCode(patient))) {
            return Optional.of(Cause.AC_IN_CGRAM
                    .diagnose(Units.literal(patient.chip.ac()), Units.literal(back))
                    .at(left)
                    .with(Remedies.commands(patient.index, List.of(back))));
        }
        return Optional.empty();
    }

    private static Diagnosis text(Patient patient, Run run, List<Transferred> text, int address, boolean open) {
        List<Integer> codes = Patient.values(text);
        Transferred first = text.get(0);
        // With no dot rows before the text, 0x40 was meant as the address of row 2.
        boolean meantRowTwo = text.size() == run.writes().size()
                && patient.chip.is(Flag.N)
                && run.opener().isPresent()
                && patient.chip.exists(run.opener().get().transfer().value());
        int meant = meantRowTwo ? run.opener().orElseThrow().transfer().value() : address;
        Diagnosis fault = Cause.AC_IN_CGRAM
                .variant(
                        meantRowTwo ? "address" : "text",
                        patient.quote(codes),
                        Units.literal(meantRowTwo ? meant : first.transfer().address()),
                        Units.literal(Opcode.SET_DDRAM_ADDRESS.bit() | meant))
                .at(first.position());
        return open || meantRowTwo
                ? fault.with(Remedies.retype(patient, Remedies.label("ddram"), List.of(), meant, codes))
                : fault;
    }

    /** Whole glyphs and then one byte more, which is the code of a glyph: it was meant to show that glyph. */
    private static boolean endsWithGlyphCode(Patient patient) {
        List<Integer> written = Patient.values(patient.after(Patient::setsAddress).stream()
                .filter(entry -> Patient.isWrite(entry.transfer()))
                .toList());
        return patient.chip.fontRows() == GLYPH_BYTES
                && written.size() > GLYPH_BYTES
                && written.size() % GLYPH_BYTES == 1
                && written.get(written.size() - 1) < GLYPH_BYTES;
    }
}
