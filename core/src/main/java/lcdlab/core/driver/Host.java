package lcdlab.core.driver;

import java.util.OptionalInt;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Pins;
import lcdlab.core.input.Limit;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Bus;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;
import lcdlab.core.module.Snapshot;

/** The microcontroller's side of the bus: turns bytes into timed pin changes, and keeps the simulated time. */
public final class Host {
    /** Nanoseconds into a pulse at which E rises. RS, R/W and DB are set at 0. */
    public static final long RISE = 500;

    /** Nanoseconds into a pulse at which a read is sampled and E falls. */
    public static final long FALL = 1_500;

    /** Nanoseconds that a whole pulse takes. */
    public static final long PULSE = 2_000;

    private final Bus bus;
    private final LcdModule module;
    private long time;
    private boolean fourBit;
    private boolean paced = true;
    private int enables = Pins.E;
    private int lastRead = -1;

    /** A host with an 8-bit bus that waits for the chip, starting at {@code time}. */
    public Host(Bus bus, long time) {
        this.bus = bus;
        this.module = bus.module();
        this.time = time;
    }

    /** A host with this one's width, pace, selection and last read, on another bus. */
    public Host continueOn(Bus other, long time) {
        var host = new Host(other, time);
        host.fourBit = fourBit;
        host.paced = paced;
        host.enables = enables;
        host.lastRead = lastRead;
        return host;
    }

    public long time() {
        return time;
    }

    public Setup setup() {
        return module.setup();
    }

    public Snapshot snapshot() {
        return module.snapshot(time);
    }

    /** The levels that the host has set. */
    public int pins() {
        return module.pins();
    }

    public boolean isFourBit() {
        return fourBit;
    }

    /** From now on a byte is two pulses, or one. This does not set DL. */
    public void setFourBit(boolean fourBit) {
        this.fourBit = fourBit;
    }

    /** Takes the bus width that the selected controller's DL expects. */
    public void followDl() {
        fourBit = !snapshot().selected(enables).is(Flag.DL);
    }

    public boolean isPaced() {
        return paced;
    }

    /** Whether to wait for the chip before each byte or lone nibble. */
    public void setPaced(boolean paced) {
        this.paced = paced;
    }

    public int enables() {
        return enables;
    }

    /** Which enable lines pulse: {@link Pins#E}, {@link Pins#E2} or both. */
    public void select(int enables) {
        this.enables = enables;
    }

    /** The byte that the last read gave. */
    public OptionalInt lastRead() {
        return lastRead < 0 ? OptionalInt.empty() : OptionalInt.of(lastRead);
    }

    public void command(int value) {
        transfer(Access.INSTRUCTION, value);
    }

    public void data(int value) {
        transfer(Access.WRITE_DATA, value);
    }

    /** Writes or reads a byte, and gives the byte that was on the bus. A read ignores {@code value}. */
    public int transfer(Access access, int value) {
        pace();
        int seen;
        if (fourBit) {
            int high = pulse(access, value | Pins.LOW_NIBBLE);
            seen = (high & ~Pins.LOW_NIBBLE) | (pulse(access, (value << 4) | Pins.LOW_NIBBLE) >> 4);
        } else {
            seen = pulse(access, value);
        }
        if (access.isRead()) {
            lastRead = seen;
        }
        return seen;
    }

    /** One pulse with a nibble on DB7-DB4, and DB3-DB0 floating high. */
    public void nibble(Access access, int nibble) {
        pace();
        pulse(access, (nibble << 4) | Pins.LOW_NIBBLE);
    }

    /** One pulse of E, with RS, R/W and DB as they are. */
    public void pulse() {
        pace();
        pulse(Access.of(module.pins()), module.pins());
    }

    /** Sets the pins in {@code mask} at this instant. It takes no time and never waits. */
    public void set(int mask, int levels) {
        int before = Backpack.withoutPort(module.pins());
        int after = Pins.with(before, mask, levels);
        if (after != before) {
            driveAndListen(after);
        }
    }

    /** Writes a byte to the backpack's port, which changes as the byte ends. It never waits for the chip. */
    public void i2c(int port) {
        pause(Backpack.BYTE_TIME);
        setPort(port);
    }

    /** Sets the backpack's port at this instant. */
    public void setPort(int port) {
        int after = setup().backpack().write(module.pins(), port);
        if (after != module.pins()) {
            driveAndListen(after);
        }
    }

    /** Reads the backpack's port. */
    public int i2cRead() {
        pause(Backpack.BYTE_TIME);
        lastRead = module.readPort(time);
        return lastRead;
    }

    /** Reads the levels on DB at this instant, with no pulse. They are the chip's while R/W and E are high. */
    public int sample() {
        lastRead = module.dataBus(time);
        return lastRead;
    }

    public void powerOff() {
        set(Pins.VDD | Pins.SLOW_RISE, 0);
    }

    /** Switches the supply on. A slow rise has to start from zero, so it switches the supply off first. */
    public void powerOn(boolean slow) {
        if (slow) {
            powerOff();
        }
        set(slow ? Pins.VDD | Pins.SLOW_RISE : Pins.VDD, Pins.VDD | Pins.SLOW_RISE);
    }

    /** Lets time pass. */
    public void pause(long nanos) {
        Limit.TIME.check(time + nanos);
        time += nanos;
    }

    /** Waits until BF has fallen and AC has moved, unless pacing is off. */
    public void pace() {
        if (paced) {
            time = Math.max(time, module.readyAt(enables));
        }
    }

    private int pulse(Access access, int data) {
        int mask = access.isRead() ? Access.CONTROL : Access.CONTROL | Pins.DB;
        int before = Backpack.withoutPort(module.pins());
        int ready = Pins.with(before, mask, access.pins() | (data & Pins.DB));
        if (ready != before) {
            bus.drive(time, ready);
        }
        if ((ready | enables) != ready) {
            bus.drive(time + RISE, ready | enables);
        }
        int seen = access.isRead() ? module.dataBus(time + FALL) : data & Pins.DB;
        bus.drive(time + FALL, ready & ~enables);
        time += PULSE;
        return seen;
    }

    private void driveAndListen(int pins) {
        int fallen = module.pins() & ~pins;
        bus.drive(time, pins);
        lastRead = module.completedRead(fallen).orElse(lastRead);
    }
}
