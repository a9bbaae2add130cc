package lcdlab.core.lesson;

import java.util.List;
import java.util.stream.Stream;
import lcdlab.core.script.Script;
import lcdlab.core.script.Statement;

/** Finds statements in a script. */
final class Statements {
    private Statements() {}

    /** Those of one type as they are written: inside repeats too, but not inside a goal or a solution. */
    static <T extends Statement> List<T> all(Script script, Class<T> type) {
        return flat(script.statements())
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Statement> flat(List<Statement> statements) {
        return statements.stream()
                .flatMap(each -> each instanceof Statement.Repeat repeat ? flat(repeat.body()) : Stream.of(each));
    }
}
