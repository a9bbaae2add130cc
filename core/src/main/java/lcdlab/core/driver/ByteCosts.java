package lcdlab.core.driver;

import java.util.Arrays;
import lcdlab.core.chip.Addresses;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;

/**
 * How unlikely each byte is from a display's driver, in bits: a random byte costs 8. The weights are estimates of what
 * drivers send, not measurements. They only have to tell a real program from scrambled bits.
 */
public final class ByteCosts {
    /** Letters from the most to the least frequent in Western languages. */
    private static final String LETTERS = "etaoinrslhdcumpgfbwyvkzxjq";

    // How often drivers send an instruction, as relative weights.
    private static final double MOST_USUAL = 9;
    private static final double IN_EVERY_SET_UP = 7;
    private static final double COMMON = 2.5;
    private static final double OCCASIONAL = 1.5;
    private static final double RARE = 0.5;
    private static final double VISIBLE_ADDRESS = 0.45;
    private static final double ODD = 0.2;
    private static final double OTHER_ADDRESS = 0.1;
    private static final double NONSENSE = 0.02;

    // Costs in bits.
    private static final double DOT_ROW = 5.2;
    private static final double TEXT_IN_CGRAM = 3;
    private static final double WAKE_UP_NIBBLE = 2;
    private static final double FOUR_BITS_NIBBLE = 3;
    private static final double OTHER_LONE_NIBBLE = 12;

    private static final int GLYPH_BYTES = 8;
    /** How many values a row of five dots has. */
    public static final int DOT_ROWS = 1 << 5;

    private static final double[] INSTRUCTIONS = bits(instructionWeights());
    private static final double[] CHARACTERS = bits(characterWeights());

    private ByteCosts() {}

    public static double instruction(int value) {
        return INSTRUCTIONS[value];
    }

    public static double data(int value, Ram ram) {
        return ram == Ram.DDRAM ? CHARACTERS[value] : value < DOT_ROWS ? DOT_ROW : CHARACTERS[value] + TEXT_IN_CGRAM;
    }

    /** An instruction that is one pulse of a 4-bit bus, as only those of the wake-up should be. */
    public static double loneNibble(int nibble) {
        return nibble == Routines.WAKE_UP
                ? WAKE_UP_NIBBLE
                : nibble == Routines.FOUR_BITS ? FOUR_BITS_NIBBLE : OTHER_LONE_NIBBLE;
    }

    private static double[] instructionWeights() {
        double[] weights = new double[256];
        Arrays.fill(weights, NONSENSE);
        for (int row = 1; row <= 2; row++) {
            int start = rowStart(Geometry.M16X2, row);
            Arrays.fill(weights, start, start + Addresses.lineLength(true), OTHER_ADDRESS);
            Arrays.fill(weights, start, start + Geometry.M16X2.columns(), VISIBLE_ADDRESS);
            set(weights, MOST_USUAL, start);
            set(weights, COMMON, rowStart(Geometry.M20X4, row + 2));
            set(weights, RARE, rowStart(Geometry.M16X4, row + 2));
        }
        for (int address = 0; address < Addresses.CGRAM_SIZE; address += GLYPH_BYTES) {
            set(weights, address == 0 ? OCCASIONAL : RARE, Opcode.SET_CGRAM_ADDRESS.bit() | address);
        }
        Opcode entry = Opcode.ENTRY_MODE_SET;
        Opcode display = Opcode.DISPLAY_CONTROL;
        Opcode shift = Opcode.CURSOR_OR_DISPLAY_SHIFT;
        Opcode function = Opcode.FUNCTION_SET;
        set(weights, MOST_USUAL, Opcode.CLEAR_DISPLAY.with());
        set(weights, IN_EVERY_SET_UP, entry.with(Flag.I_D), display.with(Flag.D));
        set(weights, IN_EVERY_SET_UP, function.with(Flag.N), function.with(Flag.DL, Flag.N));
        set(weights, COMMON, Opcode.RETURN_HOME.with(), function.with(Flag.DL), display.with());
        set(weights, COMMON, display.with(Flag.D, Flag.C), display.with(Flag.D, Flag.C, Flag.B));
        set(weights, OCCASIONAL, shift.with(Flag.S_C), shift.with(Flag.S_C, Flag.R_L), function.with());
        set(weights, RARE, entry.with(), entry.with(Flag.I_D, Flag.S), display.with(Flag.D, Flag.B));
        set(weights, RARE, shift.with(), shift.with(Flag.R_L));
        set(weights, ODD, entry.with(Flag.S), function.with(Flag.F), function.with(Flag.N, Flag.F));
        set(weights, ODD, function.with(Flag.DL, Flag.F), function.with(Flag.DL, Flag.N, Flag.F));
        // The wake-up nibble, sent as a whole byte or with DB3-DB0 floating high.
        set(weights, ODD, Routines.WAKE_UP, (Routines.WAKE_UP << 4) | Pins.LOW_NIBBLE);
        return weights;
    }

    private static int rowStart(Geometry geometry, int row) {
        return Opcode.SET_DDRAM_ADDRESS.bit() | geometry.homeAddress(new Cell(row, 1));
    }

    /** Roughly how many of a hundred characters each code is: spaces, then letters, digits and punctuation. */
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
