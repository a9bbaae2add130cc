package lcdlab.core.chip;

/** Which addresses exist, and how the address counter runs through them. */
public final class Addresses {
    public static final int DDRAM_SIZE = 80;
    public static final int CGRAM_SIZE = 64;

    /** Where the second line starts when N = 1. */
    public static final int SECOND_LINE = 0x40;

    private static final int HALF = DDRAM_SIZE / 2;
    private static final int HOLE_START = 0x30;
    private static final int HOLE_END = 0x37;

    private Addresses() {}

    /** The cells in one line: 40 of two lines, or 80 of one. */
    public static int lineLength(boolean twoLines) {
        return twoLines ? HALF : DDRAM_SIZE;
    }

    /** Whether a DDRAM address has a byte behind it. */
    public static boolean exists(int address, boolean twoLines) {
        int first = twoLines && address >= SECOND_LINE ? SECOND_LINE : 0;
        return address >= 0 && address - first < lineLength(twoLines);
    }

    /** Where AC ends up when it is given any seven bits. The gap between the lines was measured on a real 16x2. */
    static int land(int address, boolean twoLines) {
        if (exists(address, twoLines) || (address >= HOLE_START && address <= HOLE_END)) {
            return address;
        }
        return address < SECOND_LINE ? SECOND_LINE : 0;
    }

    /** The address after, or before, this one. */
    public static int next(Ram ram, int address, boolean increment, boolean twoLines) {
        if (ram == Ram.CGRAM) {
            return (address + (increment ? 1 : -1)) & (CGRAM_SIZE - 1);
        }
        if (increment) {
            return land(address + 1, twoLines);
        }
        if (address == 0) {
            return twoLines ? SECOND_LINE + HALF - 1 : DDRAM_SIZE - 1;
        }
        return twoLines && (address == SECOND_LINE || address == HOLE_START) ? HALF - 1 : address - 1;
    }

    /**
     * Which of the 80 bytes an existing DDRAM address is. An address that exists for both values of N is the same byte
     * for both; 0x28-0x3F of one line share their bytes with 0x50-0x67 of two.
     */
    public static int index(int address) {
        return address < DDRAM_SIZE ? address : address - HALF;
    }
}
