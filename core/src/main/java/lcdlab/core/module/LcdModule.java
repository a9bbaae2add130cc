package lcdlab.core.module;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import lcdlab.core.chip.Controller;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Pins;
import org.jspecify.annotations.Nullable;

/** A module, seen from its pins. At time zero it has power, and its other pins are low. */
public final class LcdModule implements Bus {
    private final Setup setup;
    private final Controller first;
    private final @Nullable Controller second;
    private int pins = Pins.VDD;
    private long lastChange;

    public LcdModule(Setup setup, Observer observer) {
        this(
                index -> new Controller(
                        index, setup.chip(), setup.geometry().visibleCells(), setup.assumptions(), observer),
                setup);
    }

    private LcdModule(IntFunction<Controller> controllers, Setup setup) {
        this.setup = setup;
        this.first = controllers.apply(0);
        this.second = setup.geometry().controllers() == 2 ? controllers.apply(1) : null;
    }

    /** An independent module in the same state. Its set-up must {@linkplain Setup#behavesLike behave like} this one. */
    public LcdModule copy(Setup setup, Observer observer) {
        var copy = new LcdModule(index -> controller(index).copy(observer), setup);
        copy.pins = pins;
        copy.lastChange = lastChange;
        return copy;
    }

    @Override
    public void drive(long time, int pins) {
        if (time < lastChange) {
            throw new IllegalArgumentException("time runs backwards: " + time + " ns after " + lastChange + " ns");
        }
        lastChange = time;
        this.pins = pins;
        first.drive(time, pins);
        if (second != null) {
            second.drive(time, pins);
        }
    }

    @Override
    public LcdModule module() {
        return this;
    }

    public Setup setup() {
        return setup;
    }

    /** The levels that the host has set. */
    public int pins() {
        return pins;
    }

    /** The levels on DB: the chip's while it is being read, and otherwise the host's. Where two chips differ, low wins. */
    public int dataBus(long time) {
        boolean secondDrives = second != null && second.drivesBus();
        if (!first.drivesBus() && !secondDrives) {
            return Pins.high(pins, Pins.RW) && Pins.high(pins, Pins.ENABLES) ? Pins.DB : pins & Pins.DB;
        }
        return (first.drivesBus() ? first.output(time) : Pins.DB)
                & (secondDrives ? controller(1).output(time) : Pins.DB);
    }

    /** What reading the backpack's port gives. */
    public int readPort(long time) {
        return setup.backpack().read(Backpack.port(pins).orElse(0xFF), dataBus(time));
    }

    /** The byte of the read that these enable lines completed by falling, if they completed one. */
    public OptionalInt completedRead(int fallen) {
        if (Pins.high(fallen, Pins.E)) {
            return first.completedRead();
        }
        return second != null && Pins.high(fallen, Pins.E2) ? second.completedRead() : OptionalInt.empty();
    }

    /** When BF has fallen and AC has moved in the controllers on these enable lines. */
    public long readyAt(int enables) {
        long ready = Pins.high(enables, Pins.E) ? first.readyAt() : 0;
        return second != null && Pins.high(enables, Pins.E2) ? Math.max(ready, second.readyAt()) : ready;
    }

    /** When no controller is busy any more. */
    public long busyUntil() {
        return second == null ? first.busyUntil() : Math.max(first.busyUntil(), second.busyUntil());
    }

    /** The module as it is at a time that is not before its latest pin change. */
    public Snapshot snapshot(long time) {
        List<ControllerState> states =
                second == null ? List.of(first.state(time)) : List.of(first.state(time), second.state(time));
        return new Snapshot(setup, time, Pins.with(pins, Pins.DB, dataBus(time)), states);
    }

    private Controller controller(int index) {
        return index == 0 ? first : Objects.requireNonNull(second);
    }
}
