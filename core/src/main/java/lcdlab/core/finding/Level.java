package lcdlab.core.finding;

import lcdlab.core.wording.Words;

/** How much a finding matters. */
public enum Level {
    /** Something was lost. */
    ERROR,
    /** It worked by luck. */
    WARNING,
    /** It is legal, and probably unintended. */
    HINT;

    /** The name in scripts and reports: {@code error}. */
    public String id() {
        return Words.key(this);
    }
}
