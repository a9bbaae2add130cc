package lcdlab.app.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lcdlab.core.module.Setup;
import lcdlab.core.script.SetupLines;
import lcdlab.core.script.Source;

/**
 * Text that was typed into the editor and not yet run.
 *
 * @param from the work's script at the time that {@code text} was last in step with it
 * @param setup the work's set-up at that time
 */
public record Draft(String text, String from, Setup setup) {
    /** The draft with what has been clicked since: the new set-up in its place, and the new traffic at its end. */
    public Draft follow(String script, Setup now, Path folder) {
        if (script.equals(from)) {
            return this;
        }
        List<String> earlier = withSetup(from, now, folder).lines().toList();
        List<String> later = script.lines().toList();
        int same = 0;
        while (same < Math.min(earlier.size(), later.size())
                && earlier.get(same).equals(later.get(same))) {
            same++;
        }
        String added = later.stream()
                .skip(same)
                .filter(line -> !line.startsWith("#"))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        String kept = withSetup(text, now, folder);
        return new Draft(
                kept + (added.isEmpty() || kept.isEmpty() || kept.endsWith("\n") ? "" : "\n") + added, script, now);
    }

    private String withSetup(String script, Setup now, Path folder) {
        return now.equals(setup) ? script : SetupLines.rewrite(new Source("", script, folder), now);
    }
}
