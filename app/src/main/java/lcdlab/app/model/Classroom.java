package lcdlab.app.model;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.swing.Timer;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.lesson.DemonstrationStep;
import lcdlab.core.lesson.Lesson;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Setup;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;

/** Starts lessons, and steps through a demonstration. Starting one replaces the work, so ask first if it is unsaved. */
public final class Classroom {
    private static final int GLIDE_MILLIS = 80;
    private static final long SHORTEST_TIMED_STEP = 300 * Units.MILLISECOND;
    private static final int MOST_TIMED_FRAMES = 200;
    private static final int MOST_GLIDE_FRAMES = 24;

    private final Lab lab;
    private final Deque<Moment> glide = new ArrayDeque<>();
    private final Timer timer = new Timer(GLIDE_MILLIS, event -> glideOn());
    private Moment glidedTo = Moment.ZERO;

    Classroom(Lab lab) {
        this.lab = lab;
    }

    /** Starts the flowchart on a module that has just been given power. */
    public void guide(boolean fourBit, boolean slowPowerUp) {
        Setup setup = lab.work().setup();
        // The flowchart is for one controller.
        Geometry geometry = setup.geometry().controllers() == 1 ? setup.geometry() : Geometry.M16X2;
        open(Work.empty(setup.with(geometry).with(Assumptions.EXACT)), Optional.empty());
        if (slowPowerUp) {
            lab.driver.power(true, true);
            lab.document.saved.set(Optional.of(lab.document.contents()));
        }
        lab.activity.set(new Activity.Guide(fourBit));
    }

    /** {@code id} is what an exercise's progress is remembered by. {@code file} is a teacher's own. */
    public void start(String id, Lesson lesson, Optional<Path> file) {
        Source source = lesson.script().source();
        if (lesson.isExercise()) {
            lab.background.run(() -> Work.run(Script.check(source.withText(lesson.starter()))), work -> {
                // The student's work must not be saved over the teacher's file.
                open(work, Optional.empty());
                lab.activity.set(new Activity.Exercise(id, lesson, file));
            });
            return;
        }
        lab.background.run(lesson::demonstrate, demonstration -> {
            var work = new Work(demonstration.timeline(), Origin.Scripted.of(source));
            open(work, file);
            lab.comparison.set(lesson.comparison());
            lab.activity.set(new Activity.Demo(lesson, work, demonstration.steps(), 0));
            goTo(0);
        });
    }

    public void close() {
        lab.activity.set(Activity.NONE);
        lab.comparison.set(Optional.empty());
    }

    /** The step of a demonstration that the moment on show belongs to. */
    public int step(Activity.Demo demo) {
        int position = lab.moment().position();
        List<DemonstrationStep> steps = demo.steps();
        if (timer.isRunning() || steps.get(demo.step()).moment().position() == position) {
            return demo.step();
        }
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).moment().position() >= position)
                .findFirst()
                .orElse(steps.size() - 1);
    }

    /** Goes one step on or back: in the demonstration if there is one, and otherwise by a transfer. */
    public void move(int by) {
        if (lab.activity.get() instanceof Activity.Demo demo) {
            goTo((isOnTrack(demo) ? step(demo) : demo.step()) + by);
        } else {
            Timeline timeline = lab.work().timeline();
            int position = lab.moment().position();
            (by > 0 ? Stride.TRANSFER.after(timeline, position) : Stride.TRANSFER.before(timeline, position))
                    .ifPresent(lab::seek);
        }
    }

    /** Goes to a step of the demonstration. The next step's bytes arrive one by one, so that motion can be seen. */
    public void goTo(int index) {
        if (!(lab.activity.get() instanceof Activity.Demo demo)
                || index < 0
                || index >= demo.steps().size()) {
            return;
        }
        boolean next = index == step(demo) + 1 && isOnTrack(demo) && !timer.isRunning();
        if (!isOnTrack(demo)) {
            lab.advance(demo.work().with(lab.work().setup().optics()), 0);
        }
        Timeline timeline = lab.work().timeline();
        Moment target = demo.steps().get(index).moment();
        glide.clear();
        if (next) {
            glide.addAll(frames(timeline, lab.moment(), target));
        }
        glide.add(target);
        glidedTo = lab.moment();
        timer.restart();
        lab.activity.set(demo.at(index));
        glideOn();
    }

    /** A step with waits of its own, such as a marquee, plays in real time. Any other shows its bytes at an even pace. */
    private static List<Moment> frames(Timeline timeline, Moment from, Moment to) {
        long frame = GLIDE_MILLIS * Units.MILLISECOND;
        if (to.time() - from.time() > SHORTEST_TIMED_STEP) {
            long stride = Math.max(frame, (to.time() - from.time()) / MOST_TIMED_FRAMES);
            return LongStream.iterate(from.time() + stride, time -> time < to.time(), time -> time + stride)
                    .mapToObj(timeline::at)
                    .toList();
        }
        int first = timeline.rowsUpTo(from.position());
        long rows = (long) timeline.rowsUpTo(to.position()) - first;
        long count = Math.min(rows, MOST_GLIDE_FRAMES);
        return LongStream.range(0, count - 1)
                .mapToObj(index -> timeline.row(first + (int) (index * rows / count)))
                .map(row -> timeline.settled(timeline.after(row.position())))
                .toList();
    }

    /** Whether the bytes of a step are still arriving. */
    public boolean isGliding() {
        return timer.isRunning();
    }

    /** Whether the timeline is still the demonstration's own, with nothing tried by hand. */
    private boolean isOnTrack(Activity.Demo demo) {
        return lab.work().timeline().end().equals(demo.work().timeline().end());
    }

    private void glideOn() {
        Moment next = glide.poll();
        boolean disturbed = !lab.moment().equals(glidedTo)
                || !(lab.activity.get() instanceof Activity.Demo demo && isOnTrack(demo));
        if (glide.isEmpty() || disturbed) {
            timer.stop();
        }
        if (next != null && !disturbed) {
            glidedTo = next;
            lab.show(next);
        }
    }

    private void open(Work work, Optional<Path> file) {
        lab.holdTime.set(false);
        lab.document.open(work, file);
    }
}
