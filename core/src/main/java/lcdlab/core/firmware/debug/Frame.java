package lcdlab.core.firmware.debug;

/** A function, and the line that it has reached. The name is empty if it is unknown. */
public record Frame(String function, SourceLine line) {}
