package lcdlab.core.doctor;

import java.util.List;
import lcdlab.core.chip.Flag;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.doctor.cause.Remedy;
import lcdlab.core.driver.Host;
import lcdlab.core.script.Runner;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;

/** Taking a script to the doctor. A bar stands for a line end. */
final class Visits {
    private Visits() {}

    static Timeline run(String script) {
        return Runner.run(script.replace('|', '\n')).timeline();
    }

    static List<Diagnosis> examine(String script) {
        return examine(run(script));
    }

    static List<Diagnosis> examine(Timeline timeline) {
        return at(timeline, timeline.end());
    }

    static List<Diagnosis> at(Timeline timeline, Moment moment) {
        return Doctor.examine(Question.at(timeline, moment)).diagnoses();
    }

    /** The answer for a script, whose failed {@code expect row} lines say what was meant. */
    static Examination ask(String script) {
        Runner runner = Runner.run(script.replace('|', '\n'));
        return Doctor.examine(
                Question.at(runner.timeline(), runner.timeline().end()).about(runner.failures()));
    }

    static Timeline cure(Timeline timeline) {
        return apply(timeline, examine(timeline).get(0).remedy().orElseThrow());
    }

    static Timeline apply(Timeline timeline, Remedy remedy) {
        if (remedy instanceof Remedy.Adjust adjust) {
            return timeline.on(adjust.change().apply(timeline.setup()));
        }
        Recorder recorder = timeline.branch(timeline.size());
        var host = new Host(recorder, timeline.end().time());
        host.setFourBit(!host.snapshot().controllers().get(0).is(Flag.DL));
        ((Remedy.Send) remedy).traffic().accept(host);
        return recorder.timeline(host.time());
    }
}
