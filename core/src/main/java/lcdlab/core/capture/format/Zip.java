package lcdlab.core.capture.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import lcdlab.core.input.InputException;
import lcdlab.core.wording.Words;

/** The directory of a zip archive. {@code ZipFile} cannot read from memory, and loads a directory of any size. */
final class Zip {
    private static final Words WORDS = Words.of(Zip.class);
    private static final int END_SIGNATURE = 0x06054B50;
    private static final int END_LENGTH = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int ENTRY_SIGNATURE = 0x02014B50;
    private static final int ENTRY_LENGTH = 46;
    private static final int LARGEST_DIRECTORY = 16 << 20;

    /** {@code size} is the unpacked size that the directory claims. */
    record Member(String name, long offset, long size) {}

    private Zip() {}

    static Map<String, Member> entries(Content content) throws IOException {
        ByteBuffer directory = directory(content);
        Map<String, Member> entries = new HashMap<>();
        for (int at = 0; at < directory.limit(); ) {
            int nameAt = at + ENTRY_LENGTH;
            if (nameAt > directory.limit()
                    || directory.getInt(at) != ENTRY_SIGNATURE
                    || nameAt + directory.getChar(at + 28) > directory.limit()) {
                throw new ZipException();
            }
            byte[] spelt = new byte[directory.getChar(at + 28)];
            directory.get(nameAt, spelt);
            var name = new String(spelt, StandardCharsets.ISO_8859_1);
            entries.put(name, new Member(name, unsigned(directory, at + 42), unsigned(directory, at + 24)));
            at = nameAt + spelt.length + directory.getChar(at + 30) + directory.getChar(at + 32);
        }
        return entries;
    }

    static InputStream open(Content content, Member entry) throws IOException {
        var in = new ZipInputStream(new BufferedInputStream(content.from(entry.offset())), StandardCharsets.ISO_8859_1);
        try {
            ZipEntry found = in.getNextEntry();
            if (found == null || !found.getName().equals(entry.name())) {
                throw new ZipException();
            }
        } catch (IOException | IllegalArgumentException e) {
            in.close();
            throw new ZipException(e.getMessage());
        }
        return in;
    }

    private static ByteBuffer directory(Content content) throws IOException {
        int longestEnd = END_LENGTH + LONGEST_COMMENT;
        ByteBuffer tail = littleEndian(content.read(Math.max(0, content.size() - longestEnd), longestEnd));
        for (int at = tail.limit() - END_LENGTH; at >= 0; at--) {
            if (tail.getInt(at) == END_SIGNATURE) {
                long size = unsigned(tail, at + 12);
                if (size > LARGEST_DIRECTORY) {
                    throw new InputException(WORDS.get("sigrok.directory", LARGEST_DIRECTORY >> 20));
                }
                return littleEndian(content.read(unsigned(tail, at + 16), (int) size));
            }
        }
        throw new ZipException();
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static long unsigned(ByteBuffer buffer, int at) {
        return Integer.toUnsignedLong(buffer.getInt(at));
    }
}
