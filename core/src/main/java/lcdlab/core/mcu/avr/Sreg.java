package lcdlab.core.mcu.avr;

/** The status register, and the arithmetic that sets its flags. Each operation gives its 8-bit or 16-bit result. */
final class Sreg {
    static final int C = 1;
    static final int Z = 2;
    static final int T = 0x40;
    static final int I = 0x80;
    private static final int H = 0x20;

    /** The flags of a sum or a difference, by the carries into its bits 7 and 4, and by its own nine bits. */
    private static final byte[] ARITHMETIC = arithmeticFlags();

    int bits;

    int carry() {
        return bits & C;
    }

    int add(int a, int b, int carry) {
        int sum = a + b + carry;
        return arithmetic(a ^ b ^ sum, sum);
    }

    int subtract(int a, int b) {
        int difference = a - b;
        return arithmetic(a ^ b ^ difference, difference);
    }

    /** Z can only be cleared, so that it tells of all the bytes of a longer number. */
    int subtractWithCarry(int a, int b) {
        int keep = bits | ~Z;
        int difference = a - b - carry();
        int result = arithmetic(a ^ b ^ difference, difference);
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

    private int arithmetic(int carries, int full) {
        bits = (bits & (I | T)) | ARITHMETIC[((carries & 0x90) << 5) | (full & 0x1FF)];
        return full & 0xFF;
    }

    /** V is set if the carries into and out of bit 7 differ. */
    private static byte[] arithmeticFlags() {
        byte[] flags = new byte[0x2000];
        for (int index = 0; index < flags.length; index++) {
            int carry = (index >> 8) & C;
            flags[index] =
                    (byte) (((index >> 4) & H) | signs(index & 0xFF, (index >> 7) & 1, (index >> 12) ^ carry) | carry);
        }
        return flags;
    }

    /** S, V, N and Z. */
    private static int signs(int result, int negative, int overflow) {
        return ((negative ^ overflow) << 4) | (overflow << 3) | (negative << 2) | (((result - 1) >> 31) & Z);
    }
}
