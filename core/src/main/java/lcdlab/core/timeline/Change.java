package lcdlab.core.timeline;

/**
 * One pin change, with what the module made of it.
 *
 * @param pins the levels that the host set
 * @param line the script line that caused it; below zero, the number of a place in firmware; or 0
 * @param dataBus the levels on DB just after it, which are the chip's during a read
 * @param busyUntil when BF falls, as known just after it
 */
public record Change(long time, int pins, int line, int dataBus, long busyUntil) {
    /** The script line that caused it, or 0. */
    public int scriptLine() {
        return Math.max(0, line);
    }
}
