package lcdlab.core.timeline;

/**
 * A point on a timeline. Several pin changes can share an instant, and time passes between them, so it takes both.
 *
 * @param position how many pin changes have happened
 * @param time nanoseconds, from the last of those changes up to the next
 */
public record Moment(int position, long time) {
    public static final Moment ZERO = new Moment(0, 0);
}
