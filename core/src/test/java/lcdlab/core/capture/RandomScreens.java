package lcdlab.core.capture;

import java.util.Locale;

/** Sends what programs show on a display. */
final class RandomScreens {
    enum Kind {
        ENGLISH,
        FOREIGN,
        CAPITALS,
        SHORT,
        DIGITS,
        REPEATED,
        RANDOM_LETTERS,
        KATAKANA,
        GLYPHS,
        BAR_GRAPH,
        SCROLLING,
        READINGS,
        ANY_CODES
    }

    private static final String[] ENGLISH = {
        "Hello, world!", "Temperature 23 C", "Press any key", "Battery is low", "Enter password:", "System ready",
        "Humidity: 48 %", "Door is open", "Select a program", "Motor speed 1200", "Waiting for card", "Good morning",
        "Alarm set to 6:30", "Distance: 142 cm", "Please wait...", "Quick brown fox", "Welcome home", "Volume up"
    };

    // In the codes of the module's font, 0xE1, 0xEF and 0xF5 are umlauts and 0xE2 is a sharp s.
    private static final String[] FOREIGN = {
        "Guten Morgen", "T\u00f5r ge\u00efffnet", "Zur\u00f5ck zum Men\u00f5", "Au\u00e2en 12\u00dfC",
                "Bitte w\u00e1hlen",
        "Buongiorno a tutti", "Premi un tasto", "Pizza pronta", "Wybierz jezyk", "Hyv\u00e1\u00e1 p\u00e1iv\u00e1\u00e1"
    };

    private final Dice dice;
    private final RandomDriver driver;

    RandomScreens(Dice dice, RandomDriver driver) {
        this.dice = dice;
        this.driver = driver;
    }

    void show(Kind kind) {
        if (kind == Kind.GLYPHS || (kind == Kind.BAR_GRAPH && dice.oneIn(2))) {
            driver.command(0x40 + 8 * dice.below(3));
            driver.print(dice.codes(8 * dice.between(1, 5), 0, 31));
            driver.command(0x80);
        }
        int rows = kind == Kind.SHORT ? 1 : kind == Kind.READINGS ? dice.between(3, 30) : dice.between(1, 4);
        String label = dice.of("T=", "ADC ", "Count: ", "", "U ", "rpm ");
        for (int row = 0; row < rows; row++) {
            if (row > 0 || dice.oneIn(3)) {
                driver.command(0x80 + 0x40 * (row % 2) + (dice.oneIn(3) ? dice.below(12) : 0));
            }
            driver.print((kind == Kind.READINGS ? label : "") + line(kind));
            driver.pause();
        }
        int shift = dice.oneIn(2) ? 0x18 : 0x1C;
        for (int i = kind == Kind.SCROLLING ? dice.between(4, 40) : 0; i > 0; i--) {
            driver.command(shift);
            driver.pause();
        }
    }

    private String line(Kind kind) {
        int length = dice.between(4, 16);
        return switch (kind) {
            case ENGLISH, SCROLLING -> dice.of(ENGLISH);
            case FOREIGN -> dice.of(FOREIGN);
            case CAPITALS -> dice.of(ENGLISH).toUpperCase(Locale.ROOT);
            case SHORT ->
                dice.oneIn(2)
                        ? dice.of("OK", "Hi", "ERR", "42", "On", "Test", "12:00", "LCD", "abc", "5V", "Ready")
                        : dice.codes(dice.between(2, 6), '0', 'z');
            case DIGITS -> dice.codes(length, '0', '9');
            case READINGS -> dice.codes(2, '0', '9') + "." + dice.below(10);
            case REPEATED -> dice.codes(dice.between(1, 2), '!', 'z').repeat(length / 2);
            case RANDOM_LETTERS -> dice.oneIn(2) ? dice.codes(length, 'a', 'z') : dice.codes(length, 'A', 'Z');
            case KATAKANA -> dice.codes(length, 0xB1, 0xDF) + dice.of("", " ", " 12");
            case GLYPHS -> dice.codes(dice.between(1, 8), 0, 7) + dice.of("", " Level", " ");
            case BAR_GRAPH -> "\u00ff".repeat(length - 1) + dice.codes(1, 0, 4) + " ".repeat(16 - length);
            case ANY_CODES -> dice.codes(length, ' ', dice.oneIn(2) ? '~' : 0xFF);
        };
    }
}
