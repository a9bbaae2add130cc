package lcdlab.app.files;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Notice;
import lcdlab.app.model.Origin;
import lcdlab.app.model.Tab;
import lcdlab.app.model.Work;
import lcdlab.app.storage.FileOptions;
import lcdlab.app.ui.Ui;
import lcdlab.core.capture.AmbiguousWiringException;
import lcdlab.core.capture.Capture;
import lcdlab.core.capture.Decoded;
import lcdlab.core.capture.Decoder;
import lcdlab.core.capture.Options;
import lcdlab.core.capture.ProgressListener;
import lcdlab.core.capture.Swap;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.input.InputException;
import lcdlab.core.lesson.Lesson;
import lcdlab.core.module.Setup;
import lcdlab.core.script.Failure;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.wording.Words;

/** Opens a script, a lesson or a capture in the background. Until one has been read whole, the open work stays. */
public final class Opener {
    private static final Words WORDS = Words.of(Opener.class);

    private final Lab lab;
    private final Component owner;

    public Opener(Lab lab, Component owner) {
        this.lab = lab;
        this.owner = owner;
    }

    public void open(Path file) {
        open(file, FileOptions.PLAIN);
    }

    public void open(Path file, FileOptions reading) {
        // A capture says nothing of its module, so it gets the one on the bench.
        Setup bench = lab.work().setup();
        Options options = reading.options(
                bench.with(Assumptions.EXACT.withLenient(bench.assumptions().lenient())));
        withProgress(file.toString(), progress -> {
            Runnable show = Capture.isCapture(file)
                    ? decode(Capture.read(file, progress), options, progress)
                    : script(file, reading.overrides(), true);
            return () -> {
                RecentFiles.add(lab.settings, file);
                show.run();
            };
        });
    }

    /** Opens a lesson's file as the script that it is. */
    public void edit(Path file) {
        withProgress(file.toString(), progress -> script(file, UnaryOperator.identity(), false));
    }

    /** Reads a capture again with other channels. */
    public void decode(Capture capture, Options options) {
        withProgress(capture.name(), progress -> decode(capture, options, progress));
    }

    /** Shows how the open capture's channels are wired, to change that. */
    public void chooseChannels() {
        if (lab.work().origin() instanceof Origin.Captured captured) {
            ask(captured.capture(), new Options(lab.work().setup(), captured.map(), false, OptionalInt.empty()), false);
        }
    }

    private void ask(Capture capture, Options options, boolean ambiguous) {
        var channels = new ChannelsPanel(
                lab,
                capture,
                options,
                ambiguous,
                chosen -> new Saver(lab, owner).whenSafe(() -> decode(capture, chosen)));
        Ui.toolWindow(owner, WORDS.get("channels.title", new File(capture.name()).getName()), channels)
                .setVisible(true);
    }

    private Runnable script(Path file, UnaryOperator<Setup> overrides, boolean asLesson) {
        Script script = Script.check(Source.read(file), overrides);
        if (script.errors().isEmpty()) {
            Optional<Lesson> lesson = Lesson.of(script).filter(each -> asLesson);
            if (lesson.isPresent()) {
                return () -> lab.classroom.start("file." + file.getFileName(), lesson.get(), Optional.of(file));
            }
            Work work = Work.run(script);
            return () -> {
                lab.document.open(work, Optional.of(file));
                List<Failure> failures = ((Origin.Scripted) work.origin()).failures();
                if (!failures.isEmpty()) {
                    lab.tell(Notice.error(WORDS.get(
                            "failed",
                            file.getFileName(),
                            failures.get(0).line(),
                            failures.get(0).message())));
                }
            };
        }
        // The file may be no script at all, so it replaces the work only if the user wants to mend it.
        InputException error = script.errors().get(0);
        return () -> lab.tell(Notice.error(error.getMessage())
                .offering(
                        WORDS.get("mend"),
                        () -> new Saver(lab, owner).whenSafe(() -> {
                            lab.document.open(Work.notRun(script, error), Optional.of(file));
                            lab.wanted.set(Optional.of(Tab.SCRIPT));
                        })));
    }

    private Runnable decode(Capture capture, Options options, ProgressListener progress) {
        try {
            Decoded decoded = Decoder.decode(capture, options, progress);
            return () -> {
                lab.document.open(Work.of(capture, decoded), Optional.empty());
                String notes = decoded.swap().map(Swap::message).orElse(String.join(" ", decoded.notes()));
                if (!notes.isEmpty()) {
                    lab.tell(Notice.info(notes).offering(WORDS.get("channels"), this::chooseChannels));
                }
            };
        } catch (AmbiguousWiringException e) {
            return () -> ask(capture, new Options(options.setup(), e.bestGuess(), true, OptionalInt.empty()), true);
        }
    }

    /** Runs a slow task that gives what to do on the event thread, with its progress and Cancel in the banner. */
    private void withProgress(String name, Function<ProgressListener, Runnable> task) {
        var cancelled = new AtomicBoolean();
        var percent = new AtomicInteger(-1);
        ProgressListener progress = fraction -> {
            if (cancelled.get()) {
                throw new CancellationException();
            }
            int now = (int) (fraction * 100);
            if (percent.getAndSet(now) != now) {
                Notice notice = new Notice(Notice.Kind.PROGRESS, WORDS.get("reading", name, now), Optional.empty());
                SwingUtilities.invokeLater(
                        () -> lab.tell(notice.offering(WORDS.get("cancel"), () -> cancelled.set(true))));
            }
        };
        lab.background.<Runnable>run(
                () -> {
                    try {
                        return task.apply(progress);
                    } catch (CancellationException e) {
                        return () -> {};
                    } catch (InputException e) {
                        throw e.at(name, e.line(), e.column());
                    }
                },
                show -> {
                    lab.notice.set(Optional.empty());
                    if (!cancelled.get()) {
                        show.run();
                    }
                });
    }
}
