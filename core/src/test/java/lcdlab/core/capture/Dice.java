package lcdlab.core.capture;

import java.util.SplittableRandom;

/** Seeded choices for the generators of captures. */
final class Dice {
    // Unlike Random, this gives unrelated first numbers for seeds in a row.
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    int between(int least, int most) {
        return least + below(most - least + 1);
    }

    boolean oneIn(int cases) {
        return below(cases) == 0;
    }

    /** A time between two limits, with each order of magnitude as likely as the next. */
    long time(long least, long most) {
        return (long) (least * Math.pow((double) most / least, random.nextDouble()));
    }

    String of(String... choices) {
        return choices[below(choices.length)];
    }

    /** Characters with codes between two limits. */
    String codes(int length, int least, int most) {
        var text = new StringBuilder();
        while (text.length() < length) {
            text.append((char) between(least, most));
        }
        return text.toString();
    }
}
