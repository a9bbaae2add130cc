package lcdlab.core.mcu.pic;

import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.mcu.Transmitter;

/** The USART. It sends at its baud rate, and nothing is connected to its receiver. */
final class PicUsart {
    private PicUsart() {}

    static void attach(Mcu mcu) {
        DataMemory memory = mcu.memory;
        DataMemory.Bit enable = memory.bit("TXEN");
        DataMemory.Bit bufferEmpty = memory.bit("TXIF");
        DataMemory.Bit shifterEmpty = memory.bit("TRMT");
        var transmitter = new Transmitter(mcu, () -> cyclesPerFrame(memory), bufferEmpty, shifterEmpty);
        memory.afterWrite(enable.address, before -> {
            if (enable.isSet() && !enable.in(before)) {
                bufferEmpty.set(true);
                mcu.recheck();
            }
        });
        memory.afterWrite(memory.address("TXREG"), before -> {
            if (enable.isSet() && memory.bit("SPEN").isSet()) {
                shifterEmpty.set(false);
                transmitter.send(memory.written());
            }
        });
    }

    private static long cyclesPerFrame(DataMemory memory) {
        boolean wide = memory.bit("BRG16").isSet();
        long divider =
                1L + memory.bytes[memory.address("SPBRG")] + (wide ? memory.bytes[memory.address("SPBRGH")] << 8 : 0);
        long cyclesPerBit = divider * 16 / (memory.bit("BRGH").isSet() ? 4 : 1) / (wide ? 4 : 1);
        return cyclesPerBit * (memory.bit("TX9").isSet() ? 11 : 10);
    }
}
