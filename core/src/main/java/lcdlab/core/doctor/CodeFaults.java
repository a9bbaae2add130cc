package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.Routines;
import lcdlab.core.font.Rom;
import lcdlab.core.input.Spelling;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Location;
import lcdlab.core.units.Units;

/** Cells that show another character than the program meant. */
final class CodeFaults {
    static final int NO_BREAK_SPACE = 0xA0;
    private static final int GLYPHS = 8;
    private static final List<Integer> BACKSLASH_ROWS = List.of(0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00);

    private final ControllerHistory history;
    private final ControllerState chip;
    private final List<Utf8> utf8;

    private CodeFaults(ControllerHistory history) {
        this.history = history;
        chip = history.chip;
        utf8 = Utf8.in(history);
    }

    /** The first cell of each kind of mistake. */
    static List<Diagnosis> of(ControllerHistory history) {
        var faults = new CodeFaults(history);
        Map<Cause, Diagnosis> found = new EnumMap<>(Cause.class);
        history.shown.forEach((address, cell) -> faults.cause(address)
                .ifPresent(cause -> found.computeIfAbsent(
                        cause, first -> faults.diagnose(first, address, cell).at(history.writer(Ram.DDRAM, address)))));
        return List.copyOf(found.values());
    }

    /** Whether the ROM has nothing for a code, not even a space that was meant. */
    static boolean isUnassigned(Rom rom, int code) {
        return code != ControllerHistory.SPACE
                && code != NO_BREAK_SPACE
                && code < 0xFE
                && rom.character(code).equals(" ");
    }

    private Optional<Cause> cause(int address) {
        int code = chip.ddram(address);
        int before = chip.ddram(address - 1);
        boolean undefined = history.isUndefinedGlyph(code);
        boolean crLf = (code == '\r' && chip.ddram(address + 1) == '\n' && ControllerHistory.isPrintable(before))
                || (code == '\n' && before == '\r' && ControllerHistory.isPrintable(chip.ddram(address - 2)));
        if (utf8.stream().anyMatch(each -> each.covers(address))) {
            return Optional.of(Cause.UTF_8);
        } else if (crLf || (undefined && (code == '\r' || code == '\n'))) {
            return Optional.of(Cause.LINE_END);
        } else if (undefined && code == 0 && ControllerHistory.isPrintable(before) && " :=".indexOf(before) < 0) {
            return Optional.of(Cause.TERMINATOR);
        } else if (undefined && code < GLYPHS && IntStream.range(0, GLYPHS).anyMatch(chip::glyphWritten)) {
            return Optional.of(Cause.UNDEFINED_GLYPH);
        } else if (undefined || isUnassigned(history.rom, code)) {
            return Optional.of(Cause.NUMBER_FOR_DIGIT);
        }
        return Backslashes.isMeant(history, address) ? Optional.of(Cause.BACKSLASH) : Optional.empty();
    }

    private Diagnosis diagnose(Cause cause, int address, Cell cell) {
        int code = chip.ddram(address);
        Object[] values = {cell.row(), cell.column(), Units.literal(code), code};
        return switch (cause) {
            case UTF_8 -> utf8(address);
            case LINE_END, TERMINATOR -> {
                List<Integer> cells = history.shown.keySet().stream()
                        .filter(each -> cause(each).equals(Optional.of(cause)))
                        .toList();
                yield cause.diagnose(values)
                        .with(Remedies.retype(history, Remedies.label("erase"), cells, address, List.of()));
            }
            case NUMBER_FOR_DIGIT -> {
                List<Integer> digits = String.valueOf(code).chars().boxed().toList();
                String spelt = spell(digits);
                yield cause.variant(
                                code < Rom.FIRST_CODE ? "glyph" : "blank",
                                cell.row(),
                                cell.column(),
                                Units.literal(code),
                                code,
                                spelt)
                        .with(replace(Remedies.label("digits"), address, 1, digits));
            }
            case BACKSLASH -> backslash(cause.diagnose(values));
            default ->
                cause.diagnose(
                        cell.row(),
                        cell.column(),
                        Units.literal(code),
                        Units.literal(Opcode.SET_CGRAM_ADDRESS.bit() | chip.glyphAddress(code)),
                        chip.fontRows());
        };
    }

    private Diagnosis utf8(int address) {
        Utf8 found =
                utf8.stream().filter(each -> each.covers(address)).findFirst().orElseThrow();
        String text = Spelling.quote(found.text());
        String sent = spell(found.codes());
        String shows = history.quote(found.codes());
        List<Integer> codes = found.text()
                .codePoints()
                .mapToObj(each -> history.rom.code(each).orElse(-1))
                .toList();
        if (codes.contains(-1)) {
            return Cause.UTF_8.variant("missing", text, sent, shows, history.rom);
        }
        return Cause.UTF_8
                .diagnose(text, sent, shows, history.rom, spell(codes))
                .with(replace(
                        Remedies.label("rom-code"),
                        found.address(),
                        found.codes().size(),
                        codes));
    }

    /** Draws a backslash in a glyph that is free, and puts it in place of each yen sign. */
    private Diagnosis backslash(Diagnosis fault) {
        OptionalInt free = IntStream.range(0, GLYPHS)
                .map(code -> GLYPHS - 1 - code)
                .filter(code -> !chip.glyphWritten(code))
                .findFirst();
        if (free.isEmpty()) {
            return fault;
        }
        List<Integer> cells = history.shown.keySet().stream()
                .filter(each -> cause(each).equals(Optional.of(Cause.BACKSLASH)))
                .toList();
        return fault.with(Remedies.to(history.index, Remedies.label("backslash"), host -> {
            Routines.defineGlyph(
                    host,
                    free.getAsInt(),
                    BACKSLASH_ROWS.stream().mapToInt(row -> row).toArray());
            cells.forEach(each -> Routines.store(host, new Location(history.index, Ram.DDRAM, each), free.getAsInt()));
        }));
    }

    /** Puts codes in place of {@code length} cells, and moves the rest of the text that was written with them. */
    private Remedy replace(String label, int address, int length, List<Integer> codes) {
        List<Integer> written = WriteRun.at(history, address).addresses();
        List<Integer> old = IntStream.iterate(
                        address, next -> next < address + length || written.contains(next), next -> next + 1)
                .boxed()
                .toList();
        List<Integer> text = new ArrayList<>(codes);
        old.stream().skip(length).map(chip::ddram).forEach(text::add);
        return Remedies.retype(history, label, old.stream().skip(text.size()).toList(), address, text);
    }

    private static String spell(List<Integer> codes) {
        return codes.stream().map(Units::literal).collect(Collectors.joining(" "));
    }
}
