package lcdlab.app.files;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import lcdlab.app.io.AtomicFile;
import lcdlab.app.model.Document;
import lcdlab.app.model.Lab;
import lcdlab.app.model.Notice;
import lcdlab.app.model.Origin;
import lcdlab.app.ui.Ui;
import lcdlab.core.wording.Words;

/** Saves the work as a script, and asks before it is lost. */
public final class Saver {
    private static final Words WORDS = Words.of(Saver.class);

    private final Lab lab;
    private final Component owner;
    private final Chooser chooser;

    public Saver(Lab lab, Component owner) {
        this.lab = lab;
        this.owner = owner;
        this.chooser = new Chooser(owner, lab.settings);
    }

    /** What the work is called: its file, its capture, or "Untitled". */
    public static String name(Lab lab) {
        if (lab.document.file.get().isPresent()) {
            return String.valueOf(lab.document.file.get().get().getFileName());
        }
        return lab.work().origin() instanceof Origin.Captured captured
                ? new File(captured.capture().name()).getName()
                : WORDS.get("untitled");
    }

    static String stem(Lab lab) {
        return name(lab).replaceFirst("\\.[^.]*$", "");
    }

    /** Does something that replaces the work, once that loses nothing or the user has agreed. */
    public void whenSafe(Runnable replace) {
        if (!lab.document.isUnsaved()) {
            replace.run();
            return;
        }
        String[] options = {WORDS.get("unsaved.save"), WORDS.get("unsaved.discard"), WORDS.get("cancel")};
        JLabel question = Ui.plain(new JLabel(WORDS.get("unsaved", name(lab))));
        int answer = JOptionPane.showOptionDialog(
                owner,
                question,
                WORDS.get("unsaved.title"),
                JOptionPane.YES_NO_CANCEL_OPTION,
                JOptionPane.WARNING_MESSAGE,
                null,
                options,
                options[0]);
        if (answer == JOptionPane.YES_OPTION) {
            save(replace);
        } else if (answer == JOptionPane.NO_OPTION) {
            replace.run();
        }
    }

    void save(Runnable then) {
        lab.document.file.get().ifPresentOrElse(file -> write(file, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        chooser.save("kind.script", stem(lab), "lcd").ifPresent(file -> write(file.toAbsolutePath(), then));
    }

    private void write(Path file, Runnable then) {
        Document.Contents contents = lab.document.contents();
        lab.background.run(
                () -> {
                    AtomicFile.write(file, contents.text(Objects.requireNonNull(file.getParent())));
                    return file;
                },
                written -> {
                    lab.document.file.set(Optional.of(written));
                    lab.document.saved.set(Optional.of(contents));
                    lab.notice.set(Optional.empty());
                    RecentFiles.add(lab.settings, written);
                    then.run();
                },
                error -> lab.tell(Notice.error(WORDS.get("not-saved", error.getMessage()))));
    }
}
