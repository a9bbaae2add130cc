package lcdlab.app.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Timer;
import lcdlab.app.io.AtomicFile;
import lcdlab.app.model.Background;
import lcdlab.app.model.Document;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Notice;
import lcdlab.app.model.Work;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.text.TextFiles;
import lcdlab.core.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a copy of unsaved work, so that it survives a killed process. Each running program holds a lock beside its
 * copy, and the system frees the lock when the program dies: a copy whose lock is free is one to bring back.
 */
public final class Recovery {
    private static final Words WORDS = Words.of(Recovery.class);
    private static final int DELAY_MILLIS = 1_000;

    /** More traffic than this is past what a script may hold, and too slow to try every second. */
    private static final int MOST_CHANGES = 3_000_000;

    private final Lab lab;
    private final Path folder;
    private final Timer timer = new Timer(DELAY_MILLIS, event -> keep());
    private final Background.Latest writing;

    private Document.@Nullable Contents kept;
    private boolean keptUnsaved;

    /** Belongs to the background thread. */
    private @Nullable Slot slot;

    /** Three files with one stem: the script, the name of the file that it came from, and the lock. */
    private record Slot(Path stem, FileChannel lock) {
        static Optional<Slot> claim(Path stem) {
            try {
                FileChannel channel =
                        FileChannel.open(part(stem, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                try {
                    if (channel.tryLock() != null) {
                        return Optional.of(new Slot(stem, channel));
                    }
                } catch (OverlappingFileLockException e) {
                    // Another window of this same process has it.
                }
                channel.close();
                return Optional.empty();
            } catch (IOException e) {
                return Optional.empty();
            }
        }

        static Path part(Path stem, String suffix) {
            return stem.resolveSibling(stem.getFileName() + suffix);
        }

        void empty() throws IOException {
            Files.deleteIfExists(part(stem, ".lcd"));
            Files.deleteIfExists(part(stem, ".from"));
        }

        void release() throws IOException {
            empty();
            lock.close();
            Files.deleteIfExists(part(stem, ".lock"));
        }
    }

    private record Orphan(Slot slot, Work work, Optional<Path> file) {}

    public Recovery(Lab lab) {
        this.lab = lab;
        this.folder = lab.settings.folder().resolve("recovery");
        this.writing = lab.queries.latest();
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
        lab.queries.run(() -> swap(null), done -> then.run());
    }

    private void restore(Orphan orphan) {
        lab.document.open(orphan.work, orphan.file);
        lab.document.saved.set(Optional.empty());
        // The orphan's copy becomes this program's own, so there is no instant without one.
        lab.queries.run(() -> swap(orphan.slot), done -> lab.tell(Notice.info(WORDS.get("recovery.restored"))));
    }

    private boolean swap(@Nullable Slot next) {
        Slot old = slot;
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

    private Optional<Orphan> findOrphan() {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path lock : files.filter(file -> file.toString().endsWith(".lock"))
                    .sorted(Comparator.reverseOrder())
                    .toList()) {
                Optional<Slot> free = Slot.claim(
                        lock.resolveSibling(String.valueOf(lock.getFileName()).replace(".lock", "")));
                if (free.isPresent() && Files.exists(Slot.part(free.get().stem, ".lcd"))) {
                    return Optional.of(read(free.get()));
                } else if (free.isPresent()) {
                    free.get().release();
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Orphan read(Slot slot) throws IOException {
        Path from = Slot.part(slot.stem, ".from");
        Optional<Path> file = Optional.of(Files.exists(from) ? Files.readString(from) : "")
                .filter(name -> !name.isEmpty())
                .map(TextFiles::path);
        String text = Source.read(Slot.part(slot.stem, ".lcd")).text();
        var source = new Source("", text, file.map(Path::getParent).orElse(Path.of("")));
        return new Orphan(slot, Work.run(Script.check(source, UnaryOperator.identity())), file);
    }

    private void keep() {
        Document.Contents contents = lab.document.contents();
        boolean unsaved = lab.document.isUnsaved();
        if (contents.equals(kept) && unsaved == keptUnsaved) {
            return;
        }
        kept = contents;
        keptUnsaved = unsaved;
        Optional<Path> file = lab.document.file.get();
        Path scriptFolder = lab.document.folder();
        if (!unsaved) {
            writing.run(() -> swap(null), done -> {});
        } else if (contents.work().timeline().size() <= MOST_CHANGES) {
            // A copy that cannot be written is no reason to interrupt: Save will say what is wrong.
            writing.run(() -> write(contents.text(scriptFolder), file), done -> {}, error -> {});
        }
    }

    private boolean write(String text, Optional<Path> file) {
        try {
            if (slot == null) {
                Files.createDirectories(folder);
                slot = Slot.claim(folder.resolve(System.currentTimeMillis() + "-"
                                + ProcessHandle.current().pid()))
                        .orElse(null);
            }
        } catch (IOException e) {
            return false;
        }
        if (slot != null) {
            AtomicFile.write(
                    Slot.part(slot.stem, ".from"), file.map(Path::toString).orElse(""));
            AtomicFile.write(Slot.part(slot.stem, ".lcd"), text);
        }
        return slot != null;
    }
}
