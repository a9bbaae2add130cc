package lcdlab.core.capture.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Spelling;
import lcdlab.core.wording.Words;
import org.jspecify.annotations.Nullable;

/** When each row of a CSV capture was sampled: by its time column, or by counting rows at the stated rate. */
final class CsvClock {
    private static final Words WORDS = Words.of(CsvClock.class);
    private static final Pattern TIME = Pattern.compile("time.*|zeit.*|tempo.*|t\\b.*|.*seconds");

    /** One group for each unit, from seconds down. */
    private static final Pattern UNIT = Pattern.compile("(?<![\\p{L}])(?:(s|sec|seconds)|(ms|milliseconds)"
            + "|([uµμ]s|microseconds)|(ns|nanoseconds)|(ps|picoseconds))(?![\\p{L}])");

    private static final double SECOND = 1e9;

    /** The time column, or -1. */
    final int column;

    private final boolean calendar;

    /** Nanoseconds in one unit of the column, or in one row. */
    private final double unit;

    private @Nullable Instant origin;

    CsvClock(CsvHead head) {
        List<String> labels = head.labels().stream()
                .map(label -> label.toLowerCase(Locale.ROOT))
                .toList();
        boolean counts = head.rows().stream().anyMatch(row -> !row.get(0).matches("[01]"));
        // A column of row numbers may come first.
        column = IntStream.range(
                        0, Math.min(labels.size(), counts && head.rows().get(0).size() > 2 ? 2 : 1))
                .filter(index -> TIME.matcher(labels.get(index)).matches())
                .findFirst()
                .orElse(counts || (!labels.isEmpty() && labels.get(0).startsWith("sample")) ? 0 : -1);
        List<String> times = head.rows().stream()
                .filter(row -> column >= 0 && column < row.size())
                .map(row -> row.get(column))
                .toList();
        String label = column >= 0 && column < labels.size() ? labels.get(column) : "";
        calendar = !times.isEmpty() && times.get(0).contains(":");
        if (column < 0 || label.startsWith("sample")) {
            unit = head.period().orElseThrow(() -> new InputException(WORDS.get("csv.no-time")));
        } else {
            unit = calendar ? 1 : unit(label, times, head.period());
        }
    }

    private static double unit(String label, List<String> times, OptionalDouble period) {
        boolean whole = times.stream().allMatch(time -> time.matches("-?\\d+"));
        double unit = SECOND;
        Matcher named = UNIT.matcher(label);
        if (named.find()) {
            for (int group = 1; named.group(group) == null; group++) {
                unit /= 1000;
            }
        } else if (whole) {
            // sigrok counts in the largest unit that a sample fills.
            double sample = period.orElseThrow(() -> new InputException(WORDS.get("csv.no-unit")));
            while (unit > sample) {
                unit /= 1000;
            }
        }
        // libsigrok 0.5 adds up a period that it has rounded down: 41 ns at 24 MHz. Its first time is one such step.
        double step = Math.floor(period.orElse(0) / unit);
        return whole && step > 0 && Double.parseDouble(times.get(0)) == step ? period.orElseThrow() / step : unit;
    }

    /** The time of a row, counted from 0, where there is no time column. */
    long ofRow(long row) {
        return Math.round(row * unit);
    }

    /** The time in a cell. */
    long ofCell(Scanner in, int from, int to) {
        if (calendar) {
            return ofDate(in.text(from, to));
        }
        // Plain decimals are read in place, unless they have more digits than a double keeps.
        long whole = 0;
        long fraction = 0;
        double scale = 1;
        boolean marked = false;
        boolean plain = to > from && to - from < 19;
        for (int i = from; plain && i < to; i++) {
            int digit = in.bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                plain = !marked && i > from && (in.bytes[i] == '.' || in.bytes[i] == ',');
                marked = true;
            } else if (marked) {
                fraction = fraction * 10 + digit;
                scale *= 10;
            } else {
                whole = whole * 10 + digit;
            }
        }
        return plain && whole * unit < 1e15
                ? Math.round(whole * unit + fraction * unit / scale)
                : ofNumber(in.text(from, to));
    }

    private long ofNumber(String cell) {
        if (cell.length() > 60 || !CsvHead.NUMBER.matcher(cell).matches()) {
            throw notATime(cell);
        }
        BigDecimal nanos = new BigDecimal(cell.replace(',', '.')).multiply(BigDecimal.valueOf(unit));
        if (nanos.abs().compareTo(BigDecimal.valueOf(Long.MAX_VALUE / 2)) > 0) {
            throw notATime(cell);
        }
        return nanos.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    private long ofDate(String cell) {
        try {
            TemporalAccessor date = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    cell.replace(' ', 'T').replace(',', '.'), OffsetDateTime::from, LocalDateTime::from);
            Instant instant =
                    date instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(date);
            origin = origin == null ? instant : origin;
            return Duration.between(origin, instant).toNanos();
        } catch (DateTimeException | ArithmeticException e) {
            throw notATime(cell);
        }
    }

    private static InputException notATime(String cell) {
        return new InputException(WORDS.get("csv.time", Spelling.quote(cell)));
    }
}
