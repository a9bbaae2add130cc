package lcdlab.core.capture.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdlab.core.input.Limit;

/** A file's bytes, on disk or in memory, which can be read from any offset. */
public record Content(long size, StreamSupplier opener) {
    /** Opens the bytes at their start. */
    @FunctionalInterface
    public interface StreamSupplier {
        InputStream open() throws IOException;
    }

    public static Content of(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            return new Content(Files.size(file), () -> Files.newInputStream(file));
        }
        // A pipe can be read only once.
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((int) Limit.SCRIPT_SIZE.max() + 1);
            Limit.SCRIPT_SIZE.check(bytes.length);
            return of(bytes);
        }
    }

    public static Content of(byte[] bytes) {
        return new Content(bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    boolean startsWith(String magic) throws IOException {
        return new String(read(0, magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
    }

    InputStream from(long offset) throws IOException {
        InputStream in = opener.open();
        try {
            in.skipNBytes(offset);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    /** Up to {@code length} bytes. */
    byte[] read(long offset, int length) throws IOException {
        try (InputStream in = from(offset)) {
            return in.readNBytes(length);
        }
    }
}
