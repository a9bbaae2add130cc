package lcdlab.app.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.Timer;
import javax.swing.text.Element;
import lcdlab.app.model.Background;
import lcdlab.app.model.Document;
import lcdlab.app.model.Draft;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Origin;
import lcdlab.app.model.Scene;
import lcdlab.app.model.Work;
import lcdlab.app.ui.Command;
import lcdlab.app.ui.Icons;
import lcdlab.app.ui.Palette;
import lcdlab.app.ui.Paragraph;
import lcdlab.app.ui.Ui;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Setup;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.wording.Words;
import net.miginfocom.swing.MigLayout;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/** The Script tab. It keeps the text in step with the work, checks it as one types, and runs it. */
public final class EditorPanel extends JPanel {
    private static final Words WORDS = Words.of(EditorPanel.class);
    private static final int PAUSE_MILLIS = 200;

    /** A text area with more than this is too slow to be of use. */
    private static final int MOST_CHARACTERS_SHOWN = 2_000_000;

    /** More traffic than this is not written out just to find that it is too long. */
    private static final int MOST_CHANGES_SHOWN = 300_000;

    private final Lab lab;
    private final Debugger debugger;
    private final ScriptArea area;
    private final Margin margin;
    private final Paragraph status = new Paragraph("");
    private final Background.Latest writing;
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> sync());

    /** What the text was last made from, and the work's own script at that time. */
    private Document.@Nullable Contents synced;

    private String script = "";
    private List<InputException> errors = List.of();
    private boolean replacing;

    /** Whether the text still has the lines of the script that ran. */
    private boolean linesMatch;

    private record Synced(String text, String script, Optional<Draft> draft, List<InputException> errors) {}

    public EditorPanel(Lab lab) {
        super(new MigLayout("insets 0, gap 0, fill, wrap", "[grow, fill, 0::]", "[][grow, fill, 0::][]"));
        this.lab = lab;
        debugger = new Debugger(lab);
        writing = lab.queries.latest();
        area = Ui.named(new ScriptArea(lab), WORDS, "script");
        var scroller = new RTextScrollPane(area);
        scroller.setBorder(BorderFactory.createMatteBorder(1, 0, 1, 0, Palette.LINE.color()));
        margin = new Margin(area, scroller.getGutter());
        JPanel buttons = Ui.panel("gap 4", "", "");
        buttons.add(new Command(WORDS, "run", this::run).with(Icons.PLAY).button());
        buttons.add(new Command(WORDS, "step", this::step).with(Icons.STEP).button());
        buttons.add(
                new Command(WORDS, "restart", this::restart).with(Icons.FIRST).iconButton());
        buttons.add(new Command(WORDS, "breakpoint", this::toggleBreakpoint)
                .with(Icons.DOT)
                .iconButton());
        add(buttons, "gap 6 6 4 4");
        add(scroller);
        status.setName("script-status");
        add(status, "gap 8 8 4 4, hmax 70");
        pause.setRepeats(false);
        Ui.onEdit(area, this::typed);
        Ui.whileShowing(this, this::refresh, lab.scene, lab.document.draft);
    }

    public void run() {
        debugger.run(margin.breakpoints(), this::showError);
    }

    public void step() {
        debugger.step(this::showError);
    }

    public void restart() {
        debugger.restart(this::showError);
    }

    public void toggleBreakpoint() {
        margin.toggleBreakpoint();
    }

    private void typed() {
        if (!replacing) {
            Setup setup = synced == null ? lab.work().setup() : synced.work().setup();
            String text = area.getText();
            lab.document.draft.set(
                    text.equals(script) ? Optional.empty() : Optional.of(new Draft(text, script, setup)));
            pause.restart();
        }
    }

    private void refresh() {
        if (synced == null) {
            sync();
        } else if (!synced.equals(lab.document.contents())) {
            pause.start();
        }
        showMarks();
    }

    private void sync() {
        Document.Contents contents = lab.document.contents();
        Path folder = lab.document.folder();
        Work work = contents.work();
        boolean ownScript = work.origin() instanceof Origin.Scripted scripted
                && !scripted.source().text().isEmpty()
                && work.timeline().size() > 0
                && work.timeline().change(work.timeline().size() - 1).line() > 0;
        if (!ownScript
                && work.timeline().size() > MOST_CHANGES_SHOWN
                && contents.draft().isEmpty()) {
            tooLong(contents);
            return;
        }
        writing.run(() -> write(contents, folder), result -> display(contents, result), error -> tooLong(contents));
    }

    private static Synced write(Document.Contents contents, Path folder) {
        String script = contents.work().text(folder);
        if (script.length() > MOST_CHARACTERS_SHOWN) {
            throw new InputException(WORDS.get("too-long"));
        }
        Optional<Draft> draft = contents.draft()
                .map(typed -> typed.follow(script, contents.work().setup(), folder));
        String text = draft.map(Draft::text).orElse(script);
        return new Synced(
                text, script, draft, Script.check(new Source("", text, folder)).errors());
    }

    private void tooLong(Document.Contents contents) {
        display(contents, new Synced(contents.draft().map(Draft::text).orElse(""), "", contents.draft(), List.of()));
        area.setEditable(contents.draft().isPresent());
        status.setText(WORDS.get("too-long"));
    }

    private void display(Document.Contents contents, Synced result) {
        // Typing that came in meanwhile wins, and has asked for its own turn.
        if (!contents.draft().equals(lab.document.draft.get())) {
            return;
        }
        area.setEditable(true);
        replaceText(result.text);
        script = result.script;
        errors = result.errors;
        synced = new Document.Contents(contents.work(), result.draft);
        linesMatch = contents.work().origin() instanceof Origin.Scripted scripted
                && result.text.startsWith(scripted.source().text().stripTrailing());
        area.underline(errors);
        lab.document.draft.set(result.draft);
        refresh();
    }

    /** Replaces only what differs, so that the caret and the breakpoints stay. */
    private void replaceText(String text) {
        String old = area.getText();
        if (old.equals(text)) {
            return;
        }
        int shorter = Math.min(old.length(), text.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == text.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        replacing = true;
        area.replaceRange(text.substring(head, text.length() - tail), head, old.length() - tail);
        // The editor's own undo is for typing. The work has its own.
        area.discardAllEdits();
        replacing = false;
        area.setCaretPosition(head == 0 ? 0 : text.lastIndexOf('\n', text.length() - tail - 1) + 1);
    }

    private void showMarks() {
        if (!area.isEditable()) {
            return;
        }
        Scene scene = lab.scene.get();
        boolean current = linesMatch && lab.document.contents().equals(synced);
        Origin.Scripted run = current && scene.work().origin() instanceof Origin.Scripted scripted
                ? scripted
                : Origin.Scripted.of(Source.of(""));
        margin.showResults(
                run, current ? scene.timeline().findings(scene.timeline().size()) : List.of());
        int position = scene.moment().position();
        int pastLine =
                current && position > 0 ? scene.timeline().change(position - 1).line() : 0;
        margin.showCurrent(scene.inPast() ? pastLine : run.pausedAt().orElse(0));
        boolean wrong = !errors.isEmpty() || !run.failures().isEmpty();
        Ui.styled(status, wrong ? "foreground: $Lab.finding" : "foreground: $Lab.quiet")
                .setText(statusText(run));
    }

    private String statusText(Origin.Scripted run) {
        if (!errors.isEmpty()) {
            return WORDS.get("at-line", errors.get(0).line(), errors.get(0).reason());
        }
        if (!run.failures().isEmpty()) {
            return WORDS.get(
                    "at-line",
                    run.failures().get(0).line(),
                    run.failures().get(0).message());
        }
        if (lab.document.draft.get().isPresent()) {
            return WORDS.get("not-run");
        }
        if (run.pausedAt().isPresent()) {
            return WORDS.get("paused", run.pausedAt().getAsInt());
        }
        return run.verdicts().isEmpty()
                ? WORDS.get("idle")
                : WORDS.get("all-hold", run.verdicts().size());
    }

    private void showError(InputException error) {
        Element line = area.line(error.line());
        area.setCaretPosition(
                Math.min(line.getEndOffset() - 1, line.getStartOffset() + Math.max(0, error.column() - 1)));
        area.requestFocusInWindow();
        errors = List.of(error);
        area.underline(errors);
        Ui.styled(status, "foreground: $Lab.finding").setText(WORDS.get("at-line", error.line(), error.reason()));
    }
}
