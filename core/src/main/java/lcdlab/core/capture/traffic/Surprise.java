package lcdlab.core.capture.traffic;

import java.util.Arrays;

/**
 * How unexpected each byte is from a display's driver, in bits: 8 would be pure chance. The weights are estimates of
 * what drivers send, not measurements; they only have to tell sense from scrambled bits.
 */
final class Surprise {
    /** Letters from the most to the least frequent in Western languages. */
    private static final String LETTERS = "etaoinrslhdcumpgfbwyvkzxjq";

    private static final double[] INSTRUCTIONS = bits(instructionWeights());
    private static final double[] CHARACTERS = bits(characterWeights());

    private Surprise() {}

    static double instruction(int value) {
        return INSTRUCTIONS[value];
    }

    static double data(int value, boolean toCgram) {
        return !toCgram ? CHARACTERS[value] : value < 0x20 ? 5.2 : CHARACTERS[value] + 3;
    }

    /** An instruction that is one pulse of a 4-bit bus, as only those of the wake-up should be. */
    static double loneNibble(int nibble) {
        return nibble == 0x3 ? 2 : nibble == 0x2 ? 3 : 12;
    }

    /** Whether data goes to CGRAM after this instruction. */
    static boolean toCgram(int instruction, boolean before) {
        return instruction >= 0x40 ? instruction < 0x80 : before && instruction > 0x03;
    }

    private static double[] instructionWeights() {
        double[] weights = new double[256];
        Arrays.fill(weights, 0.02);
        for (int line : new int[] {0x80, 0xC0}) {
            Arrays.fill(weights, line, line + 40, 0.1);
            Arrays.fill(weights, line, line + 16, 0.45);
        }
        set(weights, 9, 0x01, 0x80, 0xC0);
        set(weights, 7, 0x06, 0x0C, 0x28, 0x38);
        set(weights, 2.5, 0x02, 0x08, 0x0E, 0x0F, 0x30, 0x94, 0xD4);
        set(weights, 1.5, 0x18, 0x1C, 0x20, 0x40);
        set(weights, 0.5, 0x04, 0x07, 0x0D, 0x10, 0x14, 0x90, 0xD0, 0x48, 0x50, 0x58, 0x60, 0x68, 0x70, 0x78);
        set(weights, 0.2, 0x03, 0x05, 0x24, 0x2C, 0x34, 0x3C, 0x3F);
        return weights;
    }

    private static double[] characterWeights() {
        double[] weights = new double[256];
        Arrays.fill(weights, 0.012);
        Arrays.fill(weights, 0, 8, 0.2);
        Arrays.fill(weights, '!', '~', 0.08);
        Arrays.fill(weights, '0', '9' + 1, 1.3);
        for (int rank = 0; rank < LETTERS.length(); rank++) {
            double weight = 4.6 * Math.pow(0.9, rank);
            weights[LETTERS.charAt(rank)] = weight;
            weights[Character.toUpperCase(LETTERS.charAt(rank))] = 0.1 + weight / 3;
        }
        set(weights, 12, ' ');
        set(weights, 0.7, '.', ':', '!', ',', '-', '=');
        set(weights, 0.25, '%', '/', '?', '>', '*', 0xDF, 0xFF);
        return weights;
    }

    private static void set(double[] weights, double weight, int... values) {
        for (int value : values) {
            weights[value] = weight;
        }
    }

    private static double[] bits(double[] weights) {
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights)
                .map(weight -> Math.log(total / weight) / Math.log(2))
                .toArray();
    }
}
