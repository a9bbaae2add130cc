package lcdlab.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lcdlab.app.work.Origin;
import lcdlab.app.work.Work;
import lcdlab.core.doctor.Doctor;
import lcdlab.core.finding.Level;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Failure;
import lcdlab.core.timeline.FindingGroup;
import lcdlab.core.timeline.Timeline;

/**
 * What running one file came to.
 *
 * @param enables the enable lines that were selected at its end
 */
record Result(String file, Work work, int enables, List<Failure> failures) {
    Timeline timeline() {
        return work.timeline();
    }

    Snapshot snapshot() {
        return timeline().snapshot(timeline().end());
    }

    List<FindingGroup> findings() {
        return timeline().findings(timeline().size());
    }

    /** The first error or warning, which fails a strict run. */
    Optional<FindingGroup> firstFault() {
        return findings().stream()
                .filter(group -> group.finding().level() != Level.HINT)
                .findFirst();
    }

    /** What was inferred or assumed in reading a capture. */
    List<String> notes() {
        return work.origin() instanceof Origin.Captured captured ? captured.notes() : List.of();
    }

    /** The doctor's answers, most likely cause first. */
    List<Answer> explain() {
        Timeline timeline = timeline();
        Stream<Answer> swap = work.swap().stream().map(swapped -> new Answer("swapped-wires", swapped.message(), 0, 0));
        Stream<Answer> causes = Doctor.examine(timeline, timeline.settled(timeline.end())).stream()
                .map(diagnosis -> {
                    int position = diagnosis.position().orElse(0);
                    return new Answer(
                            diagnosis.cause().id(),
                            diagnosis.title()
                                    + (diagnosis.title().endsWith(".") ? " " : ". ")
                                    + diagnosis.explanation(),
                            timeline.after(position).time(),
                            position == 0 ? 0 : timeline.change(position - 1).line());
                });
        return Stream.concat(swap, causes).toList();
    }

    /** One cause. {@code line} is 0 where no script line is to blame. */
    record Answer(String cause, String message, long time, int line) {}
}
