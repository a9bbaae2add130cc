package lcdlab.core.mcu.pic;

import lcdlab.core.mcu.Mcu;

/** The count of one timer, with its prescaler. It is worked out from the cycles only when it is needed. */
final class PicCounter {
    private final Mcu mcu;
    private final int size;
    private final Runnable overflowed;
    private final Mcu.Alarm alarm;
    private int prescaler;
    private int top;
    private int count;

    /** The cycle at which the count last changed. */
    private long since;

    /** {@code overflowed} is run when the count goes from its top to 0. */
    PicCounter(Mcu mcu, int size, Runnable overflowed) {
        this.mcu = mcu;
        this.size = size;
        this.overflowed = overflowed;
        alarm = mcu.alarm(() -> run(prescaler, top));
    }

    int count() {
        if (prescaler > 0 && mcu.cycles() > since) {
            long ticks = (mcu.cycles() - since) / prescaler;
            since += ticks * prescaler;
            while (ticks >= ticksToTop()) {
                ticks -= ticksToTop();
                count = 0;
                overflowed.run();
                mcu.recheck();
            }
            count = (int) ((count + ticks) % size);
        }
        return count;
    }

    /** Writes the count, which clears the prescaler. It starts again this many cycles after the present one began. */
    void set(int value, int delay) {
        count();
        count = value;
        since = mcu.cycles() + delay;
        run(prescaler, top);
    }

    /** Counts once in so many cycles from now on; never for 0. */
    void run(int cyclesPerTick, int newTop) {
        count();
        since = cyclesPerTick == prescaler ? since : Math.max(since, mcu.cycles());
        prescaler = cyclesPerTick;
        top = newTop;
        if (prescaler == 0) {
            alarm.cancel();
        } else {
            alarm.at(since + (long) ticksToTop() * prescaler);
        }
    }

    private int ticksToTop() {
        return Math.floorMod(top - count, size) + 1;
    }
}
