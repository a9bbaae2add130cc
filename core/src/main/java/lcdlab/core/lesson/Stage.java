package lcdlab.core.lesson;

import lcdlab.core.chip.Access;

/** The boxes of the datasheet's flowchart for initialising by instruction, and then the first text. */
enum Stage {
    WAKE_UP_1,
    WAKE_UP_2,
    WAKE_UP_3,
    FOUR_BITS,
    FUNCTION_SET,
    DISPLAY_OFF,
    CLEAR,
    ENTRY_MODE,
    DISPLAY_ON,
    HELLO;

    boolean isWakeUp() {
        return compareTo(WAKE_UP_3) <= 0;
    }

    /** Whether it is one pulse whatever the bus, of which only DB7-DB4 count. */
    boolean isLonePulse() {
        return compareTo(FOUR_BITS) <= 0;
    }

    Access access() {
        return this == HELLO ? Access.WRITE_DATA : Access.INSTRUCTION;
    }
}
