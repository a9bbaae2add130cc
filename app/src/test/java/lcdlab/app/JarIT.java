package lcdlab.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar as a whole process: in another folder, with no display, in a 256 MB heap. */
class JarIT {
    @TempDir
    Path folder;

    private record Outcome(int status, String output) {}

    private Outcome lcdlab(String language, String... args) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String jar = Path.of("target/lcdlab.jar").toAbsolutePath().toString();
        List<String> command = new ArrayList<>(List.of(
                java.toString(), "-Xmx256m", "-Djava.awt.headless=true", "-Duser.language=" + language, "-jar", jar));
        command.addAll(List.of(args));
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    @Test
    void withNoDisplayItSaysSoInOneLine() throws IOException, InterruptedException {
        Outcome outcome = lcdlab("en");

        assertThat(outcome.status).isEqualTo(2);
        assertThat(outcome.output.lines()).singleElement().asString().contains("no display", "lcdlab run");
    }

    @Test
    void outputIsRightInAnAsciiAndTurkishLocale() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("a.lcd"), "INIT\nPRINT \"5µ°\"\nWAIT 1.5MS\ncmd 0xFF\nEXPECT FINDING INVALID-ADDRESS");

        Outcome outcome = lcdlab("tr", "run", "a.lcd", "--png", "a.png");

        assertThat(outcome.status).as(outcome.output).isZero();
        assertThat(outcome.output).contains("|5μ° ", "warning:", "[invalid-address]");
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isGreaterThan(500);
    }

    @Test
    void inputPastEachLimitIsRefusedAndInputAtTheLimitRuns() throws IOException, InterruptedException {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("size.lcd", "# comment\n".repeat(2_000_000));
        files.put("lines.lcd", "wait 1us\n".repeat(1_000_001));
        files.put("line.lcd", "cmd " + "1 ".repeat(4_000_000));
        files.put("nesting.lcd", "repeat 2\n".repeat(100_000));
        files.put("steps.lcd", "repeat 1000000\n".repeat(3) + "cmd 1\n" + "end\n".repeat(3));
        files.put("changes.lcd", "init 4\nrepeat 4900000\nprint \"a\"\nend");
        files.put("time.lcd", "repeat 1000\nwait 1000000s\nend");
        files.put("fits.lcd", "init 4\n" + "print \"abc\"\n".repeat(999_000));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }

        Outcome outcome = lcdlab(
                "en",
                Stream.concat(Stream.of("run", "--json"), files.keySet().stream())
                        .toArray(String[]::new));

        List<String> lines = outcome.output.lines().toList();
        assertThat(outcome.status).isEqualTo(2);
        assertThat(lines).hasSameSizeAs(files.keySet());
        assertThat(lines.subList(0, lines.size() - 1))
                .allSatisfy(line -> assertThat(line).contains("\"error\"", "the limit"));
        assertThat(lines.get(lines.size() - 1)).contains("\"passed\":true");
    }
}
