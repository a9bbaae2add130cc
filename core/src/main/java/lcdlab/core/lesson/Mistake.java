package lcdlab.core.lesson;

/**
 * A wrong step in the guided initialisation.
 *
 * @param message what the chip understood, and what the step needs
 * @param position where on the timeline to step back to: before the wrong byte's first pulse
 */
public record Mistake(String message, int position) {}
