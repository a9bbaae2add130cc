package lcdlab.core.chip;

import java.util.List;

/** What RS and R/W ask for. */
public enum Access {
    INSTRUCTION(0),
    WRITE_DATA(Pins.RS),
    READ_STATUS(Pins.RW),
    READ_DATA(Pins.RS | Pins.RW);

    /** The pins that choose the access. */
    public static final int CONTROL = Pins.RS | Pins.RW;

    private static final List<Access> ALL = List.of(values());

    private final int pins;

    Access(int pins) {
        this.pins = pins;
    }

    public static Access of(int pins) {
        return ALL.get((pins & CONTROL) / Pins.RS);
    }

    /** The levels of RS and R/W. */
    public int pins() {
        return pins;
    }

    public boolean isRead() {
        return Pins.high(pins, Pins.RW);
    }
}
