package lcdlab.core.script;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Cuts a line into tokens. It never fails, so that an editor can colour a line that is half typed. */
public final class Lexer {
    // A line pasted from a handout has curly quotes.
    private static final String DOUBLE_QUOTES = "\"“”„«»";
    private static final String SINGLE_QUOTES = "'‘’‚";
    private static final Pattern PICTURE_ROW = Pattern.compile("[.#X*_01]{5}", Pattern.CASE_INSENSITIVE);

    private final String line;
    private int at;

    private Lexer(String line) {
        this.line = line;
    }

    public static List<Token> tokens(String line) {
        var lexer = new Lexer(line);
        List<Token> tokens = new ArrayList<>();
        while (lexer.skipSeparators()) {
            tokens.add(lexer.next());
        }
        return tokens;
    }

    /** The dots of five characters such as {@code .#X#.}, leftmost in bit 4. */
    static OptionalInt pictureRow(String row) {
        if (!PICTURE_ROW.matcher(row).matches()) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(row.chars().reduce(0, (dots, c) -> dots * 2 + ("._0".indexOf(c) < 0 ? 1 : 0)));
    }

    /** The dots of a line that is one bare picture row, where {@code #} is a dot and not a comment. */
    public static OptionalInt pictureLine(String line) {
        var lexer = new Lexer(line);
        int end = lexer.skipSeparators() ? lexer.at + 5 : Integer.MAX_VALUE;
        if (end > line.length()) {
            return OptionalInt.empty();
        }
        OptionalInt dots = pictureRow(line.substring(lexer.at, end));
        lexer.at = end;
        boolean alone = !lexer.skipSeparators() || (lexer.at > end && lexer.atComment());
        return alone ? dots : OptionalInt.empty();
    }

    static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    private boolean skipSeparators() {
        while (at < line.length() && isSeparator(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    private static boolean isSeparator(char c) {
        return c == ',' || isSpace(c);
    }

    private boolean atComment() {
        return line.charAt(at) == '#' || line.charAt(at) == ';' || line.startsWith("//", at);
    }

    private Token next() {
        int start = at;
        char first = line.charAt(at);
        if (atComment()) {
            return rest(Token.Kind.COMMENT);
        }
        if (first == '=') {
            return new Token(Token.Kind.EQUALS, start, ++at, "=");
        }
        if (DOUBLE_QUOTES.indexOf(first) >= 0) {
            // ROM A02 has curly quotes of its own, so after a straight quote they close only as a last resort.
            int close = first == '"' ? find("\"", start + 1) : -1;
            return quoted(Token.Kind.TEXT, close >= 0 ? close : find(DOUBLE_QUOTES, start + 1));
        }
        if (SINGLE_QUOTES.indexOf(first) >= 0) {
            boolean quoteItself = start + 2 < line.length() && line.charAt(start + 1) != '\\';
            int close = quoteItself ? find(SINGLE_QUOTES, start + 2) : -1;
            return quoted(Token.Kind.CHARACTER, close >= 0 ? close : find(SINGLE_QUOTES, start + 1));
        }
        while (at < line.length() && !endsWord()) {
            at++;
        }
        return new Token(Token.Kind.WORD, start, at, line.substring(start, at).replaceAll("[‘’‚]", "'"));
    }

    private boolean endsWord() {
        char c = line.charAt(at);
        return isSeparator(c) || c == '=' || DOUBLE_QUOTES.indexOf(c) >= 0 || atComment();
    }

    private int find(String quotes, int from) {
        for (int i = from; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
            if (quotes.indexOf(line.charAt(i)) >= 0) {
                return i;
            }
        }
        return -1;
    }

    private Token quoted(Token.Kind kind, int close) {
        if (close < 0) {
            return rest(Token.Kind.UNCLOSED);
        }
        int start = at;
        at = close + 1;
        return new Token(kind, start, at, line.substring(start + 1, close));
    }

    private Token rest(Token.Kind kind) {
        int start = at;
        at = line.length();
        return new Token(kind, start, at, line.substring(start));
    }
}
