package lcdlab.core.finding;

import lcdlab.core.wording.Words;

/** The kinds of finding. */
public enum FindingCode {
    POWER_UP_WAIT(Level.ERROR),
    BUSY_VIOLATION(Level.ERROR),
    NIBBLE_MISMATCH(Level.ERROR),
    INIT_WAIT(Level.WARNING),
    PULSE_WIDTH(Level.WARNING),
    CYCLE_TIME(Level.WARNING),
    SETUP_TIME(Level.WARNING),
    HOLD_TIME(Level.WARNING),
    STALE_READ(Level.WARNING),
    INVALID_ADDRESS(Level.WARNING),
    LATE_FUNCTION_SET(Level.WARNING),
    TEXT_IN_CGRAM(Level.HINT),
    OFF_SCREEN_WRITE(Level.HINT),
    UNDEFINED_GLYPH(Level.HINT),
    UNKNOWN_LEVEL(Level.WARNING);

    private final Level level;

    FindingCode(Level level) {
        this.level = level;
    }

    public Level level() {
        return level;
    }

    /** The name in scripts and reports: {@code busy-violation}. */
    public String id() {
        return Words.key(this);
    }
}
