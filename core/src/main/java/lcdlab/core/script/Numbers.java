package lcdlab.core.script;

import java.util.Locale;
import java.util.OptionalLong;

/** Whole numbers as programmers spell them: {@code 56 0x38 38h $38 0b00111000 B'00111000' H'38' D'56'}. */
public final class Numbers {
    /** Stands for every number too large to matter. */
    static final long HUGE = Long.MAX_VALUE >> 8;

    private Numbers() {}

    /** The number that a word spells, in any letter case. */
    public static OptionalLong parse(String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (word.startsWith("0x")) {
            return digits(word.substring(2), 16);
        }
        if (word.startsWith("$")) {
            return digits(word.substring(1), 16);
        }
        if (word.endsWith("h")) {
            return digits(word.substring(0, word.length() - 1), 16);
        }
        if (word.startsWith("0b")) {
            return digits(word.substring(2), 2);
        }
        if (word.length() > 2 && word.charAt(1) == '\'' && word.endsWith("'")) {
            String inside = word.substring(2, word.length() - 1);
            return switch (word.charAt(0)) {
                case 'b' -> digits(inside, 2);
                case 'd' -> digits(inside, 10);
                case 'h' -> digits(inside, 16);
                default -> OptionalLong.empty();
            };
        }
        return digits(word, 10);
    }

    private static OptionalLong digits(String digits, int radix) {
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = digits.charAt(i) < 0x80 ? Character.digit(digits.charAt(i), radix) : -1;
            if (digit < 0) {
                return OptionalLong.empty();
            }
            value = Math.min(HUGE, value * radix + digit);
        }
        return digits.isEmpty() ? OptionalLong.empty() : OptionalLong.of(value);
    }
}
