package lcdlab.core.mcu.avr;

import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.units.Units;

/** The watchdog, and the flags that say why the chip was reset. */
final class AvrWatchdog {
    private static final long SHORTEST = 16 * Units.MILLISECOND;
    private static final int LARGEST_PRESCALER = 9;
    private static final int UNLOCKED_CYCLES = 4;
    private static final int VECTOR = 6;

    /** WDP3, WDE and WDP2 to WDP0 of the ATmega328P change only within four cycles of WDCE. */
    private static final int PRESCALER_BITS = 0x27;

    private final Mcu mcu;
    private final DataMemory memory;
    private final DataMemory.Bit resets;
    private final DataMemory.Bit interrupts;
    private final DataMemory.Bit unlocked;
    private final DataMemory.Bit hasReset;
    private final DataMemory.Field prescaler;
    private final Mcu.Alarm timeout;
    private final Mcu.Alarm lock;

    /** The ATmega328P's watchdog can interrupt, and stays on after it has reset the chip. */
    private final boolean enhanced;

    private long timeoutNanos;

    AvrWatchdog(Mcu mcu) {
        this.mcu = mcu;
        memory = mcu.memory;
        resets = memory.bit("WDE");
        interrupts = memory.bit("WDIE");
        unlocked = memory.bit("WDCE");
        hasReset = memory.bit("WDRF");
        prescaler = memory.field("WDP");
        enhanced = memory.has("CLKPR");
        timeout = mcu.alarm(this::expire);
        lock = mcu.alarm(() -> unlocked.set(false));
        memory.afterWrite(resets.address, this::control);
        mcu.onReset(() -> {
            hasReset.set(mcu.watchdogResets() > 0);
            memory.bit("PORF").set(!hasReset.isSet());
            resets.set(enhanced && hasReset.isSet());
            configure();
        });
    }

    void restart() {
        if (resets.isSet() || interrupts.isSet()) {
            timeout.inNanos(timeoutNanos);
        } else {
            timeout.cancel();
        }
    }

    /** With both WDE and WDIE set, the first time-out interrupts and the second resets. */
    void entered(int vector) {
        if (enhanced && vector == VECTOR && resets.isSet()) {
            interrupts.set(false);
        }
    }

    private void control(int before) {
        if (!unlocked.in(before)) {
            int locked = enhanced ? PRESCALER_BITS : 0;
            memory.bytes[resets.address] = (memory.bytes[resets.address] & ~locked) | (before & locked);
            unlocked.set(unlocked.isSet() && resets.isSet());
            resets.set(resets.isSet() || resets.in(before));
            lock.in(UNLOCKED_CYCLES + 1);
        }
        resets.set(resets.isSet() || (enhanced && hasReset.isSet()));
        configure();
    }

    private void configure() {
        long wanted = SHORTEST << Math.min(prescaler.value(), LARGEST_PRESCALER);
        if (wanted != timeoutNanos || timeout.isSet() != (resets.isSet() || interrupts.isSet())) {
            timeoutNanos = wanted;
            restart();
        }
    }

    private void expire() {
        DataMemory.Bit flag = memory.bit("WDIF");
        if (interrupts.isSet() && !(flag.isSet() && resets.isSet())) {
            flag.set(true);
            restart();
        } else {
            mcu.resetByWatchdog();
        }
    }
}
