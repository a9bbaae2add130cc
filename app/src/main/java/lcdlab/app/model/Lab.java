package lcdlab.app.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import javax.swing.Timer;
import lcdlab.app.storage.Settings;
import lcdlab.core.chip.Pins;
import lcdlab.core.input.InputException;
import lcdlab.core.lesson.Comparison;
import lcdlab.core.module.Location;
import lcdlab.core.module.Setup;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;

/** The work, the moment that is on show, and the choices that several panels share. */
public final class Lab {
    /** How often a live program's traffic reaches the panels. */
    private static final int LIVE_REFRESH_MILLIS = 30;

    private final List<Value<?>> values = new ArrayList<>();

    public final Value<Optional<Notice>> notice = value(Optional.empty());

    /** The byte that the mouse or the keyboard is on, in whichever panel. */
    public final Value<Optional<Location>> pointed = value(Optional.empty());

    /** A byte that was clicked on the glass, for the DDRAM inspector to select. */
    public final Value<Optional<Location>> picked = value(Optional.empty());

    /** Whether clicks stop waiting for the chip. */
    public final Value<Boolean> holdTime = value(false);

    /** The enable lines that clicks pulse. */
    public final Value<Integer> enables = value(Pins.E);

    public final Value<Boolean> addressOverlay = value(false);
    public final Value<Boolean> fade = value(true);
    public final Value<Activity> activity = value(Activity.NONE);
    public final Value<Optional<Comparison>> comparison = value(Optional.empty());

    /** A tab that a panel asks the window to bring to the front. */
    public final Value<Optional<Tab>> wanted = value(Optional.empty());

    /** The port on which live programs are heard. */
    public final Value<OptionalInt> listening = value(OptionalInt.empty());

    /** For what the user asked for, in order. */
    public final Background background = new Background(this::refuse);

    /** For what panels want to know, which can wait. */
    public final Background queries = background.sibling();

    public final Settings settings;
    public final Value<Scene> scene;
    public final Document document;
    public final ManualDriver driver = new ManualDriver(this);
    public final Classroom classroom = new Classroom(this);

    private final UndoStack undoStack = new UndoStack();
    private final Timer liveRefresh = new Timer(LIVE_REFRESH_MILLIS, event -> publish(Optional.empty()));

    // Ahead of the scene while a live program is running.
    private Work work = Work.empty(Setup.DEFAULT);
    private Moment moment = work.timeline().settled(Moment.ZERO);

    public Lab(Settings settings) {
        this.settings = settings;
        Snapshot start = work.timeline().snapshot(moment);
        scene = value(new Scene(work, moment, start, start));
        document = new Document(this, work);
        liveRefresh.setRepeats(false);
    }

    <T> Value<T> value(T initial) {
        var value = new Value<>(initial);
        values.add(value);
        return value;
    }

    /** Lets go of a window's panels, so that another window can take its place. */
    public void forgetListeners() {
        values.forEach(Value::forgetListeners);
    }

    public Work work() {
        return work;
    }

    public Moment moment() {
        return moment;
    }

    public void tell(Notice message) {
        notice.set(Optional.of(message));
    }

    public void refuse(InputException e) {
        tell(Notice.error(e.getMessage()));
    }

    /** Shows exactly this moment. */
    public void show(Moment target) {
        moment = target;
        publish(Optional.empty());
    }

    /** Shows the module after this many pin changes, and once the chip has acted on them unless time is held. */
    public void seek(int position) {
        show(momentAt(position));
    }

    public void seekEnd() {
        seek(work.timeline().size());
    }

    /** Puts other work in place of this, which cannot be undone. */
    void replace(Work next) {
        undoStack.clear();
        work = next;
        seekEnd();
    }

