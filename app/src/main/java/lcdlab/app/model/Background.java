package lcdlab.app.model;

import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import lcdlab.core.input.InputException;

/** Runs slow work off the event thread, in order, and brings each result back to it. */
public final class Background {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        var worker = new Thread(task, "lcdlab-background");
        worker.setDaemon(true);
        return worker;
    });
    private final Consumer<InputException> refused;
    private final AtomicInteger pending;

    private Background(Consumer<InputException> refused, AtomicInteger pending) {
        this.refused = refused;
        this.pending = pending;
    }

    Background(Consumer<InputException> refused) {
        this(refused, new AtomicInteger());
    }

    /** Another thread, for work that must not hold this one up. */
    public Background sibling() {
        return new Background(refused, pending);
    }

    /** Runs a task. Input that it refuses goes to the banner. */
    public <T> void run(Supplier<T> task, Consumer<T> done) {
        run(task, done, refused);
    }

    public <T> void run(Supplier<T> task, Consumer<T> done, Consumer<InputException> failed) {
        pending.incrementAndGet();
        thread.execute(() -> {
            try {
                T result = task.get();
                SwingUtilities.invokeLater(() -> done.accept(result));
            } catch (InputException e) {
                SwingUtilities.invokeLater(() -> failed.accept(e));
            } finally {
                SwingUtilities.invokeLater(pending::decrementAndGet);
            }
        });
    }

    /** Whether every result has been delivered. */
    public boolean isIdle() {
        return pending.get() == 0;
    }

    /** For a question that is asked again and again, where only the latest answer matters. */
    public Latest latest() {
        return new Latest();
    }

    /** Skips tasks that a newer one has overtaken before they began. */
    public final class Latest {
        private final AtomicInteger newest = new AtomicInteger();

        private Latest() {}

        public <T> void run(Supplier<T> task, Consumer<T> done) {
            run(task, done, refused);
        }

        public <T> void run(Supplier<T> task, Consumer<T> done, Consumer<InputException> failed) {
            int ticket = newest.incrementAndGet();
            Background.this.run(
                    () -> ticket == newest.get() ? Optional.of(task.get()) : Optional.<T>empty(),
                    result -> result.ifPresent(done),
                    failed);
        }
    }
}
