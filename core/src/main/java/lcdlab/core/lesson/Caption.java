package lcdlab.core.lesson;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import lcdlab.core.script.Keyword;
import lcdlab.core.script.Script;
import lcdlab.core.script.Statement;

/**
 * A lesson's wording, with its translations.
 *
 * @param original the text for any language that has no translation
 * @param translations by language code, such as {@code it}
 */
public record Caption(String original, Map<String, String> translations) {
    public Caption {
        translations = Map.copyOf(translations);
    }

    /** The text in the default locale's language. */
    public String text() {
        return translations.getOrDefault(Locale.getDefault().getLanguage(), original);
    }

    /** The notes of one kind, each with the translations that follow it, by the line on which it starts. */
    static SortedMap<Integer, Caption> all(Script script, Keyword keyword) {
        SortedMap<Integer, Caption> captions = new TreeMap<>();
        for (Statement.Note note : Statements.all(script, Statement.Note.class)) {
            if (note.keyword() != keyword) {
                continue;
            }
            int line = captions.isEmpty() ? note.line() : captions.lastKey();
            Caption last = captions.get(line);
            if (last != null && last.lacks(note.language())) {
                captions.put(line, last.with(note));
            } else {
                // A note with a language starts a new caption too, if there is no earlier one that it could translate.
                captions.put(note.line(), new Caption(note.text(), Map.of()).with(note));
            }
        }
        return captions;
    }

    private boolean lacks(String language) {
        return !language.isEmpty() && !translations.containsKey(language);
    }

    private Caption with(Statement.Note note) {
        if (note.language().isEmpty()) {
            return this;
        }
        Map<String, String> more = new HashMap<>(translations);
        more.put(note.language(), note.text());
        return new Caption(original, more);
    }
}
