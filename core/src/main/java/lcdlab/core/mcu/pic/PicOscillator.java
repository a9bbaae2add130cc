package lcdlab.core.mcu.pic;

import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;

/** Chooses between the board's clock and the internal oscillator. */
final class PicOscillator {
    /** The PIC16F628A's other speed. */
    private static final int SLOW_HERTZ = 48_000;

    private PicOscillator() {}

    static void attach(Mcu mcu, PicConfiguration configuration) {
        DataMemory memory = mcu.memory;
        int board = mcu.hertz();
        boolean internal = configuration.hasInternalOscillator();
        if (memory.has("OSCCON")) {
            int[] speeds = mcu.device.table().numbers("oscillator");
            DataMemory.Field speed = memory.field("IRCF");
            // With no configuration word, a program that sets the internal oscillator's speed is taken to use it.
            speed.afterWrite(() -> mcu.setHertz(
                    internal
                                    || configuration.word().isEmpty()
                                    || memory.bit("SCS").isSet()
                            ? speeds[speed.value()]
                            : board));
        } else if (internal) {
            DataMemory.Bit fast = memory.bit("OSCF");
            memory.afterWrite(
                    fast.address, before -> mcu.setHertz(fast.isSet() ? PicConfiguration.INTERNAL_HERTZ : SLOW_HERTZ));
        }
        mcu.onReset(() -> mcu.setHertz(internal ? PicConfiguration.INTERNAL_HERTZ : board));
    }
}
