package lcdlab.core.script;

import java.util.Locale;

/**
 * A piece of a script line.
 *
 * @param start the index of its first character
 * @param end the index after its last
 * @param text its characters; for text and a character, those between the quotes
 */
public record Token(Kind kind, int start, int end, String text) {
    /** The kinds of token. */
    public enum Kind {
        /** A keyword, a name or a number. */
        WORD,
        /** {@code "text"}. */
        TEXT,
        /** {@code 'A'}. */
        CHARACTER,
        EQUALS,
        COMMENT,
        /** A quote that is never closed, and the rest of its line. */
        UNCLOSED
    }

    /** The word in lower case; empty for any other token. */
    public String word() {
        return kind == Kind.WORD ? text.toLowerCase(Locale.ROOT) : "";
    }
}
