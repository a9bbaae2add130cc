package lcdlab.core.chip;

/** What RS and R/W ask for. */
public enum Access {
    INSTRUCTION(0),
    WRITE_DATA(Pins.RS),
    READ_STATUS(Pins.RW),
    READ_DATA(Pins.RS | Pins.RW);

    /** The pins that choose the access. */
    public static final int CONTROL = Pins.RS | Pins.RW;

    private final int pins;

    Access(int pins) {
        this.pins = pins;
    }

    public static Access of(int pins) {
        if (Pins.high(pins, Pins.RW)) {
            return Pins.high(pins, Pins.RS) ? READ_DATA : READ_STATUS;
        }
        return Pins.high(pins, Pins.RS) ? WRITE_DATA : INSTRUCTION;
    }

    /** The levels of RS and R/W. */
    public int pins() {
        return pins;
    }

    public boolean isRead() {
        return Pins.high(pins, Pins.RW);
    }
}
