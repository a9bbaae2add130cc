package lcdlab.core.capture.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the first lines of a CSV capture tell. Titles, comments and the header are whatever comes before the numbers.
 *
 * @param firstLine the number of the first line of samples
 * @param labels the header's cells; none if there is no header
 * @param channels the names in sigrok's comment; none if there is no such comment
 * @param period the nanoseconds between samples, if a comment states the rate
 * @param rows the first few rows of samples
 */
record CsvHead(
        char separator,
        int firstLine,
        List<String> labels,
        List<String> channels,
        OptionalDouble period,
        List<List<String>> rows) {
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,3})?");

    /** The comma comes late, as it may be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', ' ');

    private static final int ROWS_KEPT = 8;
    private static final Pattern FIRST_CELL = Pattern.compile(NUMBER + "|\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:.*");
    private static final Pattern LATER_CELL =
            Pattern.compile("(?i)" + NUMBER + "|(?:0x)?\\p{XDigit}++|[xzhl]|true|false|high|low|");
    private static final Pattern CHANNELS = Pattern.compile("Channels \\(\\d{1,9}/\\d{1,9}\\):(.*)");

    /** The head of a text, if it has a row of samples. */
    static Optional<CsvHead> find(String text) {
        List<String> lines = text.lines().toList();
        Matcher comment = CHANNELS.matcher(text);
        List<String> channels = !comment.find()
                ? List.of()
                : Stream.of(comment.group(1).replace("\"", "").split("[,;\t]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
        for (int first = 0; first < lines.size(); first++) {
            for (char separator : SEPARATORS) {
                List<String> cells = cells(lines.get(first), separator);
                // Probes may be called 0, 1, 2, and then the header looks like samples.
                if (isSamples(cells) && !cells.equals(channels)) {
                    List<String> before = lines.subList(0, first);
                    List<List<String>> rows = lines.subList(first, lines.size()).stream()
                            .map(line -> cells(line, separator))
                            .filter(CsvHead::isSamples)
                            .limit(ROWS_KEPT)
                            .toList();
                    return Optional.of(new CsvHead(
                            separator,
                            first + 1,
                            labels(before, separator, cells.size()),
                            channels,
                            SampleRate.period(String.join("\n", before)),
                            rows));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSamples(List<String> cells) {
        return cells.size() > 1
                && FIRST_CELL.matcher(cells.get(0)).matches()
                && cells.stream().skip(1).allMatch(LATER_CELL.asMatchPredicate());
    }

    /** The last line with several cells that is no comment. A header may be marked as one, if its width fits. */
    private static List<String> labels(List<String> lines, char separator, int width) {
        for (int i = lines.size() - 1; i >= 0; i--) {
            String line = lines.get(i);
            List<String> cells = cells(line.replaceFirst("^#", ""), separator);
            boolean comment = line.matches("\"?(;.*|META .*)") || (line.startsWith("#") && cells.size() != width);
            if (cells.size() > 1 && !comment) {
                return cells;
            }
        }
        return List.of();
    }

    /** A line's cells, without quotes, without padding and without the empty ones at its end. */
    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        var cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char character = line.charAt(i) == '\u00A0' ? ' ' : line.charAt(i);
            if (character == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
            } else if ("\"“”".indexOf(character) >= 0) {
                quoted = !quoted;
            } else {
                cell.append(character == '−' ? '-' : character);
            }
        }
        cells.add(cell.toString().strip());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
