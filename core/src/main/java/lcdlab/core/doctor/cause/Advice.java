package lcdlab.core.doctor.cause;

import java.util.List;
import java.util.stream.Collectors;
import lcdlab.core.chip.Addresses;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Location;
import lcdlab.core.units.Units;

/** A fix as a call of Arduino's LiquidCrystal library, and as a script statement. */
public record Advice(String liquidCrystal, String script) {
    public static final Advice DISPLAY_ON = new Advice("lcd.display()", "display on");
    public static final Advice HOME = new Advice("lcd.home()", "home");
    public static final Advice FORWARDS = new Advice("lcd.leftToRight()", "entry right");
    public static final Advice NO_AUTOSCROLL = new Advice("lcd.noAutoscroll()", "entry right");

    public static Advice init(Geometry geometry, boolean fourBit) {
        // The library knows only lines, so a split 16x1 is an 8x2 to it, and each half of a 40x4 a 40x2.
        int rows = geometry == Geometry.M16X1_SPLIT ? 2 : geometry.rows() / geometry.controllers();
        int columns = geometry.columns() * geometry.rows() / geometry.controllers() / rows;
        return new Advice("lcd.begin(" + columns + ", " + rows + ")", fourBit ? "init 4" : "init 8");
    }

    /** Points AC at a DDRAM address. */
    public static Advice goTo(Geometry geometry, Location location) {
        return new Advice(
                "lcd." + setCursor(geometry, location, geometry.twoLines()),
                geometry.homeCell(location.controller(), location.address())
                        .map(cell -> "goto " + cell.row() + " " + cell.column())
                        .orElseGet(() -> "cmd " + Units.literal(location.setAddress())));
    }

    /** Arduino's setCursor knows nothing of the shift: it adds the column to the row's first address. */
    public static String setCursor(Geometry geometry, Location location, boolean twoLines) {
        int line = twoLines ? location.address() / Addresses.SECOND_LINE : 0;
        Cell cell = geometry.homeCell(location.controller(), location.address())
                .filter(home -> geometry.rows() > 1)
                .orElse(new Cell(line + 1, location.address() - line * Addresses.SECOND_LINE + 1));
        return "setCursor(" + (cell.column() - 1) + ", " + (cell.row() - 1) + ")";
    }

    public static Advice write(List<Integer> codes) {
        return new Advice(
                codes.stream()
                        .map(code -> "lcd.write(" + Units.literal(code) + ")")
                        .collect(Collectors.joining("; ")),
                codes.stream().map(Units::literal).collect(Collectors.joining(" ", "data ", "")));
    }

    public static Advice number(int value) {
        return new Advice("lcd.print(" + value + ")", "print \"" + value + "\"");
    }

    public static Advice spaces(int count) {
        String spaces = '"' + " ".repeat(count) + '"';
        return new Advice("lcd.print(" + spaces + ")", "print " + spaces);
    }

    public static Advice defineGlyph(int code) {
        return new Advice("lcd.createChar(" + code + ", rows)", "glyph " + code);
    }

    public static Advice pause(long nanos) {
        long micros = -Math.floorDiv(-nanos, Units.MICROSECOND);
        return new Advice(
                micros % 1000 == 0 ? "delay(" + micros / 1000 + ")" : "delayMicroseconds(" + micros + ")",
                "wait " + Units.exactTime(micros * Units.MICROSECOND));
    }
}
