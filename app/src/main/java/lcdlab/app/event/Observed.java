package lcdlab.app.event;

import java.util.function.Consumer;

/** A value that can be read and listened to, but not set. */
public interface Observed<T> {
    T get();

    /** Calls a listener after every change, until the action that this gives is run. */
    Runnable onChange(Runnable listener);

    /** Gives a listener the value now, and after every change. */
    default void bind(Consumer<T> listener) {
        onChange(() -> listener.accept(get()));
        listener.accept(get());
    }
}
