package lcdlab.core.capture.format;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lcdlab.core.units.Units;

/** Finds a sample rate in the places where analysers state it. */
final class SampleRate {
    private static final Pattern STATED = Pattern.compile(
            "(?:sample[ _]?rate|channels at)[\\h\":=,;]{1,9}(\\d{1,12}(?:[.,]\\d{1,12})?)\\h?([kmg]?)",
            Pattern.CASE_INSENSITIVE);

    private SampleRate() {}

    /** The nanoseconds between samples, from {@code Samplerate: 500 kHz} or {@code 6/8 channels at 1.5 MHz}. */
    static OptionalDouble period(String text) {
        Matcher stated = STATED.matcher(text);
        if (!stated.find()) {
            return OptionalDouble.empty();
        }
        double hertz = Double.parseDouble(stated.group(1).replace(',', '.'))
                * Math.pow(1000, "kmg".indexOf((stated.group(2).toLowerCase(Locale.ROOT) + " ").charAt(0)) + 1);
        return hertz < 1 ? OptionalDouble.empty() : OptionalDouble.of(Units.SECOND / hertz);
    }
}
