package lcdlab.core.mcu.pic;

import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.units.Units;

/** The watchdog, at its nominal speed. It shares a prescaler with timer 0. */
final class PicWatchdog {
    private static final long PERIOD = 18 * Units.MILLISECOND;

    /** The PIC16F887 divides a 31 kHz oscillator by at least 32 instead. */
    private static final long SHORTEST_PERIOD = 32 * Units.SECOND / 31_000;

    private final Mcu.Alarm timeout;
    private long timeoutNanos;

    PicWatchdog(Mcu mcu, boolean configured, Runnable expired) {
        timeout = mcu.alarm(expired);
        DataMemory memory = mcu.memory;
        DataMemory.Field postscaler = memory.field("PS");
        DataMemory.Field prescaler = memory.field("WDTPS");
        Runnable configure = () -> {
            long period = memory.has("WDTCON") ? SHORTEST_PERIOD << Math.min(11, prescaler.value()) : PERIOD;
            long wanted = configured || memory.bit("SWDTEN").isSet()
                    ? period << (memory.bit("PSA").isSet() ? postscaler.value() : 0)
                    : 0;
            if (wanted != timeoutNanos || !timeout.isSet()) {
                timeoutNanos = wanted;
                restart();
            }
        };
        postscaler.afterWrite(configure);
        prescaler.afterWrite(configure);
        mcu.onReset(configure);
    }

    void restart() {
        if (timeoutNanos == 0) {
            timeout.cancel();
        } else {
            timeout.inNanos(timeoutNanos);
        }
    }
}
