package lcdlab.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import lcdlab.app.io.AtomicFile;
import lcdlab.core.script.Source;

/**
 * One program's copy of its unsaved work: the script, a note of where it came from, and a lock. The system frees the
 * lock when the program dies, so a slot that can be claimed belongs to nobody.
 */
record RecoverySlot(Path stem, FileChannel lock) {
    private static final String SCRIPT = ".lcd";
    private static final String NOTE = ".properties";
    private static final String LOCK = ".lock";
    private static final String OWN =
            "-" + Long.toHexString(ThreadLocalRandom.current().nextLong());

    static Optional<RecoverySlot> create(Path folder) throws IOException {
        Files.createDirectories(folder);
        return claim(folder.resolve(System.currentTimeMillis() + OWN));
    }

    /** The newest slot that a dead program left work in. Empty ones are cleared away. */
    static Optional<RecoverySlot> orphan(Path folder) throws IOException {
        List<String> stems;
        try (Stream<Path> files = Files.list(folder)) {
            stems = files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(LOCK))
                    // Closing any channel to a file frees all of a process's locks on it, so its own is left alone.
                    .filter(name -> !name.endsWith(OWN + LOCK))
                    .map(name -> name.substring(0, name.length() - LOCK.length()))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
        for (String stem : stems) {
            Optional<RecoverySlot> free = claim(folder.resolve(stem));
            if (free.isPresent() && Files.exists(free.get().part(SCRIPT))) {
                return free;
            } else if (free.isPresent()) {
                free.get().release();
            }
        }
        return Optional.empty();
    }

    private static Optional<RecoverySlot> claim(Path stem) throws IOException {
        FileChannel channel =
                FileChannel.open(Path.of(stem + LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() != null) {
            return Optional.of(new RecoverySlot(stem, channel));
        }
        channel.close();
        return Optional.empty();
    }

    void write(String script, Properties note) {
        AtomicFile.write(part(NOTE), out -> note.store(out, null));
        AtomicFile.write(part(SCRIPT), script);
    }

    String script() {
        return Source.read(part(SCRIPT)).text();
    }

    /** The note, which is empty if it is missing or damaged: the script is what matters. */
    Properties note() {
        var note = new Properties();
        try (InputStream in = Files.newInputStream(part(NOTE))) {
            note.load(in);
        } catch (IOException | IllegalArgumentException e) {
            note.clear();
        }
        return note;
    }

    void release() throws IOException {
        Files.deleteIfExists(part(SCRIPT));
        Files.deleteIfExists(part(NOTE));
        lock.close();
        Files.deleteIfExists(part(LOCK));
    }

    private Path part(String suffix) {
        return Path.of(stem + suffix);
    }
}
