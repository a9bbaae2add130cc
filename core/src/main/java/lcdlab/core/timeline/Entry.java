package lcdlab.core.timeline;

import lcdlab.core.chip.Transfer;
import lcdlab.core.finding.Finding;

/** Something that happened on a timeline, for the log. */
public sealed interface Entry {
    /** How many pin changes had happened once this had. */
    int position();

    /** Nanoseconds. */
    long time();

    /** A whole byte crossed the bus. */
    record Transferred(int position, Transfer transfer) implements Entry {
        @Override
        public long time() {
            return transfer.time();
        }
    }

    /**
     * A finding was raised.
     *
     * @param line the {@linkplain Change#line() line} of the pin change that raised it
     * @param repeat whether it only continues a run of the same finding, and so has no row of its own in the log
     */
    record Found(int position, int line, Finding finding, boolean repeat) implements Entry {
        @Override
        public long time() {
            return finding.time();
        }

        /** The script line that was running, or 0. */
        public int scriptLine() {
            return Math.max(0, line);
        }
    }

    /** The supply was switched. */
    record Power(int position, long time, boolean on, boolean slow) implements Entry {}

    /** Whether the log has a row for this. */
    default boolean isRow() {
        return !(this instanceof Found found && found.repeat());
    }
}
