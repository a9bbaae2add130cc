package lcdlab.core.capture.traffic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.ByteCosts;

/**
 * By how many bits a text is likelier from a display's program than from chance. Each pair of characters counts once,
 * because a wrong wiring repeats a lucky pair as often as the right one repeats the true pair.
 */
final class TextEvidence {
    private static final int CODES = 256;

    /** The share of a text that is outside its alphabet. */
    private static final double STRAYS = 0.1;

    /** Bits against each kind of text other than Western words. */
    private static final double UNUSUAL = 2;

    /** Bits against a text that fits no alphabet. They are few, because a program may send any codes. */
    private static final double NO_ALPHABET = 10;

    /** A line that leans this far to one level is idle. Otherwise a wiring would gain by making one odd character. */
    private static final double IDLE_BIAS = 0.9;

    /** A longer text counts as this many pairs, because the error of the estimates grows with it. */
    private static final int MOST_PAIRS = 40;

    // Bits that the character before adds in Western text. They are estimates, not measurements.
    private static final double TAKES_TURNS = 0.6;
    private static final double TWO_VOWELS = -1.3;
    private static final double TWO_CONSONANTS = -0.6;
    private static final double CAPITAL_IN_WORD = -3;
    private static final double DIGIT_FOLLOWS = 1.5;

    private static final double[] WESTERN = gains(code -> ByteCosts.data(code, Ram.DDRAM));

    /** Numbers, capitals, small letters, all letters, ASCII, katakana, and glyphs with blocks. */
    private static final List<double[]> ALPHABETS = Stream.of(
                    "[ .:0-9]",
                    "[ .:0-9A-Z]",
                    "[ a-z]",
                    "[ A-Za-z]",
                    "[ -~]",
                    "[ 0-9\\xA6-\\xDF]",
                    "[ \\x00-\\x07\\xFF]")
            .map(TextEvidence::alphabet)
            .toList();

    private final Set<Integer> pairs = new HashSet<>();
    private final double[] sums = new double[ALPHABETS.size()];

    /** How often each data line is high. */
    private final int[] ones;

    private double western;
    private int before = ' ';

    TextEvidence(int dataLines) {
        ones = new int[dataLines];
    }

    void add(int code) {
        if (pairs.add(before * CODES + code)) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                ones[bit % ones.length] += (code >> bit) & 1;
            }
            western += westernGain(before, code);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += ALPHABETS.get(i)[code];
            }
        }
        before = code;
    }

    /** The next character does not continue a word. */
    void interrupt() {
        before = ' ';
    }

    /** The evidence for Western words. */
    double western() {
        return western * share();
    }

    /** The evidence for whichever kind of text fits best, less what lines that seldom change would give anyway. */
    double ofAnyKind() {
        double unusual = Arrays.stream(sums).max().orElseThrow() * share() - UNUSUAL;
        return Math.max(-NO_ALPHABET, Math.max(western(), unusual) - idleBits() * pairs.size() * share());
    }

    /**
     * Roughly the bits of a character that carry nothing, because their lines are mostly high or mostly low. A wire that
     * is stuck low on DB5 turns any letters into capitals.
     */
    private double idleBits() {
        int pulses = Byte.SIZE / ones.length;
        double samples = Math.max(1, pulses * pairs.size());
        return Arrays.stream(ones)
                .mapToDouble(high -> Math.abs(2 * high / samples - 1))
                .map(bias -> pulses * Math.pow(Math.min(1, bias / IDLE_BIAS), 4))
                .sum();
    }

    private double share() {
        return (double) MOST_PAIRS / Math.max(MOST_PAIRS, pairs.size());
    }

    /** A word keeps its case, vowels and consonants tend to take turns, and digits come together. */
    private static double westernGain(int before, int code) {
        if (!isLetter(before) || !isLetter(code)) {
            return WESTERN[code] + (isDigit(before) && isDigit(code) ? DIGIT_FOLLOWS : 0);
        }
        double turns = isVowel(before) != isVowel(code) ? TAKES_TURNS : isVowel(code) ? TWO_VOWELS : TWO_CONSONANTS;
        if (code >= 'a') {
            return WESTERN[code] + turns;
        }
        return turns + (before >= 'a' ? WESTERN[code] + CAPITAL_IN_WORD : WESTERN[Character.toLowerCase(code)]);
    }

    private static boolean isLetter(int code) {
        return code <= 'z' && Character.isLetter(code);
    }

    private static boolean isDigit(int code) {
        return code >= '0' && code <= '9';
    }

    private static boolean isVowel(int letter) {
        return "aeiouyAEIOUY".indexOf(letter) >= 0;
    }

    private static double[] alphabet(String regex) {
        Pattern pattern = Pattern.compile(regex);
        var members = new BitSet();
        IntStream.range(0, CODES)
                .filter(code -> pattern.matcher(Character.toString(code)).matches())
                .forEach(members::set);
        return gains(code -> -Math.log(STRAYS / CODES + (members.get(code) ? (1 - STRAYS) / members.cardinality() : 0))
                / Math.log(2));
    }

    private static double[] gains(IntToDoubleFunction cost) {
        return IntStream.range(0, CODES)
                .mapToDouble(code -> Byte.SIZE - cost.applyAsDouble(code))
                .toArray();
    }
}
