package lcdlab.core.doctor.screen;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.doctor.cause.Advice;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.doctor.cause.Remedy;
import lcdlab.core.doctor.history.ControllerHistory;
import lcdlab.core.doctor.history.Remedies;
import lcdlab.core.doctor.history.WriteRun;
import lcdlab.core.driver.Routines;
import lcdlab.core.font.Rom;
import lcdlab.core.input.Spelling;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Location;
import lcdlab.core.units.Units;

/** Cells that show another character than the program meant. */
public final class CodeFaults {

    private static final int GLYPHS = 8;
    /** This many rising codes in a row are a table of the character set. */
    private static final int CODE_TABLE = 12;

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
    public static List<Diagnosis> of(ControllerHistory history) {
        var faults = new CodeFaults(history);
        Map<Cause, Diagnosis> found = new EnumMap<>(Cause.class);
        history.shown.forEach((address, cell) -> faults.cause(address)
                .ifPresent(cause -> found.computeIfAbsent(
                        cause, first -> faults.diagnose(first, address, cell).at(history.writer(Ram.DDRAM, address)))));
        return List.copyOf(found.values());
    }

    private Optional<Cause> cause(int address) {
        int code = chip.ddram(address);
        int before = chip.ddram(address - 1);
        boolean undefined = history.isUndefinedGlyph(code);
        boolean crLf = (code == '\r' && chip.ddram(address + 1) == '\n' && ControllerHistory.isPrintable(before))
                || (code == '\n' && before == '\r' && ControllerHistory.isPrintable(chip.ddram(address - 2)));
        if (isInCodeTable(address)) {
            return Optional.empty();
        } else if (utf8.stream().anyMatch(each -> each.covers(address)) || Utf8.isLeadByteAlone(history, address)) {
            return Optional.of(Cause.UTF_8);
        } else if (CodePages.meant(history, address).isPresent()) {
            return Optional.of(Cause.CODE_PAGE);
        } else if (crLf || (undefined && (code == '\r' || code == '\n'))) {
            return Optional.of(Cause.LINE_END);
        } else if (undefined && code == 0 && ControllerHistory.isPrintable(before) && " :=".indexOf(before) < 0) {
            return Optional.of(Cause.TERMINATOR);
        } else if (undefined && code < GLYPHS && IntStream.range(0, GLYPHS).anyMatch(chip::glyphWritten)) {
            return Optional.of(Cause.UNDEFINED_GLYPH);
        } else if (undefined || history.isUnassigned(code)) {
            return Optional.of(Cause.NUMBER_FOR_DIGIT);
        }
        return Backslashes.isMeant(history, address) ? Optional.of(Cause.BACKSLASH) : Optional.empty();
    }

    /** A program that shows the ROM prints every code in turn. */
    private boolean isInCodeTable(int address) {
        return IntStream.range(0, CODE_TABLE)
                .anyMatch(before -> IntStream.range(-before, CODE_TABLE - before)
                        .allMatch(step -> chip.ddram(address + step) == chip.ddram(address) + step));
    }

    private Diagnosis diagnose(Cause cause, int address, Cell cell) {
        int code = chip.ddram(address);
        Object[] values = {cell.row(), cell.column(), Units.literal(code), code};
        return switch (cause) {
            case UTF_8 -> utf8.stream().anyMatch(each -> each.covers(address)) ? utf8(address) : leadByte(address);
            case CODE_PAGE -> codePage(address, cell);
            case LINE_END, TERMINATOR -> {
                List<Integer> cells = history.shown.keySet().stream()
                        .filter(each -> cause(each).equals(Optional.of(cause)))
                        .toList();
                yield cause.diagnose(values)
                        .with(Remedies.retype(history, Remedies.label("erase"), cells, address, List.of()));
            }
            case NUMBER_FOR_DIGIT -> {
                List<Integer> digits = String.valueOf(code).chars().boxed().toList();
                String spelt = ControllerHistory.spell(digits);
                yield cause.variant(
                                code < Rom.FIRST_CODE ? "glyph" : "blank",
                                cell.row(),
                                cell.column(),
                                Units.literal(code),
                                code,
                                spelt)
                        .with(Advice.number(code))
                        .with(replace(Remedies.label("digits"), address, 1, digits));
            }
            case BACKSLASH -> backslash(cause.diagnose(values));
            default ->
                cause.diagnose(
                                cell.row(),
                                cell.column(),
                                Units.literal(code),
                                Units.literal(Opcode.SET_CGRAM_ADDRESS.bit() | chip.glyphAddress(code)),
                                chip.fontRows())
                        .with(Advice.defineGlyph(code));
        };
    }

    private Diagnosis utf8(int address) {
        Utf8 found =
                utf8.stream().filter(each -> each.covers(address)).findFirst().orElseThrow();
        String text = Spelling.quote(found.text());
        String sent = ControllerHistory.spell(found.codes());
        String shows = history.quote(found.codes());
        List<Integer> codes = found.text()
                .codePoints()
                .mapToObj(each -> history.rom.code(each).orElse(-1))
                .toList();
        if (codes.contains(-1)) {
            String capitals = found.text().toUpperCase(Locale.ROOT);
            boolean hasCapitals = capitals.codePoints()
                    .allMatch(each -> history.rom.code(each).isPresent());
            return Cause.UTF_8.variant(
                    hasCapitals ? "capitals" : "missing", text, sent, shows, history.rom, Spelling.quote(capitals));
        }
        return Cause.UTF_8
                .diagnose(text, sent, shows, history.rom, ControllerHistory.spell(codes))
                .with(Advice.write(codes))
                .with(replace(
                        Remedies.label("rom-code"),
                        found.address(),
                        found.codes().size(),
                        codes));
    }

    private Diagnosis leadByte(int address) {
        int lead = chip.ddram(address);
        return Cause.UTF_8
                .variant(
                        "lead",
                        history.quote(List.of(chip.ddram(address + 1))),
                        Units.literal(lead),
                        history.quote(List.of(lead)))
                .with(replace(Remedies.label("erase"), address, 1, List.of()));
    }

    private Diagnosis codePage(int address, Cell cell) {
        CodePages.Meant meant = CodePages.meant(history, address).orElseThrow();
        int code = chip.ddram(address);
        OptionalInt right = history.rom.code(meant.character().codePointAt(0));
        Object[] values = {
            cell.row(),
            cell.column(),
            Units.literal(code),
            Spelling.quote(meant.character()),
            meant.codePage(),
            history.rom,
            history.quote(List.of(code)),
            Units.literal(right.orElse(0))
        };
        return (right.isEmpty()
                        ? Cause.CODE_PAGE.variant("missing", values)
                        : Cause.CODE_PAGE
                                .diagnose(values)
                                .with(Advice.write(List.of(right.getAsInt())))
                                .with(replace(Remedies.label("rom-code"), address, 1, List.of(right.getAsInt()))))
                .certainIf(meant.expected());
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
}
