package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Flag;
import lcdlab.core.font.Rom;
import lcdlab.core.input.Spelling;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Location;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/**
 * Why one cell looks as it does: the way from its address to its code to its dots.
 *
 * @param writer the position of the transfer that last wrote it
 */
public record CellExplanation(String text, OptionalInt writer) {
    private static final Words WORDS = Words.of(CellExplanation.class);

    public static CellExplanation of(Timeline timeline, Moment moment, Cell cell) {
        Snapshot now = timeline.snapshot(moment);
        Optional<Location> shown = now.location(cell).filter(location -> now.powered());
        if (shown.isEmpty()) {
            return new CellExplanation(
                    WORDS.get(now.powered() ? "cell.not-driven" : "cell.no-power"), OptionalInt.empty());
        }
        ControllerState chip = now.controller(cell);
        Rom rom = now.setup().rom();
        int home = now.geometry().homeAddress(cell);
        int code = now.read(shown.get());
        Optional<Entry.Transferred> writer = timeline.writer(moment.position(), shown.get());
        List<String> sentences = new ArrayList<>();
        sentences.add(WORDS.get(
                home == shown.get().address() ? "cell.address" : "cell.shifted",
                Units.literal(shown.get().address()),
                Units.literal(home)));
        sentences.add(
                code < Rom.FIRST_CODE
                        ? WORDS.get("cell.glyph", Units.literal(code), Units.literal(chip.glyphAddress(code)))
                        : WORDS.get("cell.rom", Units.literal(code), rom, Spelling.quote(rom.character(code))));
        sentences.add(writer.map(entry -> WORDS.get(
                        entry.transfer().stored() ? "cell.written" : "cell.cleared", Units.timestamp(entry.time())))
                .orElseGet(() -> WORDS.get(
                        timeline.writerDropped(moment.position(), shown.get()) ? "cell.dropped" : "cell.never")));
        if (!chip.is(Flag.D)) {
            sentences.add(WORDS.get("cell.off"));
        } else if (now.hasCursor(cell) && (chip.is(Flag.C) || chip.is(Flag.B))) {
            sentences.add(WORDS.get("cell.cursor"));
        }
        return new CellExplanation(
                String.join(" ", sentences),
                writer.stream().mapToInt(Entry::position).findFirst());
    }
}
