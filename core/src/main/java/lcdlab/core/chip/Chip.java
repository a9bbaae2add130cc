package lcdlab.core.chip;

import java.util.List;
import lcdlab.core.units.Units;

/** A controller as fitted to a board: its make, its oscillator and its supply. All times are nanoseconds. */
public record Chip(ChipModel model, int clockHertz, int supplyMillivolts) {
    private static final int NOMINAL_HERTZ = 270_000;
    private static final long BLINK_CLOCKS = 102_400;

    public static final Chip DEFAULT = new Chip(ChipModel.HD44780, NOMINAL_HERTZ, 5_000);

    /** The waits before each of the three 0x3 that initialise by instruction. BF cannot be read yet. */
    public static final List<Long> WAKE_UP_WAITS = List.of(15_000_000L, 4_100_000L, 100_000L);

    public Chip withModel(ChipModel model) {
        return new Chip(model, clockHertz, supplyMillivolts);
    }

    public Chip withClock(int hertz) {
        return new Chip(model, hertz, supplyMillivolts);
    }

    public Chip withSupply(int millivolts) {
        return new Chip(model, clockHertz, millivolts);
    }

    /** How long the power-on reset keeps the chip busy. It alone does not depend on the clock. */
    public long resetTime() {
        return model.reset;
    }

    public long clearOrHomeTime() {
        return scaled(model.clearOrHome);
    }

    public long instructionTime() {
        return scaled(model.instruction);
    }

    public long dataTime() {
        return scaled(model.data);
    }

    /** tADD: how long after BF falls the address counter moves. */
    public long addressUpdateTime() {
        return scaled(model.addressUpdate);
    }

    /** How long the blinking cursor shows the glyph, and then the block. */
    public long blinkTime() {
        return BLINK_CLOCKS * Units.SECOND / clockHertz;
    }

    private long scaled(long nominal) {
        return Math.round((double) nominal * NOMINAL_HERTZ / clockHertz);
    }
}
