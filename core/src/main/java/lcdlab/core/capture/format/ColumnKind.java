package lcdlab.core.capture.format;

/** What a column of a CSV capture holds. */
sealed interface ColumnKind {
    /** The kinds that need no more than their name. */
    enum Simple implements ColumnKind {
        LEVELS,
        ANALOGUE,
        TEXT,
        /** Times, row numbers, a constant, or a bus whose bits have columns of their own. */
        NO_CHANNEL
    }

    /** Several wires as one number. */
    record Packed(BusStyle style, int width) implements ColumnKind {}
}
