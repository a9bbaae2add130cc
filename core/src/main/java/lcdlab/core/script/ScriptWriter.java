package lcdlab.core.script;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import lcdlab.core.chip.Observer;
import lcdlab.core.driver.Host;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.module.Bus;
import lcdlab.core.module.LcdModule;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.wording.Words;

/** Writes any timeline as a script that runs to the same pin changes at the same times. */
public final class ScriptWriter {
    private static final Words WORDS = Words.of(ScriptWriter.class);

    private ScriptWriter() {}

    /**
     * The script for a timeline.
     *
     * @throws InputException if it would be too large to open again
     */
    public static String write(Timeline timeline) {
        return write(timeline, Source.of(""));
    }

    /**
     * The script for a timeline that began as a run of {@code base}. The base is kept as it was typed for as long as it
     * gives the same traffic; its remainder stays as comments, and the rest of the timeline follows.
     *
     * @throws InputException if it would be too large to open again
     */
    public static String write(Timeline timeline, Source base) {
        String text = SetupLines.rewrite(base, timeline.setup());
        // The set-up is the timeline's by now, even where the text names a ROM file that this source may not read.
        Script script = Script.check(base.withText(text), stated -> timeline.setup());
        SortedMap<Integer, Setting> setupLines = SetupLines.find(text);
        int firstError = script.errors().stream()
                .mapToInt(InputException::line)
                .filter(line -> !setupLines.containsKey(line))
                .min()
                .orElse(Integer.MAX_VALUE);
        var match = new Match(timeline);
        int keptLines = match.follow(script.statements(), firstError, text) - 1;
        List<String> lines = new ArrayList<>();
        boolean replacing = false;
        for (String line : text.lines().toList()) {
            boolean keep = lines.size() < keptLines || setupLines.containsKey(lines.size() + 1);
            if (!keep && !replacing && setupLines.tailMap(lines.size() + 1).isEmpty()) {
                replacing = true;
                lines.add("# " + WORDS.get("written.replaced"));
            }
            lines.add((keep && !replacing) || line.isBlank() ? line : "# " + line);
        }
        new TrafficWriter(timeline, match.position, match.host, lines).write();
        String written = String.join("\n", lines) + "\n";
        Limit.SCRIPT_SIZE.check(written.getBytes(StandardCharsets.UTF_8).length);
        return written;
    }

    /** Runs statements against a timeline, to see how many of them it agrees with. */
    private static final class Match implements Bus {
        private final Timeline timeline;
        private final LcdModule module;
        private int driven;
        private boolean agrees = true;

        // As they were after the last statement that agreed.
        private int position;
        private Host host;

        Match(Timeline timeline) {
            this.timeline = timeline;
            this.module = new LcdModule(timeline.setup(), Observer.NONE);
            this.host = new Host(module, 0);
        }

        /** The first line that cannot be kept. */
        int follow(List<Statement> statements, int firstError, String text) {
            // An error inside a block spoils the whole block, so the text before it is read again on its own.
            int end = firstError == Integer.MAX_VALUE ? firstError : wholeLinesBefore(firstError, text);
            var running = new Host(this, 0);
            for (Statement statement : statements) {
                if (statement.line() >= end) {
                    break;
                }
                var cursor = new StatementIterator(List.of(statement));
                for (var next = cursor.take(); agrees && next.isPresent(); next = cursor.take()) {
                    if (next.get() instanceof Statement.Action action) {
                        action.onHost().accept(running);
                    }
                }
                long latest = driven < timeline.size()
                        ? timeline.change(driven).time()
                        : timeline.end().time();
                if (!agrees || running.time() > latest) {
                    return statement.line();
                }
                position = driven;
                host = running.continueOn(module, running.time());
            }
            return end;
        }

        private int wholeLinesBefore(int error, String text) {
            String before = text.lines().limit(error - 1L).collect(Collectors.joining("\n"));
            SortedMap<Integer, Setting> setupLines = SetupLines.find(before);
            var parser = new LineParser(timeline.setup(), null);
            int end = 1;
            int line = 0;
            for (String each : before.lines().toList()) {
                if (!setupLines.containsKey(++line)) {
                    parser.feed(line, each);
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
                    && timeline.change(driven).pins() == pins;
            driven++;
            module.drive(time, pins);
        }

        @Override
        public LcdModule module() {
            return module;
        }
    }
}
