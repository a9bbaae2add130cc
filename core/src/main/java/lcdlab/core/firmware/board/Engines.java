package lcdlab.core.firmware.board;

import lcdlab.core.mcu.Circuit;
import lcdlab.core.mcu.Device;
import lcdlab.core.mcu.Family;
import lcdlab.core.mcu.Image;
import lcdlab.core.mcu.Mcu;
import lcdlab.core.mcu.avr.Avr;
import lcdlab.core.mcu.pic.Pic;

/** Starts the engine of a device. */
public final class Engines {
    private Engines() {}

    public static Mcu start(Device device, Image image, int hertz, Circuit circuit) {
        return device.family() == Family.AVR
                ? new Avr(device, image, hertz, circuit)
                : new Pic(device, image, hertz, circuit);
    }

    /** The same, but a PIC's analogue pins read their levels, as its programmer most likely expects. */
    public static Mcu startDigital(Device device, Image image, int hertz, Circuit circuit) {
        Mcu mcu = start(device, image, hertz, circuit);
        if (mcu instanceof Pic pic) {
            pic.treatAllPinsAsDigital();
        }
        return mcu;
    }
}
