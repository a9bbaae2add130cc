package lcdlab.core.capture.format;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdlab.core.units.Units;

/** The units of time, as headers and cells spell them. */
final class TimeUnits {
    /** One group for each unit, from seconds down. */
    private static final Pattern UNIT = Pattern.compile("(?i)(?<![\\p{L}])(?:(s|sec|seconds?)|(ms|milliseconds?)"
            + "|([uµμ]s|microseconds?)|(ns|nanoseconds?)|(ps|picoseconds?))(?![\\p{L}])");

    private TimeUnits() {}

    /** The nanoseconds in the unit that a text names. */
    static OptionalDouble find(String text) {
        Matcher named = UNIT.matcher(text);
        if (!named.find()) {
            return OptionalDouble.empty();
        }
        double unit = Units.SECOND;
        for (int group = 1; named.group(group) == null; group++) {
            unit /= 1000;
        }
        return OptionalDouble.of(unit);
    }
}
