package lcdlab.core.mcu.avr;

/** The status register, and the arithmetic that sets its flags. Each operation gives its 8-bit or 16-bit result. */
final class Sreg {
    static final int C = 1;
    static final int Z = 2;
    static final int T = 0x40;
    static final int I = 0x80;
    private static final int H = 0x20;

    int bits;

    int carry() {
        return bits & C;
    }

    int add(int a, int b, int carry) {
        int sum = a + b + carry;
        return arithmetic(a ^ b ^ sum, sum, (a ^ sum) & (b ^ sum));
    }

    int subtract(int a, int b) {
        int difference = a - b;
        return arithmetic(a ^ b ^ difference, difference, (a ^ b) & (a ^ difference));
    }

    /** Z can only be cleared, so that it tells of all the bytes of a longer number. */
    int subtractWithCarry(int a, int b) {
        int keep = bits | ~Z;
        int difference = a - b - carry();
        int result = arithmetic(a ^ b ^ difference, difference, (a ^ b) & (a ^ difference));
        bits &= keep;
        return result;
    }

    int logic(int result) {
        return withOverflow(result, false);
    }

    int withOverflow(int result, boolean overflow) {
        bits = (bits & (I | T | H | C)) | signs(result, result >> 7, overflow ? 1 : 0);
        return result;
    }

    /** Shifts right, with a new bit 7. */
    int shift(int value, int top) {
        int result = (value >> 1) | top;
        bits = (bits & (I | T | H)) | signs(result, result >> 7, (result >> 7) ^ (value & 1)) | (value & 1);
        return result;
    }

    /** Adds a constant to a 16-bit value. The constant is negative for SBIW. */
    int addToWord(int value, int constant) {
        int sum = value + constant;
        int result = sum & 0xFFFF;
        int overflow = (((value ^ sum) & (constant ^ sum)) >> 15) & 1;
        bits = (bits & (I | T | H)) | signs(result, result >> 15, overflow) | ((sum >> 16) & C);
        return result;
    }

    /** The fractional multiplications shift their product left by one. */
    int product(int product, int shift) {
        int result = (product << shift) & 0xFFFF;
        bits = (bits & ~(Z | C)) | (result == 0 ? Z : 0) | ((product >> 15) & C);
        return result;
    }

    private int arithmetic(int carries, int full, int overflows) {
        int result = full & 0xFF;
        bits = (bits & (I | T))
                | ((carries << 1) & H)
                | signs(result, result >> 7, (overflows >> 7) & 1)
                | ((full >> 8) & C);
        return result;
    }

    /** S, V, N and Z. */
    private static int signs(int result, int negative, int overflow) {
        return ((negative ^ overflow) << 4) | (overflow << 3) | (negative << 2) | (((result - 1) >> 31) & Z);
    }
}
