package lcdlab.app.event;

import java.util.Optional;

/** A message for the banner, perhaps with one thing to do about it. */
public record Notice(Kind kind, String text, Optional<Offer> offer) {
    /** How the banner shows it. */
    public enum Kind {
        INFO,
        ERROR,
        /** Several sentences, which take one line until the user opens them. */
        NOTES,
        /** Work is under way; its offer cancels it. */
        PROGRESS
    }

    /** A button. */
    public record Offer(String label, Runnable action) {}

    public static Notice info(String text) {
        return new Notice(Kind.INFO, text, Optional.empty());
    }

    public static Notice notes(String text) {
        return new Notice(Kind.NOTES, text, Optional.empty());
    }

    public static Notice error(String text) {
        return new Notice(Kind.ERROR, text, Optional.empty());
    }

    public Notice offering(String label, Runnable action) {
        return new Notice(kind, text, Optional.of(new Offer(label, action)));
    }
}
