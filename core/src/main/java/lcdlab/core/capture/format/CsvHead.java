package lcdlab.core.capture.format;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the first lines of a CSV capture tell. Titles, comments and the header are whatever comes before the samples.
 *
 * @param firstLine the number of the first line of samples
 * @param labels the header's cells; none if there is no header
 * @param units the cells of a second header with units or radixes; none if there is no such line
 * @param channels the names in sigrok's comment; none if there is no such comment
 * @param period the nanoseconds between samples, if the head states them
 * @param rows the first rows of samples
 */
record CsvHead(
        char separator,
        int firstLine,
        List<String> labels,
        List<String> units,
        List<String> channels,
        OptionalDouble period,
        List<List<String>> rows) {
    private static final int ROWS_KEPT = 32;
    private static final Pattern CHANNELS = Pattern.compile("Channels \\(\\d{1,9}/\\d{1,9}\\):(.*)");
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]?(?:radix - )?(?:[pnuµμm]?[sva]|volts?|seconds?|sequence|hex|binary|octal|(?:un)?signed|ascii|enum)[)\\]]?");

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
            for (char separator : CsvCells.SEPARATORS) {
                List<String> cells = CsvCells.of(lines.get(first), separator);
                // Probes may be called 0, 1, 2, and then the header looks like samples.
                if (cells.size() > 1
                        && !cells.equals(channels)
                        && isSamples(cells, lines.subList(first, lines.size()), separator)) {
                    return Optional.of(of(lines, first, separator, channels));
                }
            }
        }
        return Optional.empty();
    }

    /** The head of a text that has one value in each line, and no times. */
    static Optional<CsvHead> findOneColumn(String text) {
        List<String> lines = text.lines().toList();
        int first = lines.size();
        while (first > 0 && !CsvCells.isText(lines.get(first - 1).strip())) {
            first--;
        }
        return lines.size() - first < ROWS_KEPT
                ? Optional.empty()
                : Optional.of(of(lines, first, ',', List.of())).filter(head -> !head.rows.isEmpty());
    }

    String label(int column) {
        return CsvCells.at(labels, column);
    }

    String unit(int column) {
        return CsvCells.at(units, column);
    }

    /** The number of columns. */
    int width() {
        return labels.isEmpty() ? rows.get(0).size() : labels.size();
    }

    List<String> column(int column) {
        return rows.stream().map(row -> CsvCells.at(row, column)).toList();
    }

    private static CsvHead of(List<String> lines, int first, char separator, List<String> channels) {
        List<List<String>> rows = rows(lines.subList(first, lines.size()), separator);
        int width = rows.isEmpty() ? 1 : rows.get(0).size();
        List<List<String>> headers = lines.subList(0, first).stream()
                .filter(line -> !isComment(line, separator, width))
                .map(line -> CsvCells.of(line.replaceFirst("^#", ""), separator))
                .filter(cells -> cells.size() >= Math.min(2, width) || isUnits(cells))
                .toList();
        int last = headers.size() - 1;
        boolean twoLines = last > 0 && isUnits(headers.get(last));
        List<String> labels = last < 0 ? List.of() : headers.get(twoLines ? last - 1 : last);
        List<String> units = twoLines ? headers.get(last) : List.of();
        // An oscilloscope may give the step between samples a column of its own, with one value in it.
        String stated = Stream.concat(
                        lines.subList(0, first).stream(),
                        IntStream.range(0, labels.size())
                                .mapToObj(column -> labels.get(column) + "="
                                        + CsvCells.at(twoLines || rows.isEmpty() ? units : rows.get(0), column)))
                .collect(Collectors.joining("\n"));
        return new CsvHead(separator, first + 1, labels, units, channels, SampleRate.period(stated), rows);
    }

    private static List<List<String>> rows(List<String> lines, char separator) {
        return lines.stream()
                .filter(line -> !line.startsWith(";") && !line.startsWith("#"))
                .map(line -> CsvCells.of(line, separator))
                .filter(cells -> !cells.isEmpty())
                .limit(ROWS_KEPT)
                .toList();
    }

    /** A row that has text in it, or does not begin with a number, has to be like those that follow it. */
    private static boolean isSamples(List<String> cells, List<String> lines, char separator) {
        boolean numberFirst = CsvCells.isNumberOrDate(cells.get(0));
        if (numberFirst && cells.stream().noneMatch(CsvCells::isText)) {
            return true;
        }
        if (separator == ' '
                || cells.stream().noneMatch(CsvCells::isNumberOrDate)
                || cells.stream()
                                .filter(cell -> !cell.isEmpty() && !CsvCells.isText(cell))
                                .count()
                        < 2
                || lines.get(0).matches("\"?[;#].*")) {
            return false;
        }
        List<List<String>> rows = rows(lines, separator);
        return rows.size() > 2
                && rows.stream()
                        .allMatch(row -> numberFirst
                                ? CsvCells.isNumberOrDate(row.get(0))
                                : texts(row).equals(texts(cells)));
    }

    private static List<Boolean> texts(List<String> cells) {
        return cells.stream().map(CsvCells::isText).toList();
    }

    /** A header may be marked as a comment, if its width fits. */
    private static boolean isComment(String line, char separator, int width) {
        return line.matches("\"?(;.*|META .*)")
                || (line.startsWith("#")
                        && (width == 1 || CsvCells.of(line, separator).size() != width));
    }

    private static boolean isUnits(List<String> cells) {
        return cells.stream().anyMatch(cell -> cell.startsWith("Radix - "))
                || (cells.stream().anyMatch(UNIT.asMatchPredicate())
                        && cells.stream()
                                .allMatch(cell -> cell.isEmpty()
                                        || UNIT.matcher(cell).matches()
                                        || CsvCells.NUMBER.matcher(cell).matches()));
    }
}
