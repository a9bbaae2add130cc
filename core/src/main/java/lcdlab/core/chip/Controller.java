package lcdlab.core.chip;

import java.util.OptionalInt;
import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;

/** One HD44780, seen from its pins: turns pulses of E into bytes, and drives DB during a read. */
public final class Controller {
    private static final int HIGH_NIBBLE = 0xF0;
    private static final long NOT_BUSY = -1;
    private static final int NO_READ = -1;

    /** With this half waiting, the wake-up needs all three of its 0x3, and the first makes a harmless instruction. */
    private static final int JUNK_HALF = 0x50;

    /** The nibble flip-flop. */
    private enum Half {
        NONE,
        RECEIVED,
        /** Set by a failed reset, so there is no first RS and R/W to compare. */
        JUNK,
        /** Sent before a capture began. */
        UNSEEN
    }

    private final int index;
    private final int enable;
    private final Chip chip;
    private final VisibleCells visible;
    private final Assumptions assumptions;
    private final Observer observer;
    private final BusTiming timing;

    private Executor executor;
    private int pins = Pins.VDD;
    private Half half = Half.NONE;
    private int firstHalf;
    private long byteStarted;
    private long metBusyAt = NOT_BUSY;
    private int lastRead = NO_READ;

    /** The lines that DL makes the chip look at, kept here because every pin change needs them. */
    private int dataLines;

    /** A controller at time zero, powered, with its other pins low. {@code index} 0 listens to E, and 1 to E2. */
    public Controller(int index, Chip chip, VisibleCells visible, Assumptions assumptions, Observer observer) {
        this.index = index;
        this.enable = Pins.enable(index);
        this.chip = chip;
        this.visible = visible;
        this.assumptions = assumptions;
        this.observer = observer;
        this.timing = new BusTiming(chip, assumptions, observer);
        Start start = assumptions.start();
        restart(registersAt(start, visible), start == Start.COLD ? 0 : BusTiming.LONG_AGO);
        if (start == Start.COLD) {
            executor.reset(0, chip.resetTime());
        } else if (start == Start.MID_BYTE) {
            half = Half.UNSEEN;
        }
    }

    private static Registers registersAt(Start start, VisibleCells visible) {
        var registers = new Registers();
        if (start != Start.COLD && start != Start.WARM) {
            registers.functionSet = Opcode.FUNCTION_SET.bit()
                    | (start == Start.RUNNING_8_BIT ? Flag.DL.bit() : 0)
                    | (visible.secondLine() > 0 ? Flag.N.bit() : 0);
            registers.displayControl = Opcode.DISPLAY_CONTROL.with(Flag.D);
            registers.cgramUnknown = true;
        }
        return registers;
    }

    /** An independent controller in the same state, which reports to another observer. */
    public Controller copy(Observer observer) {
        var copy = new Controller(index, chip, visible, assumptions, observer);
        copy.restart(new Registers(executor.registers), 0);
        copy.executor.copyFrom(executor);
        copy.timing.copyFrom(timing);
        copy.pins = pins;
        copy.half = half;
        copy.firstHalf = firstHalf;
        copy.byteStarted = byteStarted;
        copy.metBusyAt = metBusyAt;
        copy.lastRead = lastRead;
        return copy;
    }

    /** Sets every pin at one instant. Time must not run backwards. */
    public void drive(long time, int levels) {
        int before = pins;
        int changed = before ^ levels;
        pins = levels;
        if (!Pins.high(before & levels, Pins.VDD)) {
            unpowered(time, before);
            return;
        }
        // A byte can change DL, but the other pins of this instant still count as they did before it.
        int lines = dataLines;
        if (Pins.high(changed & before, enable)) {
            pulse(time, before);
            if (Pins.high(levels, Pins.UNKNOWN)) {
                UnknownPins.finding(time, levels, before, lines).ifPresent(observer::finding);
            }
            timing.fall(time, Pins.high(before, Pins.RW) ? 0 : lines);
        }
        if (Pins.high(changed, Access.CONTROL | Pins.DB)) {
            timing.move(time, changed, Pins.high(before & levels, enable), lines);
        }
        if (Pins.high(changed & levels, enable)) {
            byteStarted = half == Half.RECEIVED ? byteStarted : time;
            timing.rise(time);
        }
    }

    private void unpowered(long time, int before) {
        if (Pins.high(before ^ pins, Pins.VDD)) {
            switchPower(time);
        } else if (Pins.high(pins & ~before, enable)) {
            byteStarted = time;
        } else if (Pins.high(before & ~pins, enable)) {
            lastRead = NO_READ;
            tell(time, Access.of(before), before & Pins.DB, false, Transfer.Outcome.UNPOWERED);
        }
    }

