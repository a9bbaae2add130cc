package lcdlab.core.script;

import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Bus;
import lcdlab.core.module.LcdModule;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;

/** Runs a script beside a timeline, to see how many of its statements give the timeline's own pin changes. */
final class ScriptMatch implements Bus {
    private final Timeline timeline;
    private final LcdModule module;
    private final int firstUnmatchedLine;
    private int driven;
    private boolean agrees = true;

    // As they were after the last statement that agreed.
    private int position;
    private Host host;

    ScriptMatch(Timeline timeline, Script script) {
        this.timeline = timeline;
        module = new LcdModule(timeline.setup(), Observer.NONE);
        host = new Host(module, 0);
        firstUnmatchedLine = follow(script.statements(), firstUnreadableLine(script));
    }

    int firstUnmatchedLine() {
        return firstUnmatchedLine;
    }

    /** The moment after the last statement that agrees with the timeline. */
    Moment end() {
        return new Moment(position, host.time());
    }

    /** The host that those statements leave. */
    Host host() {
        return host;
    }

    /** Whether the whole script gives the whole timeline. */
    boolean isExact() {
        return firstUnmatchedLine == Integer.MAX_VALUE && end().equals(timeline.end());
    }

    private int follow(List<Statement> statements, int unreadable) {
        var running = new Host(this, 0);
        for (Statement statement : statements) {
            if (statement.line() >= unreadable) {
                break;
            }
            if (!agrees(statement, running)) {
                return statement.line();
            }
            position = driven;
            host = running.continueOn(module, running.time());
        }
        return unreadable;
    }

    private boolean agrees(Statement statement, Host running) {
        var statements = new StatementIterator(List.of(statement));
        try {
            for (var next = statements.take(); agrees && next.isPresent(); next = statements.take()) {
                if (next.get() instanceof Statement.Action action) {
                    action.onHost().accept(running);
                }
            }
        } catch (InputException pastLimit) {
            return false;
        }
        return agrees && running.time() <= timeline.nextTime(driven);
    }

    /** The line of the first error outside the set-up, or the start of the block that it is in. */
    private static int firstUnreadableLine(Script script) {
        SortedMap<Integer, Setting> setupLines = SetupLines.find(script.source().text());
        OptionalInt error = script.errors().stream()
                .mapToInt(InputException::line)
                .filter(line -> !setupLines.containsKey(line))
                .min();
        if (error.isEmpty()) {
            return Integer.MAX_VALUE;
        }
        var parser = new LineParser(script.setup(), script.source().folder());
        int end = 1;
        int line = 0;
        for (String text :
                script.source().text().lines().limit(error.getAsInt() - 1L).toList()) {
            if (!setupLines.containsKey(++line)) {
                parser.feed(line, text);
            }
            end = parser.inBlock() ? end : line + 1;
        }
        return end;
    }

    @Override
    public void drive(long time, int pins) {
        agrees = agrees
                && driven < timeline.size()
                && timeline.change(driven).time() == time
                && (timeline.change(driven).pins() & ~Pins.UNKNOWN) == pins;
        driven++;
        module.drive(time, pins);
    }

    @Override
    public LcdModule module() {
        return module;
    }
}
