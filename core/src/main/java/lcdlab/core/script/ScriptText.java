package lcdlab.core.script;

import java.nio.charset.StandardCharsets;
import lcdlab.core.input.Limit;

/** A script as it is being written. It refuses to grow past what can be opened again. */
final class ScriptText {
    private final StringBuilder text = new StringBuilder();
    private long lines;
    private long bytes;
    private long steps;

    /** An empty text, which will begin with the lines of this script. */
    ScriptText(Script beginning) {
        steps = beginning.statements().stream().mapToLong(Statement::steps).sum();
    }

    void add(String line) {
        add(line, 0);
    }

    /** Adds a statement that takes some steps to run. */
    void add(String line, int lineSteps) {
        lines++;
        bytes += line.getBytes(StandardCharsets.UTF_8).length + 1;
        steps += lineSteps;
        Limit.LINES.check(lines);
        Limit.SCRIPT_SIZE.check(bytes);
        Limit.STEPS.check(steps);
        text.append(line).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
