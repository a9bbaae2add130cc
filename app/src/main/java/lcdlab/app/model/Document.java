package lcdlab.app.model;

import java.nio.file.Path;
import java.util.Optional;

/** The work as a file: its name, its text, and whether it has been saved. */
public final class Document {
    /** The script file that Save writes. */
    public final Value<Optional<Path>> file;

    public final Value<Optional<Draft>> draft;

    /** What was last opened or saved; absent for recovered work, which is in no file. */
    public final Value<Optional<Contents>> saved;

    private final Lab lab;

    /** Everything that goes into the file, frozen, so that another thread can write it. */
    public record Contents(Work work, Optional<Draft> draft) {
        /** The whole script, with the draft and everything clicked since, to be kept in a folder. Slow. */
        public String text(Path folder) {
            String script = work.text(folder);
            return draft.map(typed -> typed.follow(script, work.setup(), folder).text())
                    .orElse(script);
        }
    }

    Document(Lab lab, Work work) {
        this.lab = lab;
        file = lab.value(Optional.empty());
        draft = lab.value(Optional.empty());
        saved = lab.value(Optional.of(new Contents(work, Optional.empty())));
    }

    public Contents contents() {
        return new Contents(lab.work(), draft.get());
    }

    /** Where the names of ROM files start from. */
    public Path folder() {
        return file.get().map(Path::getParent).orElse(Path.of(""));
    }

    /** Whether closing now would lose something. A bare choice of module is not worth a question. */
    public boolean isUnsaved() {
        Work work = lab.work();
        boolean blank = work.timeline().size() == 0
                && work.origin() instanceof Origin.Scripted scripted
                && scripted.source().text().isBlank()
                && draft.get().isEmpty();
        return !blank && !saved.get().equals(Optional.of(contents()));
    }

    /** Starts on other work, with no lesson. {@code from} is the file that Save may write. */
    public void open(Work work, Optional<Path> from) {
        lab.activity.set(Activity.NONE);
        lab.comparison.set(Optional.empty());
        lab.notice.set(Optional.empty());
        draft.set(Optional.empty());
        file.set(from.map(Path::toAbsolutePath));
        lab.replace(work);
        saved.set(Optional.of(contents()));
    }

    /** Takes the result of running these contents. Running changes nothing that Save would write. */
    public void ran(Contents contents, Work work) {
        boolean wasSaved = !isUnsaved();
        // What was typed while it ran is still a draft, now of the script that ran.
        String script = ((Origin.Scripted) work.origin()).source().text();
        draft.set(draft.get()
                .filter(typed -> !contents.draft().map(Draft::text).equals(Optional.of(typed.text()))
                        && !typed.text().equals(script))
                .map(typed -> new Draft(typed.text(), script, work.setup())));
        lab.advance(work, 0);
        if (wasSaved) {
            saved.set(Optional.of(contents()));
        }
    }
}
