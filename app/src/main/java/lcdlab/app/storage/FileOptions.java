package lcdlab.app.storage;

import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import lcdlab.core.capture.ChannelMap;
import lcdlab.core.capture.Options;
import lcdlab.core.firmware.BoardChoices;
import lcdlab.core.module.Setup;

/**
 * How a file is to be read.
 *
 * @param overrides changes to the set-up
 * @param map a capture's channels or a microcontroller's pins, as far as they are given
 * @param guessBackpack whether a backpack's wiring is worked out from its traffic
 */
public record FileOptions(
        UnaryOperator<Setup> overrides,
        ChannelMap map,
        boolean guessBackpack,
        OptionalInt i2cAddress,
        BoardChoices board) {
    public static final FileOptions PLAIN =
            new FileOptions(UnaryOperator.identity(), ChannelMap.NONE, true, OptionalInt.empty(), BoardChoices.NONE);

    /** For a capture or firmware, which has no set-up of its own. */
    public Options options(Setup base) {
        return new Options(overrides.apply(base), map, guessBackpack, i2cAddress);
    }
}
