package lcdlab.core.mcu;

import java.util.function.LongSupplier;

/** The sending half of a USART: a buffer of one byte, and the shift register behind it. */
public final class Transmitter {
    private static final int EMPTY = -1;

    private final Mcu mcu;
    private final LongSupplier cyclesPerFrame;
    private final DataMemory.Bit bufferEmpty;
    private final DataMemory.Bit complete;
    private final Mcu.Alarm frame;
    private int buffer = EMPTY;

    /** {@code complete} is set when the last byte has left. */
    public Transmitter(Mcu mcu, LongSupplier cyclesPerFrame, DataMemory.Bit bufferEmpty, DataMemory.Bit complete) {
        this.mcu = mcu;
        this.cyclesPerFrame = cyclesPerFrame;
        this.bufferEmpty = bufferEmpty;
        this.complete = complete;
        frame = mcu.alarm(this::next);
        mcu.onReset(() -> buffer = EMPTY);
    }

    public void send(int value) {
        buffer = value;
        bufferEmpty.set(false);
        if (!frame.isSet()) {
            next();
        }
    }

    private void next() {
        if (buffer == EMPTY) {
            complete.set(true);
        } else {
            mcu.circuit.serial(buffer);
            buffer = EMPTY;
            bufferEmpty.set(true);
            frame.in(cyclesPerFrame.getAsLong());
        }
        mcu.recheck();
    }
}