    /** Whether the chip, not the host, is driving DB. */
    public boolean drivesBus() {
        int reading = Pins.VDD | Pins.RW | enable;
        return (pins & reading) == reading;
    }

    /** What the chip puts on DB while it drives it. Lines that it leaves alone are pulled up. */
    public int output(long time) {
        return output(time, Access.of(pins));
    }

    /** The byte of the read that the latest fall of E completed, if it completed one. */
    public OptionalInt completedRead() {
        return lastRead == NO_READ ? OptionalInt.empty() : OptionalInt.of(lastRead);
    }

    /** When BF falls. */
    public long busyUntil() {
        return executor.busyUntil();
    }

    /** When BF has fallen and AC has moved. */
    public long readyAt() {
        return executor.readyAt();
    }

    public ControllerState state(long time) {
        return new ControllerState(
                new Registers(executor.registers),
                executor.status(time),
                half == Half.NONE ? OptionalInt.empty() : OptionalInt.of((firstHalf & HIGH_NIBBLE) >> 4));
    }

    private int output(long time, Access access) {
        int value = access == Access.READ_DATA ? executor.registers.dr : executor.status(time);
        if (!executor.registers.fourBit()) {
            return value;
        }
        return ((half == Half.NONE ? value : value << 4) & HIGH_NIBBLE) | Pins.LOW_NIBBLE;
    }

    private void switchPower(long time) {
        boolean on = Pins.high(pins, Pins.VDD);
        boolean failed = on && Pins.high(pins, Pins.SLOW_RISE);
        restart(failed ? Registers.junk() : new Registers(), time);
        if (on && !failed) {
            executor.reset(time, chip.resetTime());
        }
        half = failed ? Half.JUNK : Half.NONE;
        firstHalf = failed ? JUNK_HALF : 0;
        metBusyAt = NOT_BUSY;
        byteStarted = time;
    }

    private void restart(Registers registers, long poweredAt) {
        executor = new Executor(registers, poweredAt, chip, visible, assumptions, observer);
        followDl();
    }

    private void followDl() {
        dataLines = executor.registers.fourBit() ? HIGH_NIBBLE : Pins.DB;
    }

    /** E has fallen; {@code levels} are those from just before. */
    private void pulse(long time, int levels) {
        Access access = Access.of(levels);
        int bus = access.isRead() ? output(time, access) : levels & Pins.DB;
        if (metBusyAt == NOT_BUSY && executor.certainlyBusy(time)) {
            metBusyAt = time;
        }
        lastRead = NO_READ;
        if (dataLines == Pins.DB) {
            receive(time, access, bus, false);
        } else if (half == Half.NONE) {
            half = Half.RECEIVED;
            firstHalf = access.pins() | bus;
        } else {
            secondHalf(time, access, (firstHalf & HIGH_NIBBLE) | (bus >> 4));
        }
    }

    private void secondHalf(long time, Access access, int value) {
        if (half != Half.UNSEEN) {
            receive(time, access, value, true);
        }
        if (half == Half.RECEIVED && Access.of(firstHalf) != access) {
            observer.finding(new Finding(FindingCode.NIBBLE_MISMATCH, "", time, 0, 0, value, 0));
        }
        half = Half.NONE;
        metBusyAt = NOT_BUSY;
    }

    private void receive(long time, Access access, int value, boolean nibbles) {
        boolean tooEarly = metBusyAt != NOT_BUSY && access != Access.READ_STATUS;
        boolean lost = tooEarly && !assumptions.lenient();
        tell(time, access, value, nibbles, lost ? Transfer.Outcome.LOST : Transfer.Outcome.EXECUTED);
        lastRead = access.isRead() ? value : NO_READ;
        if (tooEarly) {
            executor.reportBusy(metBusyAt, access, value);
        }
        metBusyAt = NOT_BUSY;
        if (lost) {
            return;
        }
        if (access == Access.WRITE_DATA) {
            executor.write(time, value);
        } else if (access == Access.INSTRUCTION) {
            executor.instruction(time, value);
            followDl();
        } else if (access == Access.READ_DATA) {
            executor.read(time);
        }
    }

    private void tell(long time, Access access, int value, boolean nibbles, Transfer.Outcome outcome) {
        if (observer.wantsTransfers()) {
            Registers registers = executor.registers;
            boolean stored =
                    access == Access.WRITE_DATA && outcome == Transfer.Outcome.EXECUTED && registers.acExists();
            observer.transfer(new Transfer(
                    index, byteStarted, time, access, value, nibbles, outcome, registers.ram, registers.ac, stored));
        }
    }
}
