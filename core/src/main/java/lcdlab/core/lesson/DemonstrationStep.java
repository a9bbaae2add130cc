package lcdlab.core.lesson;

import java.util.Optional;
import lcdlab.core.script.Statement;
import lcdlab.core.timeline.Moment;

/**
 * A stop in a demonstration. The caption describes the module at that moment.
 *
 * @param diagram the {@code diagram on} that is in force, if the step shows the inside of the chip
 */
public record DemonstrationStep(Moment moment, Caption caption, Optional<Statement.Diagram> diagram) {}
