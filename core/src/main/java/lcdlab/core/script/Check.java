package lcdlab.core.script;

import java.util.List;
import lcdlab.core.module.Host;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import org.jspecify.annotations.Nullable;

/** A script that judges other traffic: a teacher's task file, or an exercise. */
public record Check(Script script) {
    /**
     * The set-up for traffic that is to be judged. A check that states any set-up fixes all of it. One that states none
     * leaves the traffic its own hardware. Either way, the traffic cannot excuse itself with assumptions.
     */
    public Setup setupFor(Setup own) {
        return script.stated().isEmpty() ? own.with(script.setup().assumptions()) : script.setup();
    }

    /** Runs the goal, or the whole script if it has none, on the module as it is at a moment. */
    public Runner judge(Timeline timeline, Moment moment, @Nullable Host previous) {
        // Rows and text are read again for this module and its ROM.
        Script here = Script.parse(script.source(), stated -> timeline.setup());
        Script goal = here.section(Keyword.GOAL)
                .map(section -> here.with(section.body()))
                .orElse(here);
        return Runner.after(timeline, moment, previous, goal).finish();
    }

    /** A script without its own expectations, which count for nothing in a check. */
    public static Script withoutExpectations(Script script) {
        return script.with(withoutExpectations(script.statements()));
    }

    private static List<Statement> withoutExpectations(List<Statement> statements) {
        return statements.stream()
                .filter(statement -> !(statement instanceof Statement.Expect))
                .map(statement -> statement instanceof Statement.Repeat repeat
                        ? new Statement.Repeat(
                                repeat.line(), repeat.steps(), repeat.count(), withoutExpectations(repeat.body()))
                        : statement)
                .toList();
    }
}
