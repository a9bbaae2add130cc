package lcdlab.app.model;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A value that tells its listeners when it changes. */
public final class Value<T> {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private T value;

    Value(T value) {
        this.value = value;
    }

    public T get() {
        return value;
    }

    public void set(T value) {
        if (!this.value.equals(value)) {
            this.value = value;
            listeners.forEach(Runnable::run);
        }
    }

    /** Calls a listener after every change, until the action that this gives is run. */
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Gives a listener the value now, and after every change. */
    public void bind(Consumer<T> listener) {
        onChange(() -> listener.accept(value));
        listener.accept(value);
    }

    void forgetListeners() {
        listeners.clear();
    }
}
