package lcdlab.core.capture;

import java.util.OptionalInt;
import lcdlab.core.module.Setup;

/**
 * What the user says about a capture.
 *
 * @param setup the module; its start and resolution are replaced by the capture's
 * @param guessBackpack whether the backpack's pin map is found from the traffic, or is the set-up's
 * @param i2cAddress the backpack's 7-bit address, unless it is to be found
 */
public record Options(Setup setup, ChannelMap map, boolean guessBackpack, OptionalInt i2cAddress) {
    /** Leaves all but the module to be found. */
    public static Options of(Setup setup) {
        return new Options(setup, ChannelMap.NONE, true, OptionalInt.empty());
    }

    public Options with(ChannelMap map) {
        return new Options(setup, map, guessBackpack, i2cAddress);
    }
}
