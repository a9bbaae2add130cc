package lcdlab.core.finding;

import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/**
 * One thing that went wrong, or nearly did.
 *
 * @param variant which of the code's wordings applies, such as {@code data} or {@code control}; may be empty
 * @param time when it became known, in nanoseconds
 * @param measured the nanoseconds that were measured, ending at {@code time}; 0 unless {@link #isTimed()}
 * @param limit the nanoseconds that were needed; 0 unless {@link #isTimed()}
 * @param value the byte concerned
 * @param address the address concerned; for a busy violation, the instruction that was still running, or 0 for data
 */
public record Finding(FindingCode code, String variant, long time, long measured, long limit, int value, int address) {
    private static final Words WORDS = Words.of(Finding.class);

    public Level level() {
        return code.level();
    }

    /** Whether this measures a time against a limit. */
    public boolean isTimed() {
        return limit > 0;
    }

    /** What happened, with the measured value and the limit. */
    public String summary() {
        return words(variant.isEmpty() ? code.id() : code.id() + "." + variant);
    }

    /** What to do about it. */
    public String fix() {
        return words(code.id() + ".fix");
    }

    /** The summary and the fix. */
    public String message() {
        return summary() + " " + fix();
    }

    /** For a busy violation: what the chip was still doing, such as "Clear display". */
    public String busyWith() {
        return WORDS.get("busy-with." + Integer.highestOneBit(address & 0xFF));
    }

    private String words(String key) {
        String shown = Units.literal(value);
        String withCharacter = value >= ' ' && value <= '}' ? "'" + (char) value + "' (" + shown + ")" : shown;
        return WORDS.get(
                key, Units.time(measured), Units.time(limit), shown, withCharacter, Units.literal(address), busyWith());
    }
}
