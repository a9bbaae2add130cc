package lcdlab.core.capture.format;

import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdlab.core.input.InputException;
import lcdlab.core.input.Spelling;
import lcdlab.core.units.Units;
import lcdlab.core.wording.Words;

/** Reads a sample rate: as a user gives it, and in the places where analysers state it. */
public final class SampleRate {
    private static final Words WORDS = Words.of(SampleRate.class);
    private static final double FASTEST = 1e12;
    private static final String THOUSANDS = "[1-9]\\d{0,2}(?:[,.'\\h]\\d{3}){2,3}(?!\\d)";
    private static final String NUMBER = "(?<number>" + THOUSANDS + "|\\d{1,13}(?:[.,]\\d{1,18})?(?:e[-+]?\\d{1,3})?)";

    /** What may come between a name and its value, such as {@code (MHz): }. */
    private static final String GAP = "\\h?(?:[(\\[](?<label>[\\p{L}/]{1,6})[)\\]])?[\\h\":=,;]{1,9}";

    private static final String UNIT = "[\\h,;]?(?<unit>[kmg]?(?:hz|sa?/s|sps)|[kmg]\\b|[pnuµμm]?s\\b)?";

    private static final Pattern RATE = pattern("(?:sampl(?:e|ing)[ _]?(?:rate|frequency)|channels at)" + GAP);
    private static final Pattern INTERVAL =
            pattern("(?:sampl(?:e|ing)[ _]?(?:interval|period)|increment|\\btinc)" + GAP);
    private static final Pattern GIVEN = pattern("(?<label>)");

    private SampleRate() {}

    private static Pattern pattern(String before) {
        return Pattern.compile(before + NUMBER + UNIT, Pattern.CASE_INSENSITIVE);
    }

    /**
     * The nanoseconds between samples, from a rate such as {@code 1MHz}, {@code 500 kS/s} or {@code 1e6}.
     *
     * @throws InputException if it is no rate
     */
    public static double parse(String rate) {
        Matcher given = GIVEN.matcher(rate.strip());
        boolean clear = given.matches()
                && !unit(given).matches(".?s")
                && !given.group("number").matches("[1-9]\\d{0,2},\\d{3}");
        return (clear ? ofHertz(hertz(given)) : OptionalDouble.empty())
                .orElseThrow(() -> new InputException(WORDS.get("rate", Spelling.quote(rate))));
    }

    /** The nanoseconds between samples, from a text with {@code Sample rate: 1e+06Hz} or {@code Sample Interval,2e-7} in it. */
    static OptionalDouble period(String text) {
        Matcher rate = RATE.matcher(text);
        if (rate.find()) {
            return ofHertz(hertz(rate));
        }
        Matcher interval = INTERVAL.matcher(text);
        return interval.find()
                ? ofHertz(Units.SECOND
                        / (number(interval) * TimeUnits.find(unit(interval)).orElse(Units.SECOND)))
                : OptionalDouble.empty();
    }

    private static double hertz(Matcher stated) {
        return number(stated) * Math.pow(1000, "kmg".indexOf((unit(stated) + " ").charAt(0)) + 1);
    }

    private static double number(Matcher stated) {
        String number = stated.group("number");
        return Double.parseDouble(number.matches(THOUSANDS) ? number.replaceAll("\\D", "") : number.replace(',', '.'));
    }

    private static String unit(Matcher stated) {
        return Stream.of(stated.group("unit"), stated.group("label"))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
    }

    private static OptionalDouble ofHertz(double hertz) {
        // Rounding keeps 1 / 1e-6 from coming out a hair above a whole number of nanoseconds.
        return hertz >= 1 && hertz <= FASTEST
                ? OptionalDouble.of(Math.rint(Units.SECOND * 1e6 / hertz) / 1e6)
                : OptionalDouble.empty();
    }
}
