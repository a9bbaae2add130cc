package lcdlab.core.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import lcdlab.core.script.Keyword;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Statement;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;

/** A lesson that has been run: its traffic, and a step for each {@code say} that it came to. */
public record Demonstration(Timeline timeline, List<DemonstrationStep> steps) {
    /** Past this many, the last step takes in all the rest. */
    static final int MOST_STEPS = 1_000;

    public Demonstration {
        steps = List.copyOf(steps);
    }

    /** Where the script stood at the end of a step, and whether its host was waiting for the chip. */
    private record Stop(Caption caption, Moment moment, boolean paced, Optional<Statement.Diagram> diagram) {}

    static Demonstration of(Script script) {
        Map<Integer, Caption> captions = Caption.all(script, Keyword.SAY);
        Predicate<Statement> withinStep = statement -> !captions.containsKey(statement.line());
        var runner = new Runner(script);
        Optional<Statement.Diagram> diagram = run(runner, withinStep, Optional.empty());
        List<Stop> stops = new ArrayList<>();
        for (var say = runner.next(); say.isPresent(); say = runner.next()) {
            Caption caption = Objects.requireNonNull(captions.get(say.get().line()));
            runner.step();
            diagram = run(runner, withinStep, diagram);
            if (stops.size() == MOST_STEPS) {
                stops.remove(MOST_STEPS - 1);
            }
            stops.add(new Stop(caption, runner.moment(), runner.host().isPaced(), diagram));
        }
        runner.host().pace();
        Timeline timeline = runner.timeline();
        return new Demonstration(timeline, steps(timeline, stops));
    }

    /** Runs the rest of a step, and gives the {@code diagram on} that is in force at its end. */
    private static Optional<Statement.Diagram> run(
            Runner runner, Predicate<Statement> withinStep, Optional<Statement.Diagram> before) {
        Optional<Statement.Diagram> diagram = before;
        for (var next = runner.next(); next.filter(withinStep).isPresent(); next = runner.next()) {
            if (next.get() instanceof Statement.Diagram wish) {
                diagram = Optional.of(wish).filter(Statement.Diagram::shown);
            }
            runner.step();
        }
        return diagram;
    }

    /** A step shows the chip at rest, unless the lesson has taken the timing into its own hands. */
    private static List<DemonstrationStep> steps(Timeline timeline, List<Stop> stops) {
        List<DemonstrationStep> steps = new ArrayList<>();
        long time = 0;
        for (Stop stop : stops) {
            Moment moment = stop.paced ? timeline.settled(stop.moment) : stop.moment;
            time = Math.max(time, Math.min(moment.time(), timeline.end().time()));
            steps.add(new DemonstrationStep(new Moment(moment.position(), time), stop.caption, stop.diagram));
        }
        return steps;
    }
}
