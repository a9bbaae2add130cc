package lcdlab.core.doctor.bus;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.doctor.history.ControllerHistory;
import lcdlab.core.driver.ByteCosts;
import lcdlab.core.font.Rom;

/**
 * How likely each byte is after the one before. It knows only kinds of character, such as that a vowel often follows a
 * consonant, so it fits any language in Latin letters. The figures are estimates, not measurements.
 */
final class TextModel {
    /** What the byte before was. */
    enum Context {
        INSTRUCTION(2, 8, 10, 38, 17, 10, 6, 6, 3, 0.3),
        SMALL_VOWEL(10, 62, 0.2, 0.4, 1, 17, 7, 0.3, 1.5, 0.1),
        SMALL_CONSONANT(48, 24, 0.2, 0.4, 1, 16, 8, 0.3, 1.5, 0.1),
        CAPITAL_VOWEL(3, 35, 5, 38, 2, 10, 5, 0.3, 1, 0.1),
        CAPITAL_CONSONANT(36, 11, 18, 12, 3, 10, 8, 0.3, 1, 0.1),
        DIGIT(0.3, 3, 0.6, 4, 50, 16, 22, 1, 3, 0.1),
        SPACE(5, 17, 4, 17, 17, 33, 4, 2, 1.5, 0.1),
        PUNCTUATION(0.7, 3, 1, 5, 32, 38, 18, 1, 1, 0.1),
        GLYPH(0.5, 2, 0.5, 6, 3, 28, 2, 55, 2, 0.3),
        NOT_ASCII(5, 8, 0.5, 6, 2, 12, 3, 1, 60, 2),
        SELDOM_USED(5, 5, 8, 10, 5, 15, 3, 4, 15, 30),
        /** AC points into CGRAM. */
        DOT_ROW,
        /** A DDRAM address has just been set. */
        ADDRESS(INSTRUCTION.next),
        /** Nothing has come yet, or only lone nibbles. */
        WAKE_UP(INSTRUCTION.next);

        /** Out of a hundred characters that follow, how many are of each kind from small vowels to seldom used codes. */
        @SuppressWarnings("ImmutableEnumChecker") // It is never written.
        private final double[] next;

        Context(double... next) {
            this.next = next;
        }
    }

    static final List<Context> CONTEXTS = List.of(Context.values());

    private static final double OUT_OF_PLACE = 1.0 / 16;
    private static final Context[] KINDS =
            IntStream.range(0, 256).mapToObj(TextModel::kind).toArray(Context[]::new);
    private static final double[][] DATA =
            CONTEXTS.stream().map(TextModel::chances).toArray(double[][]::new);
    private static final double[] INSTRUCTIONS = IntStream.range(0, 256)
            .mapToDouble(value -> chance(ByteCosts.instruction(value)))
            .toArray();

    private TextModel() {}

    /** A cost in bits as a probability. */
    static double chance(double bits) {
        return Math.pow(2, -bits);
    }

    static double chance(Context before, boolean data, int value) {
        if (data) {
            return DATA[before.ordinal()][value];
        }
        // Text follows an address, and a function set follows a wake-up.
        boolean outOfPlace = before == Context.ADDRESS
                || (before == Context.WAKE_UP && (value == 0 || Opcode.of(value) != Opcode.FUNCTION_SET));
        return INSTRUCTIONS[value] * (outOfPlace ? OUT_OF_PLACE : 1);
    }

    static Context after(Context before, boolean data, int value) {
        Ram ram = before == Context.DOT_ROW ? Ram.CGRAM : Ram.DDRAM;
        if (!data && value != 0) {
            ram = Opcode.of(value).ramAfter(ram);
        }
        return ram == Ram.CGRAM
                ? Context.DOT_ROW
                : data ? KINDS[value] : value >= Opcode.SET_DDRAM_ADDRESS.bit() ? Context.ADDRESS : Context.INSTRUCTION;
    }

    private static double[] chances(Context before) {
        if (before == Context.DOT_ROW) {
            return IntStream.range(0, 256)
                    .mapToDouble(code -> chance(ByteCosts.data(code, Ram.CGRAM)))
                    .toArray();
        }
        double[] ofKind = new double[CONTEXTS.size()];
        IntStream.range(0, 256)
                .forEach(code -> ofKind[KINDS[code].ordinal()] += chance(ByteCosts.data(code, Ram.DDRAM)));
        double all = Arrays.stream(before.next).sum();
        return IntStream.range(0, 256)
                .mapToDouble(code -> before.next[KINDS[code].ordinal() - 1]
                        / all
                        * chance(ByteCosts.data(code, Ram.DDRAM))
                        / ofKind[KINDS[code].ordinal()])
                .toArray();
    }

    private static Context kind(int code) {
        if (code < Rom.FIRST_CODE || code == 0xFF) {
            return Context.GLYPH;
        }
        if (!ControllerHistory.isPrintable(code)) {
            return code > 0xA0 ? Context.NOT_ASCII : code == 0x7F ? Context.PUNCTUATION : Context.SELDOM_USED;
        }
        if (Character.isLetter(code)) {
            boolean vowel = "aeiouy".indexOf(Character.toLowerCase(code)) >= 0;
            return Character.isLowerCase(code)
                    ? (vowel ? Context.SMALL_VOWEL : Context.SMALL_CONSONANT)
                    : (vowel ? Context.CAPITAL_VOWEL : Context.CAPITAL_CONSONANT);
        }
        return Character.isDigit(code) ? Context.DIGIT : code == ' ' ? Context.SPACE : Context.PUNCTUATION;
    }
}
