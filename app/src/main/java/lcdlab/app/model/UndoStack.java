package lcdlab.app.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import lcdlab.core.timeline.Moment;

/** Earlier and undone states of the work. The oldest are forgotten before they can fill the heap. */
final class UndoStack {
    private static final int MOST_STATES = 1_000;
    private static final long MOST_CHANGES = 8_000_000;

    /** {@code weight} is how many pin changes only this state keeps alive. */
    record State(Work work, Moment moment, int weight) {}

    private final Deque<State> done = new ArrayDeque<>();
    private final Deque<State> undone = new ArrayDeque<>();

    void push(State state) {
        undone.clear();
        done.push(state);
        while (done.size() > MOST_STATES
                || (done.size() > 1 && done.stream().mapToLong(State::weight).sum() > MOST_CHANGES)) {
            done.removeLast();
        }
    }

    Optional<State> undo(Work work, Moment moment) {
        return move(done, undone, work, moment);
    }

    Optional<State> redo(Work work, Moment moment) {
        return move(undone, done, work, moment);
    }

    boolean canUndo() {
        return !done.isEmpty();
    }

    boolean canRedo() {
        return !undone.isEmpty();
    }

    void clear() {
        done.clear();
        undone.clear();
    }

    private static Optional<State> move(Deque<State> from, Deque<State> to, Work work, Moment moment) {
        Optional<State> state = Optional.ofNullable(from.poll());
        state.ifPresent(taken -> to.push(new State(work, moment, taken.weight())));
        return state;
    }
}
