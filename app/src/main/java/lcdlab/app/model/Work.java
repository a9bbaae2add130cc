package lcdlab.app.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import lcdlab.core.capture.Capture;
import lcdlab.core.capture.Decoded;
import lcdlab.core.capture.Swap;
import lcdlab.core.export.traffic.CaptureScript;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Optics;
import lcdlab.core.module.Setup;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.ScriptWriter;
import lcdlab.core.script.SetupLines;
import lcdlab.core.script.Source;
import lcdlab.core.timeline.Timeline;

/** All that Save keeps and Undo brings back. Immutable. */
public record Work(Timeline timeline, Origin origin) {
    public static Work empty(Setup setup) {
        return new Work(Timeline.empty(setup), Origin.Scripted.of(new Source("", "", Path.of(""))));
    }

    /** What a runner has done so far. */
    public static Work of(Runner runner) {
        return new Work(runner.timeline(), Origin.Scripted.of(runner));
    }

    public static Work of(Capture capture, Decoded decoded) {
        return new Work(
                decoded.timeline(), new Origin.Captured(capture, decoded.map(), decoded.notes(), decoded.swap()));
    }

    /** Runs a script. One with errors is kept whole, and stands before its first error with nothing run. Slow. */
    public static Work run(Script script) {
        if (script.errors().isEmpty()) {
            return of(new Runner(script).finish());
        }
        return notRun(script, script.errors().get(0));
    }

    public static Work notRun(Script script, InputException error) {
        return new Work(
                Timeline.empty(script.setup()),
                new Origin.Scripted(script.source(), Map.of(), List.of(), OptionalInt.of(error.line())));
    }

    /** The doctor's word on wires that look swapped, which only a capture can have. */
    public Optional<Swap> swap() {
        return origin instanceof Origin.Captured captured ? captured.swap() : Optional.empty();
    }

    /** This work with the knobs set otherwise, which replays nothing. */
    public Work with(Optics optics) {
        return optics.equals(setup().optics()) ? this : new Work(timeline.on(setup().with(optics)), origin);
    }

    public Setup setup() {
        return timeline.setup();
    }

    /** The work as a script that is to be kept in a folder. Slow. */
    public String text(Path folder) {
        if (!(origin instanceof Origin.Scripted scripted)) {
            return CaptureScript.write(timeline);
        }
        Source source = new Source(scripted.source().name(), scripted.source().text(), folder);
        if (scripted.pausedAt().isEmpty()) {
            return ScriptWriter.write(timeline, source);
        }
        // A set-up line that has an error is the user's to mend, so the text changes only if the set-up has.
        boolean sameSetup = Script.check(source).setup().equals(setup());
        return sameSetup ? source.text() : SetupLines.rewrite(source, setup());
    }

    /**
     * This work on another set-up. Another module or ROM gets the very same pin changes. Another chip or backpack gets
     * the same script instead, because a host that waits for the chip would wait differently. Slow.
     */
    public Work on(Setup other, Path folder) {
        boolean samePins = other.chip().equals(setup().chip()) && other.backpack() == setup().backpack();
        if (samePins || !(origin instanceof Origin.Scripted)) {
            return new Work(timeline.on(other), origin);
        }
        var source = new Source("", text(folder), folder);
        return run(Script.check(source.withText(SetupLines.rewrite(source, other))));
    }
}
