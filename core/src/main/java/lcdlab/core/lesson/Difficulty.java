package lcdlab.core.lesson;

import lcdlab.core.wording.Words;

/** How much a lesson asks of a student. */
public enum Difficulty {
    EASY,
    MEDIUM,
    HARD;

    private static final Words WORDS = Words.of(Difficulty.class);

    public String label() {
        return WORDS.get("difficulty." + Words.key(this));
    }
}
