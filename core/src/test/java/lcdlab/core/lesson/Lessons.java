package lcdlab.core.lesson;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lcdlab.core.script.Failure;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;

/** Short ways to make and judge lessons in tests. */
final class Lessons {
    private Lessons() {}

    static Lesson parse(String text) {
        return Lesson.of(Script.parse(Source.of(text))).orElseThrow();
    }

    static Stream<Catalogue.Listing> all() {
        return Stream.concat(Catalogue.demonstrations().stream(), Catalogue.exercises().stream());
    }

    static Lesson builtIn(String id) {
        return all().filter(entry -> entry.id().equals(id))
                .findFirst()
                .orElseThrow()
                .lesson();
    }

    static List<Failure> judge(Lesson lesson, String work) {
        Runner runner = Runner.run(work);
        return lesson.judge(runner.timeline(), runner.moment());
    }

    static <T> T in(String language, Supplier<T> wording) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            return wording.get();
        } finally {
            Locale.setDefault(before);
        }
    }
}
