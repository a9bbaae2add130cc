package lcdlab.core.doctor;

import java.util.Optional;
import java.util.OptionalInt;
import lcdlab.core.wording.Words;

/** Why a display can look wrong. A cause that hides more of the picture comes first, and is reported first. */
public enum Cause {
    NO_POWER,
    CONTRAST_LOW,
    CONTRAST_HIGH,
    BACKLIGHT_OFF,
    LOST_TO_RESET,
    RW_HIGH,
    E_HIGH,
    E_NEVER_PULSED,
    FAILED_RESET,
    TEXT_AS_INSTRUCTIONS,
    INSTRUCTIONS_AS_TEXT,
    BYTES_IN_4_BIT_MODE,
    NIBBLES_IN_8_BIT_MODE,
    NIBBLES_OUT_OF_STEP,
    LOST_WHILE_BUSY,
    MIXED_HALVES,
    NEVER_INITIALISED,
    CONTROLLER_NOT_INITIALISED,
    HALF_BYTE,
    DISPLAY_OFF,
    ONE_LINE,
    TWO_LINES,
    AC_IN_CGRAM,
    SHIFTED_OUT,
    ROW_OFFSETS,
    BACKWARDS,
    UTF_8,
    LINE_END,
    TERMINATOR,
    ROW_OVERFLOW,
    OFF_SCREEN,
    NUMBER_FOR_DIGIT,
    UNDEFINED_GLYPH,
    BACKSLASH,
    /** The glass can still be read, so this comes last. */
    BACKPACK_BACKLIGHT;

    private static final Words WORDS = Words.of(Cause.class);

    /** The name in reports: {@code display-off}. */
    public String id() {
        return Words.key(this);
    }

    Diagnosis diagnose(Object... values) {
        return worded(id(), values);
    }

    /** A diagnosis in one of this cause's other wordings. */
    Diagnosis variant(String variant, Object... values) {
        return worded(id() + "." + variant, values);
    }

    private Diagnosis worded(String key, Object... values) {
        return new Diagnosis(
                this,
                WORDS.get(id() + ".title", values),
                WORDS.get(key, values),
                OptionalInt.empty(),
                Optional.empty());
    }
}
