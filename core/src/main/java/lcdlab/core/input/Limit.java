package lcdlab.core.input;

import lcdlab.core.wording.Words;

/** How much input is accepted. Everything within these fits a 256 MB heap. */
public enum Limit {
    /** Bytes of a script, a lesson or a ROM file. */
    SCRIPT_SIZE(16L << 20),
    /** Bytes of a capture file. */
    CAPTURE_SIZE(1L << 30),
    /** Bytes of samples in a sigrok file, once unpacked. */
    UNPACKED_SIZE(2L << 30),
    /** Characters in a line. */
    LINE_LENGTH(65_536),
    /** Lines of a script. */
    LINES(1_000_000),
    NESTING(32),
    /** Bytes that a script sends and other statements that it carries out, with every repeat counted. */
    STEPS(5_000_000),
    /** Pin changes on one timeline. */
    PIN_CHANGES(20_000_000),

    /** Nanoseconds of simulated time: a year. */
    TIME(365 * 24 * 3600 * 1_000_000_000L);

    private static final Words WORDS = Words.of(Limit.class);

    private final long max;

    Limit(long max) {
        this.max = max;
    }

    public long max() {
        return max;
    }

    /** Refuses an amount past this limit. */
    public void check(long amount) {
        if (amount > max) {
            throw new InputException(WORDS.get("limit." + Words.key(this), max, max >> 20));
        }
    }
}
