package lcdlab.core.mcu;

/** The bits of an instruction that say which one it is. */
public record OpcodeBits(int mask, int bits) {
    /** Reads a pattern such as {@code 1100 xxxx}, in which x is a bit of an operand. */
    public static OpcodeBits of(String pattern) {
        String digits = pattern.replace(" ", "");
        return new OpcodeBits(
                Integer.parseInt(digits.replace('0', '1').replace('x', '0'), 2),
                Integer.parseInt(digits.replace('x', '0'), 2));
    }

    public boolean match(int word) {
        return (word & mask) == bits;
    }
}
