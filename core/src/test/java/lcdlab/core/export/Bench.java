package lcdlab.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lcdlab.core.script.Runner;
import lcdlab.core.timeline.Timeline;

/** The compilers, and traffic to give them. */
public final class Bench {
    /** Text that means something in C, in a comment, in assembly or in a template. */
    static final String AWKWARD = """
            rom A02
            init 4
            print "\\"q\\" \\\\ ??/ ???= */ /* °C"
            goto 2 1
            print "ä12 ${steps} #v(1); 'a' %s //\\\\" 0 "1" 0xFF "F\\\\"
            """;

    static final String ANIMATION = """
            module 40x4
            init 8
            select both
            glyph 1 1 2 3 4 5 6 7 8
            print "Hello" 1
            select 2
            repeat 7
              shift left
              wait 300ms
            end
            """;

    private Bench() {}

    static Timeline run(String script) {
        return Runner.run(script).timeline();
    }

    static String export(Target target, String script) {
        Timeline timeline = run(script);
        return target.export(timeline, timeline.end());
    }

    /** Rows of text that never repeat, so that no loop shortens them. */
    static String counting(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "home\nprint \"row number " + row + "\"\n")
                .collect(Collectors.joining("", "init 4\n", ""));
    }

    public static void needs(String tool) {
        String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(path)
                        .anyMatch(folder -> new File(folder, tool).canExecute()),
                "skipped: " + tool + " is not installed");
    }

    /** Runs a command that must succeed, and gives all that it printed. */
    public static String command(Path folder, String words, String... more) throws IOException, InterruptedException {
        List<String> command =
                Stream.concat(Stream.of(words.split(" ", -1)), Stream.of(more)).toList();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", command, output).isZero();
        return output;
    }
}
