package lcdlab.core.mcu.avr;

import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.mcu.Transmitter;

/** The USART. It sends at its baud rate, and nothing is connected to its receiver. */
final class AvrUsart {
    /** In the register that UBRRH and UCSRC share on the older AVRs, this bit selects UCSRC. */
    private static final int URSEL = 0x80;

    private static final int EIGHT_BITS = 0x06;

    private final DataMemory memory;
    private int ubrrh;
    private int ucsrc;

    private AvrUsart(DataMemory memory) {
        this.memory = memory;
    }

    static void attach(Mcu mcu) {
        DataMemory memory = mcu.memory;
        var usart = new AvrUsart(memory);
        var transmitter = new Transmitter(mcu, usart::cyclesPerFrame, memory.bit("UDRE"), memory.bit("TXC"));
        DataMemory.Bit enable = memory.bit("TXEN");
        memory.onRead(memory.address("UDR"), () -> 0);
        memory.afterWrite(memory.address("UDR"), before -> {
            if (enable.isSet()) {
                transmitter.send(memory.written());
            }
        });
        memory.afterWrite(memory.address("UCSRC"), before -> usart.ucsrc = memory.written());
        memory.afterWrite(memory.address("UBRRH"), before -> {
            if ((memory.written() & URSEL) != 0 && !memory.has("UCSRC")) {
                usart.ucsrc = memory.written();
            } else {
                usart.ubrrh = memory.written() & 0xF;
            }
        });
        mcu.onReset(() -> {
            usart.ubrrh = 0;
            usart.ucsrc = EIGHT_BITS;
        });
    }

    private long cyclesPerFrame() {
        int dataBits = memory.bit("UCSZ2").isSet() ? 9 : 5 + ((ucsrc >> 1) & 3);
        int parityBits = (ucsrc >> 5) & 1;
        int stopBits = 1 + ((ucsrc >> 3) & 1);
        long divider = ((ubrrh << 8) | memory.bytes[memory.address("UBRRL")]) + 1L;
        return (1 + dataBits + parityBits + stopBits)
                * divider
                * (memory.bit("U2X").isSet() ? 8 : 16);
    }
}
