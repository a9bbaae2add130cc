package lcdlab.core.chip;

import lcdlab.core.wording.Words;

/** A named bit of an instruction. */
public enum Flag {
    I_D(Opcode.ENTRY_MODE_SET, 0x02),
    S(Opcode.ENTRY_MODE_SET, 0x01),
    D(Opcode.DISPLAY_CONTROL, 0x04),
    C(Opcode.DISPLAY_CONTROL, 0x02),
    B(Opcode.DISPLAY_CONTROL, 0x01),
    S_C(Opcode.CURSOR_OR_DISPLAY_SHIFT, 0x08),
    R_L(Opcode.CURSOR_OR_DISPLAY_SHIFT, 0x04),
    DL(Opcode.FUNCTION_SET, 0x10),
    N(Opcode.FUNCTION_SET, 0x08),
    F(Opcode.FUNCTION_SET, 0x04);

    private static final Words WORDS = Words.of(Flag.class);

    private final Opcode opcode;
    private final int bit;

    Flag(Opcode opcode, int bit) {
        this.opcode = opcode;
        this.bit = bit;
    }

    public Opcode opcode() {
        return opcode;
    }

    public int bit() {
        return bit;
    }

    /** Whether this bit is 1 in an instruction byte. */
    public boolean in(int value) {
        return (value & bit) != 0;
    }

    /** The datasheet's name: {@code I/D}. */
    public String symbol() {
        return name().replace('_', '/');
    }

    /** What the bit means at this level, in a few words. */
    public String meaning(boolean set) {
        return WORDS.get("flag." + Words.key(this) + (set ? ".1" : ".0"));
    }

    /** A sentence or two on what the bit controls. */
    public String explanation() {
        return WORDS.get("flag." + Words.key(this));
    }
}
