package lcdlab.core.export;

import java.util.ArrayList;
import java.util.List;

/** Finds steps that repeat, so that a marquee or an animation is a loop and not a thousand lines. */
final class Loops {
    private static final int LONGEST_BODY = 64;
    /** A loop takes lines of its own, and has to save more than that. */
    private static final int LEAST_SAVING = 3;

    private Loops() {}

    static List<ProgramStep> fold(List<ProgramStep> steps) {
        List<ProgramStep> folded = new ArrayList<>();
        int at = 0;
        while (at < steps.size()) {
            int length = 1;
            int times = 1;
            for (int tried = 1; tried <= LONGEST_BODY; tried++) {
                int rounds = rounds(steps, at, tried);
                int saving = tried * (rounds - 1);
                if (saving >= LEAST_SAVING && saving > length * (times - 1)) {
                    length = tried;
                    times = rounds;
                }
            }
            List<ProgramStep> body = steps.subList(at, at + length);
            // The rows of a glyph are never folded into a loop, so that they still look like a picture.
            if (times == 1 || body.stream().allMatch(ProgramStep.DotRow.class::isInstance)) {
                folded.addAll(steps.subList(at, at + length * times));
            } else {
                folded.add(new ProgramStep.Loop(times, List.copyOf(body)));
            }
            at += length * times;
        }
        return folded;
    }

    private static int rounds(List<ProgramStep> steps, int start, int length) {
        int end = start + length;
        while (end < steps.size()
                && end - start < length * ProgramStep.MOST
                && steps.get(end).equals(steps.get(end - length))) {
            end++;
        }
        return (end - start) / length;
    }
}
