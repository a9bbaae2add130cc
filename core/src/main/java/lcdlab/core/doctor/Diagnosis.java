package lcdlab.core.doctor;

import java.util.Optional;
import java.util.OptionalInt;
import lcdlab.core.timeline.Entry;
import lcdlab.core.wording.Words;

/**
 * One reason why the display looks as it does.
 *
 * @param explanation what happened, with its values, and what to change in the program
 * @param position the place on the timeline at which it happened
 */
public record Diagnosis(Cause cause, String title, String explanation, OptionalInt position, Optional<Remedy> remedy) {
    private static final Words WORDS = Words.of(Diagnosis.class);

    Diagnosis at(int position) {
        return new Diagnosis(cause, title, explanation, OptionalInt.of(position), remedy);
    }

    Diagnosis at(Optional<? extends Entry> entry) {
        return entry.map(known -> at(known.position())).orElse(this);
    }

    Diagnosis with(Remedy remedy) {
        return new Diagnosis(cause, title, explanation, position, Optional.of(remedy));
    }

    /** This diagnosis, naming another that only follows from it. */
    Diagnosis leadingTo(Diagnosis effect) {
        return new Diagnosis(cause, title, WORDS.get("result", explanation, effect.title), position, remedy);
    }
}
