package lcdlab.app.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.Timer;
import lcdlab.app.model.Activity;
import lcdlab.app.model.Background;
import lcdlab.app.model.Document;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Notice;
import lcdlab.app.model.Work;
import lcdlab.core.input.InputException;
import lcdlab.core.lesson.Catalogue;
import lcdlab.core.lesson.Lesson;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.textfile.TextFiles;
import lcdlab.core.wording.Words;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work, so that it survives a killed process. */
public final class Recovery {
    private static final Words WORDS = Words.of(Recovery.class);
    private static final int DELAY_MILLIS = 1_000;
    private static final String FILE = "file";
    private static final String EXERCISE = "exercise";
    private static final String EXERCISE_FILE = "exercise.file";

    /** More traffic than this is past what a script may hold, and too slow to try every second. */
    private static final int MOST_CHANGES = 3_000_000;

    private final Lab lab;
    private final Path folder;
    private final Timer timer = new Timer(DELAY_MILLIS, event -> keep());
    private final Background copier;
    private final Background.Latest writing;

    /** What the copy holds, if there is one. */
    private Optional<Document.Contents> kept = Optional.empty();

    /** Belongs to the copier's thread. */
    private @Nullable RecoverySlot slot;

    private record Orphan(RecoverySlot slot, Work work, Optional<Path> file, Activity activity) {}

    public Recovery(Lab lab) {
        this.lab = lab;
        this.folder = lab.settings.folder().resolve("recovery");
        // Writing a long script must not keep the panels' questions waiting.
        this.copier = lab.background.sibling();
        this.writing = copier.latest();
        timer.setRepeats(false);
    }

    /** Starts watching the work. */
    public void attach() {
        Stream.of(lab.scene, lab.document.draft, lab.document.saved).forEach(value -> value.onChange(timer::start));
    }

    /** Looks for work that a dead program left, and brings it back at once or offers to. */
    public void recover(boolean atOnce, Consumer<Runnable> whenSafe) {
        lab.background.run(
                this::findOrphan,
                found -> found.ifPresent(orphan -> {
                    if (atOnce && !lab.document.isUnsaved()) {
                        restore(orphan);
                    } else {
                        lab.tell(Notice.info(WORDS.get("recovery.found"))
                                .offering(WORDS.get("recovery.restore"), () -> whenSafe.accept(() -> restore(orphan))));
                    }
                }));
    }

    /** Removes the copy, because the user is leaving and has been asked, and then calls back. */
    public void close(Runnable then) {
        timer.stop();
        copier.run(() -> swap(null), done -> then.run());
    }

    private Optional<Orphan> findOrphan() {
        try {
            return RecoverySlot.orphan(folder).map(Recovery::read);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Orphan read(RecoverySlot slot) {
        Properties note = slot.note();
        Optional<Path> file = path(note, FILE);
        var source = new Source("", slot.script(), file.map(Path::getParent).orElse(Path.of("")));
        return new Orphan(slot, Work.run(Script.check(source)), file, exercise(note));
    }

    /** The exercise that the work was for, if it is still to be found. */
    private static Activity exercise(Properties note) {
        String id = note.getProperty(EXERCISE, "");
        try {
            Optional<Path> file = path(note, EXERCISE_FILE);
            Optional<Lesson> lesson = file.isPresent()
                    ? Lesson.of(Script.parse(Source.read(file.get())))
                    : Catalogue.exercises().stream()
                            .filter(entry -> entry.id().equals(id))
                            .map(Catalogue.Listing::lesson)
                            .findFirst();
            return lesson.<Activity>map(found -> new Activity.Exercise(id, found, file))
                    .orElse(Activity.NONE);
        } catch (InputException e) {
            return Activity.NONE;
        }
    }

    private static Optional<Path> path(Properties note, String key) {
        return Optional.ofNullable(note.getProperty(key)).map(TextFiles::path);
    }

    private void restore(Orphan orphan) {
        lab.document.open(orphan.work, orphan.file);
        lab.document.saved.set(Optional.empty());
        lab.activity.set(orphan.activity);
        // The orphan's copy becomes this program's own, so there is no instant without one.
        copier.run(() -> swap(orphan.slot), done -> lab.tell(Notice.info(WORDS.get("recovery.restored"))));
    }

    private void keep() {
        Optional<Document.Contents> unsaved =
                Optional.of(lab.document.contents()).filter(contents -> lab.document.isUnsaved());
        if (unsaved.equals(kept)) {
            return;
        }
        kept = unsaved;
        Properties note = note();
        Path scriptFolder = lab.document.folder();
        if (unsaved.isEmpty()) {
            writing.run(() -> swap(null), done -> {});
        } else if (unsaved.get().work().timeline().size() <= MOST_CHANGES) {
            // A copy that cannot be written is no reason to interrupt: Save will say what is wrong.
            writing.run(() -> write(unsaved.get().text(scriptFolder), note), done -> {}, error -> {});
        }
    }

    private Properties note() {
        var note = new Properties();
        lab.document.file.get().ifPresent(file -> note.setProperty(FILE, file.toString()));
        if (lab.activity.get() instanceof Activity.Exercise exercise) {
            note.setProperty(EXERCISE, exercise.id());
            exercise.file()
                    .ifPresent(file -> note.setProperty(
                            EXERCISE_FILE, file.toAbsolutePath().toString()));
        }
        return note;
    }

    private boolean write(String script, Properties note) {
        try {
            slot = slot == null ? RecoverySlot.create(folder).orElse(null) : slot;
        } catch (IOException e) {
            return false;
        }
        if (slot != null) {
            slot.write(script, note);
        }
        return slot != null;
    }

    private boolean swap(@Nullable RecoverySlot next) {
        RecoverySlot old = slot;
        slot = next;
        try {
            if (old != null) {
                old.release();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
