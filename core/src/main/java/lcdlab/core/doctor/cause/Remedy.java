package lcdlab.core.doctor.cause;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Setup;

/** A fix that one button can apply. */
public sealed interface Remedy {
    /** The words on the button. */
    String label();

    /** Traffic for a paced host at the present moment, with the chip's bus width and the first controller selected. */
    record Send(String label, Consumer<Host> traffic) implements Remedy {}

    /** A turn of a knob. */
    record Adjust(String label, UnaryOperator<Setup> change) implements Remedy {}
}
