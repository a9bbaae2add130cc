package lcdlab.core.capture;

import static lcdlab.core.capture.Captures.decode;
import static lcdlab.core.capture.Captures.problems;
import static lcdlab.core.capture.Captures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lcdlab.core.export.traffic.CaptureScript;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExportTest {
    private static void assertAlike(Timeline actual, Timeline expected) {
        assertThat(rows(actual)).isEqualTo(rows(expected));
        assertThat(problems(actual)).isEqualTo(problems(expected));
    }

    @ParameterizedTest
    @MethodSource("lcdlab.core.script.ConformanceTest#scripts")
    void aTimelineSurvivesAsVcdAndThenAsAScript(Path file) throws IOException {
        Timeline timeline = new Runner(Script.parse(Source.read(file))).finish().timeline();

        Timeline again =
                decode(Captures.vcd(timeline), Options.of(timeline.setup())).timeline();

        assertAlike(again, timeline);
        assertAlike(Runner.run(CaptureScript.write(again)).timeline(), timeline);
    }

    @Test
    void aPulseOfNoLengthSurvives() throws IOException {
        Timeline timeline = Runner.run(Wave.EIGHT_BIT + "wait 1ms\npins RS=1 E=1\npins DB=0x41\npins E=0\npins DB=0")
                .timeline();

        assertAlike(decode(Captures.vcd(timeline)).timeline(), timeline);
    }

    @Test
    void theDumpHasTheChipsLevelsDuringAReadInTheCoarsestExactUnit() throws IOException {
        String dump = Captures.vcd(
                Runner.run("pins RW=1\nwait 1ms\npins E=1\nwait 20ms").timeline());

        // BF is DB7, and falls as the reset ends.
        assertThat(dump)
                .contains("$timescale 1 ms $end", "$var wire 1 + DB7 $end")
                .endsWith("#1\n1#\n1+\n#10\n0+\n#21\n");
    }

    @Test
    void sigrokReadsTheDumpBack(@TempDir Path folder) throws IOException, InterruptedException {
        Timeline timeline = Runner.run(Wave.FOUR_BIT).timeline();
        Path dump = Files.writeString(folder.resolve("out.vcd"), Captures.vcd(timeline));

        Path session = SigrokCli.convert(dump, "srzip", folder.resolve("out.sr"));

        assertAlike(decode(Files.readAllBytes(session)).timeline(), timeline);
    }

    @Test
    void aScriptReadsAsItsDriverWould() throws IOException {
        Timeline timeline = decode(Files.readString(Captures.SAMPLES.resolve("avr-busy-poll.vcd")))
                .timeline();

        assertThat(CaptureScript.write(timeline))
                .contains("nibble cmd 0x3", "bus 4", "print \"busy flag polled\"")
                .doesNotContain("read status");
    }

    @Test
    void twoEnablesOnASmallerModuleStillGiveAScriptThatRuns() {
        String script = "module 40x4\nselect both\n" + Wave.FOUR_BIT + "wait 1ms\npins E=1\nwait 100ns\npins E=0";
        Timeline timeline = decode(Wave.of(script)
                        .pick(Wave.RS, Wave.E, Wave.E2, 4, 5, 6, 7)
                        .csv("RS,E1,E2,D4,D5,D6,D7"))
                .timeline();

        assertAlike(Runner.run(CaptureScript.write(timeline)).timeline(), timeline);
    }
}
