package lcdlab.core.capture.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdlab.core.capture.trace.Recording;
import lcdlab.core.capture.trace.Trace;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Spelling;
import lcdlab.core.wording.Words;

/** The rows of a CSV capture from Saleae or sigrok: one for each change, or one for each sample. */
final class CsvReader {
    private static final Words WORDS = Words.of(CsvReader.class);

    /** Saleae Logic 1 can put all channels into one number. */
    private static final Pattern PACKED = Pattern.compile("(?i)(.*)\\[(hex|bin|dec)]");

    private static final int PACKED_BITS = 16;

    /** {@code bits} is emptied once a column proves to be analogue; {@code radix} is 0 for a single level. */
    private record ChannelColumn(String name, List<Trace> bits, int radix) {}

    private final Scanner in;
    private final CsvHead head;
    private final Recording.Builder out;
    private final CsvClock clock;
    private final List<ChannelColumn> columns = new ArrayList<>();
    private long rows;

    /** The levels of the row before, as they were spelt. Most rows of a file with every sample repeat them. */
    private byte[] previous = {};

    private int previousLength = -1;

    // The current cell, without its quotes and padding, and where the next begins.
    private int from;
    private int to;
    private int next;

    CsvReader(Scanner in, CsvHead head, Recording.Builder out) {
        this.in = in;
        this.head = head;
        this.out = out;
        this.clock = new CsvClock(head);
        head.period().ifPresent(out::resolution);
        int width = head.labels().isEmpty()
                ? head.rows().get(0).size()
                : head.labels().size();
        for (int index = clock.column + 1; index < width; index++) {
            addColumn(index);
        }
    }

    private void addColumn(int index) {
        int number = index - clock.column - 1;
        String label = head.labels().isEmpty() ? "" : head.labels().get(index);
        boolean volts = label.matches("V( [AD]C)?");
        // By default sigrok labels a column with its unit, and names the channels in a comment.
        boolean unnamed = label.isEmpty() || label.equalsIgnoreCase("logic");
        String name = !unnamed
                ? label
                : number < head.channels().size() ? head.channels().get(number) : "Channel " + number;
        List<String> first = head.rows().get(0);
        Matcher packed = PACKED.matcher(name);
        List<Trace> bits = new ArrayList<>();
        int radix = 0;
        if (packed.matches() || (index < first.size() && first.get(index).startsWith("0x"))) {
            String base = packed.matches() ? packed.group(2).toLowerCase(Locale.ROOT) : "hex";
            radix = base.equals("hex") ? 16 : base.equals("dec") ? 10 : 2;
            int width = packed.matches() ? PACKED_BITS : Byte.SIZE;
            for (int bit = 0; bit < width; bit++) {
                bits.add(out.add((packed.matches() ? packed.group(1).strip() : name) + "[" + bit + "]"));
            }
        } else if (!volts) {
            bits.add(out.add(name));
        }
        columns.add(new ChannelColumn(name, bits, radix));
    }

    void read() throws IOException {
        while (in.nextLine()) {
            if (in.line() >= head.firstLine() && !isBlankOrComment()) {
                try {
                    row();
                } catch (InputException e) {
                    throw in.isLast() ? new InputException(WORDS.get("cut")) : e;
                }
                rows++;
            }
        }
        if (clock.column < 0) {
            out.at(clock.ofRow(rows));
        }
    }

    private boolean isBlankOrComment() {
        byte first = in.bytes[in.start];
        if (first >= '0' && first <= '9') {
            return false;
        }
        for (int i = in.start; i < in.end && first != ';' && first != '#'; i++) {
            if (in.bytes[i] != head.separator() && !isPadding(in.bytes[i])) {
                return false;
            }
        }
        return true;
    }

    private void row() {
        next = in.start;
        for (int skipped = 0; skipped <= clock.column; skipped++) {
            nextCell();
        }
        if (clock.column >= 0) {
            // A typographic minus sign is not ASCII, so it was removed together with the padding.
            boolean minus = from > in.start
                    && in.bytes[from - 1] < 0
                    && in.text(in.start, from).endsWith("−");
            out.at(minus ? -clock.ofCell(in, from, to) : clock.ofCell(in, from, to));
        }
        int levels = Math.min(next, in.end);
        if (previousLength >= 0 && Arrays.equals(in.bytes, levels, in.end, previous, 0, previousLength)) {
            return;
        }
        if (clock.column < 0) {
            out.at(clock.ofRow(rows));
        }
        for (ChannelColumn column : columns) {
            nextCell();
            take(column);
        }
        while (next < in.end) {
            nextCell();
            if (to > from) {
                throw wrongWidth();
            }
        }
        previousLength = in.end - levels;
        previous = previous.length < previousLength ? new byte[previousLength] : previous;
        System.arraycopy(in.bytes, levels, previous, 0, previousLength);
    }

    private void nextCell() {
        if (next > in.end) {
            throw wrongWidth();
        }
        byte[] bytes = in.bytes;
        char separator = head.separator();
        boolean quoted = false;
        from = next;
        for (to = from; to < in.end && (quoted || bytes[to] != separator); to++) {
            quoted ^= bytes[to] == '"';
        }
        next = to + 1;
        while (from < to && isPadding(bytes[from])) {
            from++;
        }
        while (to > from && isPadding(bytes[to - 1])) {
            to--;
        }
    }

    /** Spaces and quotes, and the bytes outside ASCII that their typographic forms are made of. */
    private static boolean isPadding(byte character) {
        return character == '"' || character <= ' ';
    }

    private void take(ChannelColumn column) {
        if (column.bits().isEmpty()) {
            return;
        }
        if (column.radix() != 0) {
            takePacked(column);
        } else if (to - from == 1 && (in.bytes[from] == '0' || in.bytes[from] == '1')) {
            out.set(column.bits().get(0), in.bytes[from] - '0');
        } else {
            takeSpelt(column, in.text(from, to));
        }
    }

    private void takeSpelt(ChannelColumn column, String cell) {
        Trace trace = column.bits().get(0);
        switch (cell.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "")) {
            case "0", "l", "low", "false" -> out.set(trace, Trace.LOW);
            case "1", "h", "high", "true" -> out.set(trace, Trace.HIGH);
            case "x", "z" -> out.set(trace, Trace.FLOATING);
            default -> {
                // An empty cell keeps the level, but a row that ends with one at the end of the file was cut.
                if (cell.isEmpty() && !(in.isLast() && next > in.end)) {
                    return;
                }
                if (!CsvHead.NUMBER.matcher(cell).matches() || (rows > 0 && cell.matches("\\d+"))) {
                    throw notALevel(column);
                }
                out.remove(trace);
                column.bits().clear();
                out.note(WORDS.get("csv.analogue", Spelling.quote(column.name())));
            }
        }
    }

    private void takePacked(ChannelColumn column) {
        String digits = in.text(from, to).replaceFirst(column.radix() == 2 ? "^0b" : "^0x", "");
        try {
            long value = Long.parseLong(digits.replace(" ", ""), column.radix());
            for (int bit = 0; bit < column.bits().size(); bit++) {
                out.set(column.bits().get(bit), (int) (value >> bit) & 1);
            }
        } catch (NumberFormatException e) {
            throw notALevel(column);
        }
    }

    private InputException notALevel(ChannelColumn column) {
        return new InputException(
                WORDS.get("csv.level", Spelling.quote(in.text(from, to)), Spelling.quote(column.name())));
    }

    private InputException wrongWidth() {
        return new InputException(WORDS.get("csv.width", clock.column + 1 + columns.size()));
    }
}
