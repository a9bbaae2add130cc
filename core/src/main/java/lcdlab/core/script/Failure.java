package lcdlab.core.script;

/** An expectation that did not hold. The message gives both values. */
public record Failure(String file, int line, String message) {}
