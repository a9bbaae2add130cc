package lcdlab.core.mcu.pic;

import java.util.Arrays;
import lcdlab.core.mcu.DataMemory;
import lcdlab.core.mcu.Image;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.units.Units;

/** The data EEPROM, and reading the program memory through the same registers. */
final class PicEeprom {
    private static final long WRITE_TIME = 4 * Units.MILLISECOND;

    /** The last two bytes written to EECON2 have to be these. */
    private static final int UNLOCK = 0x55AA;

    private final Mcu mcu;
    private final DataMemory memory;
    private final int[] cells;
    private final int[] flash;
    private final DataMemory.Bit writing;
    private final Mcu.Alarm written;
    private int key;

    private PicEeprom(Mcu mcu, Image image, int[] flash) {
        this.mcu = mcu;
        this.flash = flash;
        memory = mcu.memory;
        cells = new int[mcu.device.table().number("eeprom")];
        Arrays.setAll(cells, address -> image.at(2L * (PicConfiguration.EEPROM + address)));
        writing = memory.bit("WR");
        written = mcu.alarm(() -> {
            writing.set(false);
            memory.bit("EEIF").set(true);
        });
    }

    static void attach(Mcu mcu, Image image, int[] flash) {
        var eeprom = new PicEeprom(mcu, image, flash);
        DataMemory memory = mcu.memory;
        memory.afterWrite(memory.address("EECON1"), before -> eeprom.control());
        memory.afterWrite(
                memory.address("EECON2"), before -> eeprom.key = ((eeprom.key << 8) | memory.written()) & 0xFFFF);
        memory.onRead(memory.address("EECON2"), () -> 0);
    }

    private void control() {
        int low = memory.bytes[memory.address("EEADR")];
        int eedata = memory.address("EEDATA");
        boolean program = memory.bit("EEPGD").isSet();
        boolean reads = memory.bit("RD").in(memory.written());
        if (reads && program) {
            int word = flash[((memory.bytes[memory.address("EEADRH")] << 8) | low) % flash.length];
            memory.bytes[eedata] = word & 0xFF;
            memory.bytes[memory.address("EEDATH")] = word >> 8;
        } else if (reads) {
            memory.bytes[eedata] = cells[low % cells.length];
        } else if (writing.in(memory.written())
                && !writing.isSet()
                && memory.bit("WREN").isSet()
                && key == UNLOCK) {
            key = 0;
            if (program) {
                mcu.noteMissing("self-programming");
            } else {
                cells[low % cells.length] = memory.bytes[eedata];
            }
            writing.set(true);
            written.inNanos(WRITE_TIME);
        }
        mcu.recheck();
    }
}
