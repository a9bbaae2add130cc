package lcdlab.core.capture;

import lcdlab.core.chip.Pins;

/** The channels that LCD Lab adds to its own VCD files. Each is written only if its level changes. */
public enum SupplyChannel {
    VDD(Pins.VDD),
    SLOW_RISE(Pins.SLOW_RISE),
    BACKLIGHT_OFF(Pins.BACKLIGHT_OFF);

    private final int pin;

    SupplyChannel(int pin) {
        this.pin = pin;
    }

    /** Its bit of {@link Pins}. */
    public int pin() {
        return pin;
    }
}
