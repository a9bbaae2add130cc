package lcdlab.core.chip;

/**
 * What is known about the traffic, and how strictly it is taken.
 *
 * @param resolution the nanoseconds between two samples of a capture, or 0 where times are exact
 * @param lenient whether a byte that arrives while the chip is busy is reported and still executed
 */
public record Assumptions(Start start, long resolution, boolean lenient) {
    public static final Assumptions EXACT = new Assumptions(Start.COLD, 0, false);

    public Assumptions withStart(Start start) {
        return new Assumptions(start, resolution, lenient);
    }

    public Assumptions withResolution(long resolution) {
        return new Assumptions(start, resolution, lenient);
    }

    public Assumptions withLenient(boolean lenient) {
        return new Assumptions(start, resolution, lenient);
    }

    /** The true interval is less than one sample longer than the measured one, so only this much is certain. */
    boolean certainlyShort(long measured, long limit) {
        return measured + Math.max(1, resolution) <= limit;
    }
}
