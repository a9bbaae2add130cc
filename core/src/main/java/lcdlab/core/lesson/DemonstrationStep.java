package lcdlab.core.lesson;

import lcdlab.core.timeline.Moment;

/** A stop in a demonstration. The caption describes the module at that moment. */
public record DemonstrationStep(Moment moment, Caption caption) {}
