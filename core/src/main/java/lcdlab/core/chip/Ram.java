package lcdlab.core.chip;

/** The two memories that the address counter can point into. */
public enum Ram {
    DDRAM,
    CGRAM;

    /** The instruction that points AC into this memory. */
    public Opcode setAddress() {
        return this == CGRAM ? Opcode.SET_CGRAM_ADDRESS : Opcode.SET_DDRAM_ADDRESS;
    }
}
