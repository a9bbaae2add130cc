package lcdlab.core.script;

import java.util.function.UnaryOperator;
import lcdlab.core.module.Geometry;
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

    /** Reads a check. One that states no set-up is for whichever module it meets, so it may speak of any cell. */
    public static Check parse(Source source, UnaryOperator<Setup> overrides) {
        Script script = Script.check(source, overrides);
        if (script.errors().isEmpty()) {
            return new Check(script);
        }
        Script widest = script.stated().isEmpty()
                ? Script.check(source, setup -> overrides.apply(setup.with(Geometry.M40X4)))
                : script;
        if (!widest.errors().isEmpty()) {
            throw widest.errors().get(0);
        }
        return new Check(script);
    }

    /** A script without its own expectations, which count for nothing in a check. Its lines keep their numbers. */
    public static Source withoutExpectations(Source source) {
        var text = new StringBuilder();
        source.text()
                .lines()
                .forEach(line -> text.append(SetupLines.firstWord(line).equals(Keyword.EXPECT.word()) ? "" : line)
                        .append('\n'));
        return source.withText(text.toString());
    }
}
