package lcdlab.app.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import lcdlab.app.model.Document;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Work;
import lcdlab.core.input.InputException;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import org.jspecify.annotations.Nullable;

/** Runs the editor's text in the background: to its end, to a breakpoint, or by one statement. */
final class Debugger {
    private final Lab lab;

    /** A run that stands in the middle of its script, and the work that it last gave. */
    private record Paused(Runner runner, Work work) {}

    private @Nullable Paused paused;
    private boolean running;

    Debugger(Lab lab) {
        this.lab = lab;
    }

    /** Carries on from where the run stands, or starts afresh, and stops before a line with a breakpoint. */
    void run(Set<Integer> breakpoints, Consumer<InputException> refused) {
        go(
                true,
                (runner, resumed) -> {
                    if (resumed) {
                        runner.step();
                    }
                    runner.runWhile(statement -> !breakpoints.contains(statement.line()));
                },
                refused);
    }

    void step(Consumer<InputException> refused) {
        go(true, (runner, resumed) -> runner.step(), refused);
    }

    /** Stands before the first statement, on a fresh module. */
    void restart(Consumer<InputException> refused) {
        go(false, (runner, resumed) -> {}, refused);
    }

    private void go(boolean mayResume, BiConsumer<Runner, Boolean> advance, Consumer<InputException> refused) {
        if (running) {
            return;
        }
        running = true;
        Document.Contents contents = lab.document.contents();
        Optional<Runner> resumed = Optional.ofNullable(paused)
                .filter(run -> mayResume
                        && run.work.equals(contents.work())
                        && contents.draft().isEmpty())
                .map(Paused::runner);
        paused = null;
        Path folder = lab.document.folder();
        lab.background.run(
                () -> {
                    Runner runner = resumed.orElseGet(
                            () -> new Runner(Script.parse(new Source("", contents.text(folder), folder))));
                    advance.accept(runner, resumed.isPresent());
                    return new Paused(runner, Work.of(runner));
                },
                result -> {
                    running = false;
                    paused = result.runner.next().isPresent() ? result : null;
                    lab.document.ran(contents, result.work);
                    if (paused != null && !result.runner.host().isPaced()) {
                        // The next byte will not wait, so the chip is shown as that byte will find it.
                        lab.show(result.work.timeline().end());
                    }
                },
                error -> {
                    running = false;
                    refused.accept(error);
                });
    }
}
