package lcdlab.core.chip;

/** The levels of all of a module's pins as one {@code int}, so that a pin change allocates nothing. */
public final class Pins {
    /** DB7 to DB0. */
    public static final int DB = 0xFF;

    /** DB3 to DB0, which float high with 4-bit visible. */
    public static final int LOW_NIBBLE = 0x0F;

    public static final int RS = 1 << 8;
    public static final int RW = 1 << 9;

    /** E, or E1 of a 40x4. */
    public static final int E = 1 << 10;

    /** The second enable line of a 40x4. */
    public static final int E2 = 1 << 11;

    public static final int ENABLES = E | E2;

    /** The supply is on. */
    public static final int VDD = 1 << 12;

    /** Beside {@link #VDD}: the supply rose too slowly for the power-on reset. */
    public static final int SLOW_RISE = 1 << 13;

    /** A backpack has switched the backlight off. */
    public static final int BACKLIGHT_OFF = 1 << 14;

    // As E falls in a simulation: the pins whose level was unknown. The bits below these hold a backpack's port.
    public static final int UNKNOWN_LOW_NIBBLE = 1 << 24;
    public static final int UNKNOWN_HIGH_NIBBLE = 1 << 25;
    public static final int UNKNOWN_RS = 1 << 26;
    public static final int UNKNOWN_RW = 1 << 27;
    public static final int UNKNOWN_E = 1 << 28;
    public static final int UNKNOWN = 0x1F << 24;

    private Pins() {}

    /** The levels with the pins in {@code mask} taken from {@code levels}. */
    public static int with(int pins, int mask, int levels) {
        return (pins & ~mask) | (levels & mask);
    }

    /** Whether any pin in {@code mask} is high. */
    public static boolean high(int pins, int mask) {
        return (pins & mask) != 0;
    }

    /** The enable line of a controller, counted from 0. */
    public static int enable(int controller) {
        return E << controller;
    }
}
