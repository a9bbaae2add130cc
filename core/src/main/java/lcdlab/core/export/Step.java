package lcdlab.core.export;

import java.util.List;

/** One thing that an exported program does, in any language. */
sealed interface Step {
    /** The most that a 16-bit counter is asked to hold: milliseconds of a pause, or rounds of a loop. */
    int MOST = 60_000;

    /** Brings the chip from any state to the program's bus width. */
    record WakeUp() implements Step {}

    /** Chooses the enable lines of a 40x4: 1, 2, or 3 for both. */
    record Select(int lines) implements Step {}

    record Command(int value) implements Step {}

    /** Characters for DDRAM. None of them is a CGRAM code, so a NUL can end them. */
    record Text(List<Integer> codes) implements Step {}

    /** A code for DDRAM that shows a CGRAM glyph. */
    record GlyphCode(int code) implements Step {}

    /** A row of dots for CGRAM. */
    record DotRow(int dots) implements Step {}

    record Pause(int millis) implements Step {}

    /** Only a comment. */
    record Note(String key) implements Step {}

    /** Loops do not nest. */
    record Repeat(int times, List<Step> body) implements Step {}
}
