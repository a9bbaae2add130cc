package lcdlab.core.chip;

/** The state of the chip at time zero. All but the first are for captures, which begin whenever the trigger fired. */
public enum Start {
    /** Power comes on at time zero. */
    COLD("cold"),
    /** Long past the power-on reset, and not yet initialised. */
    WARM("warm"),
    /** Already initialised for the module, with the display on and an 8-bit bus. */
    RUNNING_8_BIT("8-bit"),
    /** The same, with a 4-bit bus. */
    RUNNING_4_BIT("4-bit"),
    /** The same, between the two nibbles of a byte, which is therefore unknown and dropped. */
    MID_BYTE("mid-byte");

    private final String id;

    Start(String id) {
        this.id = id;
    }

    /** The name in scripts. */
    public String id() {
        return id;
    }
}
