package lcdlab.core.module;

import lcdlab.core.wording.Words;

/** The kinds of liquid-crystal panel. */
public enum Glass {
    /** Dark dots on a yellow-green backlight. */
    GREEN,
    /** Negative: the backlight shines through white dots on blue, so without it there is nothing to see. */
    BLUE,
    /** Reflective, with no backlight. */
    GREY;

    /** The name in scripts. */
    public String id() {
        return Words.key(this);
    }
}
