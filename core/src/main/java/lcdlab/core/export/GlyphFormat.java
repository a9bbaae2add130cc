package lcdlab.core.export;

import java.util.function.Function;
import java.util.stream.Collectors;
import lcdlab.core.units.Units;

/** The ways in which programs spell a glyph. */
public enum GlyphFormat {
    ARDUINO,
    C,
    PIC,
    SCRIPT;

    /** The glyph as source text, named for the character code that shows it. */
    public String write(Glyph glyph, int code) {
        String size = "glyph" + code + "[" + glyph.rows().size() + "]";
        return switch (this) {
            case ARDUINO -> lines(glyph, "byte " + size + " = {", row -> "  0b" + bits(row) + ",", "};\n");
            case C ->
                lines(
                        glyph,
                        "const unsigned char " + size + " = {",
                        row -> "    " + Units.literal(row) + ", /* " + Glyph.picture(row) + " */",
                        "};\n");
            case PIC ->
                lines(
                        glyph,
                        "glyph" + code + "\n        addwf   PCL, f",
                        row -> "        retlw   b'" + bits(row) + "'",
                        "");
            case SCRIPT -> lines(glyph, "glyph " + code, row -> "  " + Glyph.picture(row), "end\n");
        };
    }

    /**
     * Reads a glyph in any of these formats, or as a bare picture or list of numbers.
     *
     * @param rows the height wanted, 8 or 11; a glyph with fewer rows gets blank ones below
     * @throws InputException if the text is not one glyph
     */
    public static Glyph parse(String text, int rows) {
        return GlyphParser.parse(text, rows);
    }

    private static String bits(int row) {
        return Units.binary(row, Glyph.WIDTH);
    }

    private static String lines(Glyph glyph, String head, Function<Integer, String> row, String tail) {
        return glyph.rows().stream().map(row).collect(Collectors.joining("\n", head + "\n", "\n" + tail));
    }
}
