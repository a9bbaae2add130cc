package lcdlab.app.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import lcdlab.core.input.InputException;
import lcdlab.core.textfile.TextFiles;
import lcdlab.core.wording.Words;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    private static final Words WORDS = Words.of(AtomicFile.class);

    private AtomicFile() {}

    /** Writes bytes to a stream. */
    @FunctionalInterface
    public interface Writing {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Writes beside the file, and then renames.
     *
     * @throws InputException if that fails, with the old file as it was
     */
    public static void write(Path file, Writing content) {
        try {
            boolean exists = Files.exists(file);
            // Renaming over a link would replace the link, and over a read-only file would ignore its owner's wish.
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new InputException(file.toString(), WORDS.get("not-a-file"));
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(target, exists, content);
        } catch (IOException e) {
            throw TextFiles.failure(file, e);
        }
    }

    private static void replace(Path target, boolean exists, Writing content) throws IOException {
        Path temporary = target.resolveSibling(
                ".lcdlab-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (var channel = FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                var out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }
}