    /** Moves on to the end of other work, which shares its first {@code shared} pin changes with this. */
    public void advance(Work next, int shared) {
        remember(shared);
        Work previous = work;
        Moment from = moment;
        work = next;
        moment = momentAt(next.timeline().size());
        // All the bytes of one click are one step.
        boolean sentBytes =
                shared > 0 && next.timeline().rows() > next.timeline().rowsUpTo(shared);
        publish(sentBytes ? Optional.of(previous.timeline().snapshot(from)) : Optional.empty());
    }

    /** Makes the present state one that Undo comes back to. */
    public void remember(int shared) {
        undoStack.push(new UndoStack.State(work, moment, work.timeline().size() - shared));
    }

    /**
     * Takes a live program's timeline. The moment follows its end, unless the user has gone back in time. A fresh
     * module is new work, which Save must not write over the file that was open.
     */
    public void follow(Timeline timeline, boolean fresh) {
        boolean atEnd = moment.position() == work.timeline().size();
        work = new Work(
                timeline,
                fresh ? Work.empty(timeline.setup()).origin() : work.origin().continuedByHand());
        if (atEnd || fresh) {
            moment = momentAt(timeline.size());
        }
        if (fresh) {
            document.file.set(Optional.empty());
            notice.set(Optional.empty());
            classroom.close();
        }
        liveRefresh.start();
    }

    /** Changes the set-up and keeps the traffic. */
    public void change(UnaryOperator<Setup> change) {
        Setup setup = change.apply(work.setup());
        if (setup.with(work.setup().optics()).equals(work.setup())) {
            work = work.with(setup.optics());
            publish(Optional.of(scene.get().before()));
            return;
        }
        Work before = work;
        Path folder = document.folder();
        background.run(() -> before.on(setup, folder), after -> {
            if (work.equals(before)) {
                boolean samePins = after.origin().equals(before.origin());
                boolean atEnd = moment.position() == before.timeline().size();
                remember(0);
                work = after;
                show(samePins && !atEnd ? moment : momentAt(after.timeline().size()));
            } else {
                change(change);
            }
        });
    }

    public boolean canUndo() {
        return undoStack.canUndo();
    }

    public boolean canRedo() {
        return undoStack.canRedo();
    }

    public void undo() {
        undoStack.undo(work, moment).ifPresent(this::restore);
    }

    public void redo() {
        undoStack.redo(work, moment).ifPresent(this::restore);
    }

    /** The knobs are not steps of their own, so they stay where they are. */
    private void restore(UndoStack.State state) {
        work = state.work().with(work.setup().optics());
        show(state.moment());
    }

    private Moment momentAt(int position) {
        Timeline timeline = work.timeline();
        Moment exact = position == timeline.size() ? timeline.end() : timeline.after(position);
        return holdTime.get() ? exact : timeline.settled(exact);
    }

    private void publish(Optional<Snapshot> before) {
        liveRefresh.stop();
        Timeline timeline = work.timeline();
        Snapshot now = timeline.snapshot(moment);
        Snapshot earlier = before.filter(snapshot -> snapshot.geometry() == now.geometry())
                .or(() -> Scene.lastTransfer(timeline, moment.position())
                        .map(last -> timeline.snapshot(timeline.after(last.position() - 1))))
                .orElse(now);
        if (now.controllers().size() < scene.get().now().controllers().size()) {
            pointed.set(Optional.empty());
            enables.set(Pins.E);
        }
        boolean moved = !moment.equals(scene.get().moment());
        scene.set(new Scene(work, moment, now, earlier));
        if (moved && now.controllers().size() > 1 && enables.get() != Pins.ENABLES) {
            followController(timeline);
        }
    }

    /** The inspectors of a 40x4 turn to the controller that has just taken a byte alone. */
    private void followController(Timeline timeline) {
        List<Entry.Transferred> taken = timeline.transferred(Math.max(0, moment.position() - 1), moment.position())
                .toList();
        if (taken.size() == 1) {
            enables.set(Pins.enable(taken.get(0).transfer().controller()));
        }
    }
}
