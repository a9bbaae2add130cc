package lcdlab.core.chip;

import java.util.Optional;

/** Finds the pulses of E in a series of pin changes. */
public final class PulseFinder {
    private final int enables;
    private int position;
    private int pins;
    private int previousEnd;
    private int previousData;
    private int rose;
    private int dataBeforeRise;

    /** Watches some enable lines, from a position at which the pins have these levels. */
    public PulseFinder(int enables, int position, int pins) {
        this.enables = enables;
        this.position = position;
        this.pins = pins;
        previousEnd = position;
        rose = position;
        previousData = pins & Pins.DB;
        dataBeforeRise = previousData;
    }

    /** Takes the next pin change, and gives the pulse that it ends, if it ends one. */
    public Optional<Pulse> next(long time, int levels) {
        int before = pins;
        int data = before & Pins.DB;
        pins = levels;
        position++;
        Optional<Pulse> ended = Optional.empty();
        if (Pins.high(before & ~levels, enables)) {
            boolean freshData = data == dataBeforeRise && data != previousData;
            ended = Optional.of(new Pulse(previousEnd, rose, position, time, before, freshData));
            previousData = data;
        }
        if (Pins.high(levels & ~before, enables)) {
            rose = position;
            dataBeforeRise = data;
        }
        if (Pins.high(before & ~levels, Pins.ENABLES)) {
            previousEnd = position;
        }
        return ended;
    }
}
