package lcdlab.app.event;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A value that tells its listeners when it changes. */
public final class Value<T> implements Observed<T> {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private T value;

    public Value(T value) {
        this.value = value;
    }

    @Override
    public T get() {
        return value;
    }

    public void set(T value) {
        if (!this.value.equals(value)) {
            this.value = value;
            listeners.forEach(Runnable::run);
        }
    }

    @Override
    public Runnable onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public void forgetListeners() {
        listeners.clear();
    }
}
