package lcdlab.core.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.timeline.Timelines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scripts that state the right behaviour. */
public class ConformanceTest {
    public static List<Path> scripts() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/conformance"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void everyExpectationHolds(Path file) {
        Runner runner = new Runner(Script.parse(Source.read(file))).finish();

        assertThat(runner.verdicts()).isNotEmpty();
        assertThat(runner.failures()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void itsTimelineWrittenAsAScriptRunsToTheSamePinChanges(Path file) {
        Timeline timeline = new Runner(Script.parse(Source.read(file))).finish().timeline();

        Timelines.assertSame(Runner.run(ScriptWriter.write(timeline)).timeline(), timeline);
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void savingItUnchangedKeepsItsText(Path file) {
        Source source = Source.read(file);
        Timeline timeline = new Runner(Script.parse(source)).finish().timeline();

        assertThat(ScriptWriter.write(timeline, source)).isEqualTo(source.text());
    }
}
