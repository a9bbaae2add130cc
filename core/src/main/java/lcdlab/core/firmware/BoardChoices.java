package lcdlab.core.firmware;

import java.util.Optional;
import lcdlab.core.mcu.Device;

/**
 * What the user says about the board, beside its wires. What is left out is guessed.
 *
 * @param coldStart whether the module gets power together with the microcontroller, instead of long before
 * @param restHigh whether inputs with no pull-up of their own rest at 1
 */
public record BoardChoices(
        Optional<Device> device, Optional<Integer> hertz, boolean coldStart, Optional<Boolean> restHigh) {
    public static final BoardChoices NONE =
            new BoardChoices(Optional.empty(), Optional.empty(), false, Optional.empty());
}
