package lcdlab.core.capture.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Limit;
import lcdlab.core.textfile.TextFiles;
import lcdlab.core.wording.Words;
import org.jspecify.annotations.Nullable;

/** Cuts a text file into lines or words. They stay bytes in its buffer, as a capture can have 50 million of them. */
final class Scanner implements Closeable {

    private static final int BLOCK = 1 << 16;

    /** Holds the current line or word from {@link #start} up to {@link #end}. */
    final byte[] bytes = new byte[(int) Limit.LINE_LENGTH.max() + 4 * BLOCK];

    int start;
    int end;

    private final InputStream in;
    private final @Nullable Reader utf16;
    private final long size;
    private final DoubleConsumer progress;
    private int filled;
    private long consumed;
    private int line;
    private byte previous;

    Scanner(Content content, DoubleConsumer progress) throws IOException {
        byte[] mark = Arrays.copyOf(content.read(0, 3), 3);
        boolean wide = content.size() > 1 && ((mark[0] == 0) != (mark[1] == 0) || (mark[0] & 0xFE) == 0xFE);
        boolean marked = Arrays.equals(mark, "\uFEFF".getBytes(StandardCharsets.UTF_8));
        this.in = content.from(marked ? mark.length : 0);
        this.utf16 = wide ? TextFiles.reader(in) : null;
        this.size = wide ? content.size() / 2 : content.size();
        this.progress = progress;
    }

    /** Something that reads the whole text. */
    interface Reading {
        void run() throws IOException;
    }

    /** Runs a reading, and gives its error the name of the file and the line. */
    void read(String name, Reading reading) throws IOException {
        try {
            reading.run();
        } catch (InputException e) {
            throw e.at(name, e.line() > 0 ? e.line() : line, 0);
        }
    }

    /** The error for what was just read. At the very end of the file, the likelier cause is that the file was cut short. */
    InputException orTruncated(InputException error) {
        return isLast() ? new InputException(Words.of(Scanner.class).get("cut")) : error;
    }

    /** The first lines, as text. Call it before anything else; it consumes nothing. */
    String head() throws IOException {
        fill();
        int whole = filled;
        if (fill()) {
            while (whole > 0 && !isLineEnd(bytes[whole - 1])) {
                whole--;
            }
        }
        Limit.LINE_LENGTH.check(whole == 0 && !isBinary() ? filled : 0);
        return text(0, whole);
    }

    /** Whether the head has a byte that no text has. */
    boolean isBinary() {
        return IntStream.range(0, filled).anyMatch(index -> bytes[index] == 0);
    }

    /** The number of the current line; 0 before the first. */
    int line() {
        return line;
    }

    /** Moves to the next line that is not empty, if there is one. */
    boolean nextLine() throws IOException {
        return next('\r', true);
    }

    boolean nextWord() throws IOException {
        return next(' ', false);
    }

    /** Whether the file ends in the current line or word, so that it may have been cut short. */
    boolean isLast() {
        return end == filled;
    }

    String text() {
        return text(start, end);
    }

    String text(int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return TextFiles.decode(Arrays.copyOfRange(bytes, from, to), "");
            }
        }
        return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }

    private boolean next(int highestGap, boolean lines) throws IOException {
        line = Math.max(1, line);
        for (start = end; start < filled || refill(); start++) {
            byte gap = bytes[start];
            if (lines ? !isLineEnd(gap) : (gap & 0xFF) > highestGap) {
                break;
            }
            line += gap == '\r' || (gap == '\n' && previous != '\r') ? 1 : 0;
            previous = gap;
        }
        previous = 0;
        end = start;
        do {
            int at = end;
            while (at < filled && ((bytes[at] & 0xFF) > highestGap || (lines && !isLineEnd(bytes[at])))) {
                at++;
            }
            end = at;
            Limit.LINE_LENGTH.check(end - start);
        } while (end == filled && refill());
        return end > start;
    }

    private static boolean isLineEnd(byte character) {
        return character == '\n' || character == '\r';
    }

    /** Drops what lies before {@link #start}, and reads on. */
    private boolean refill() throws IOException {
        System.arraycopy(bytes, start, bytes, 0, filled - start);
        filled -= start;
        end -= start;
        start = 0;
        return fill();
    }

    private boolean fill() throws IOException {
        int count;
        if (utf16 == null) {
            count = in.readNBytes(bytes, filled, BLOCK);
        } else {
            char[] characters = new char[BLOCK / 2];
            int read = Math.max(0, utf16.read(characters));
            byte[] utf8 = new String(characters, 0, read).getBytes(StandardCharsets.UTF_8);
            count = utf8.length;
            System.arraycopy(utf8, 0, bytes, filled, count);
        }
        filled += count;
        consumed += count;
        progress.accept(Math.min(1, consumed / (size + 1.0)));
        return count > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
