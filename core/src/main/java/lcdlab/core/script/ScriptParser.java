package lcdlab.core.script;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.module.Setup;

/** Reads a whole script: first its set-up, because text is encoded through the ROM, and then its statements. */
final class ScriptParser {
    private static final int MOST_ERRORS = 100;

    private final Source source;
    private final List<InputException> errors = new ArrayList<>();
    private final Set<Setting> stated = EnumSet.noneOf(Setting.class);
    private final List<Statement> statements = new ArrayList<>();
    private Setup setup = Setup.DEFAULT;
    private long steps;

    ScriptParser(Source source) {
        this.source = source;
    }

    Script parse(UnaryOperator<Setup> overrides) {
        SortedMap<Integer, Setting> setupLines = SetupLines.find(source.text());
        eachLine(setupLines.isEmpty() ? 0 : setupLines.lastKey(), (text, line) -> {
            Setting setting = setupLines.get(line);
            if (setting != null) {
                setup = SetupLines.parse(setting, line, text, source.folder()).apply(setup);
                stated.add(setting);
            }
        });
        setup = overrides.apply(setup);
        var parser = new LineParser(setup, source.folder());
        eachLine(Limit.LINES.max() + 1, (text, line) -> {
            Limit.LINES.check(line);
            if (!setupLines.containsKey(line)) {
                parser.feed(line, text).ifPresent(this::add);
            }
        });
        errors.sort(Comparator.comparingInt(InputException::line));
        if (errors.isEmpty()) {
            attempt(0, parser::finish);
        }
        return new Script(source, setup, stated, List.copyOf(statements), List.copyOf(errors));
    }

    private void add(Statement statement) {
        steps += statement.steps();
        Limit.STEPS.check(steps);
        statements.add(statement);
    }

    private void eachLine(long most, ObjIntConsumer<String> reader) {
        Iterator<String> lines = source.text().lines().limit(most).iterator();
        for (int line = 1; lines.hasNext() && errors.size() < MOST_ERRORS; line++) {
            int number = line;
            attempt(line, () -> reader.accept(lines.next(), number));
        }
    }

    private void attempt(int line, Runnable reader) {
        try {
            reader.run();
        } catch (InputException e) {
            errors.add(e.line() > 0 ? e.at(source.name(), e.line(), e.column()) : e.at(source.name(), line, 1));
        }
    }
}
