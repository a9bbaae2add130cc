package lcdlab.core.timeline;

import lcdlab.core.finding.Finding;
import lcdlab.core.wording.Words;

/** Findings of one code from one script line: the first of them, and how many there were. */
public record FindingGroup(Entry.Found first, int count) {
    private static final Words WORDS = Words.of(FindingGroup.class);

    public Finding finding() {
        return first.finding();
    }

    FindingGroup countedFrom(int origin) {
        return new FindingGroup(
                new Entry.Found(Math.max(0, first.position() - origin), first.line(), finding(), first.repeat()),
                count);
    }

    /** The first finding's message, and how many more are like it. */
    public String message() {
        return count == 1
                ? finding().message()
                : WORDS.get("repeated", finding().message(), count);
    }
}
