package lcdlab.core.capture.format;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.wording.Words;

/** A capture that gzip has packed. */
final class Gzip {
    private static final Words WORDS = Words.of(Gzip.class);
    private static final int BLOCK = 1 << 16;

    private Gzip() {}

    static boolean packs(Content content) throws IOException {
        return content.startsWith("\37\213");
    }

    /** The whole capture. It is unpacked once to measure it, because the size that the file states can be wrong. */
    static Content unpacked(Content packed, Runnable tick) throws IOException {
        long size = 0;
        byte[] block = new byte[BLOCK];
        try (InputStream in = open(packed)) {
            for (int count; (count = in.read(block)) >= 0; ) {
                size += count;
                if (size > Limit.CAPTURE_SIZE.max()) {
                    throw new InputException(WORDS.get("gzip.size", Limit.CAPTURE_SIZE.max() >> 20));
                }
                tick.run();
            }
        } catch (ZipException | EOFException e) {
            throw new InputException(WORDS.get("gzip.damaged"));
        }
        return new Content(size, () -> open(packed));
    }

    private static InputStream open(Content packed) throws IOException {
        InputStream in = packed.from(0);
        try {
            return new GZIPInputStream(in, BLOCK);
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
