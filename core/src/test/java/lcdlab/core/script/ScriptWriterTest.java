package lcdlab.core.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.driver.Host;
import lcdlab.core.font.Rom;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Optics;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.timeline.Timelines;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ScriptWriterTest {
    private static final String BASE =
            "# Mine\ncmd 0x38 0x0C  # wake\nprint \"25°\"\nexpect row 1 \"25°\"\nprint \"C\"\n";

    private static Timeline continued(Timeline timeline, int position, Consumer<Host> clicks) {
        Recorder recorder = timeline.branch(position);
        var host = new Host(recorder, timeline.after(position).time() + 500);
        clicks.accept(host);
        return recorder.timeline(host.time());
    }

    private static String saved(Timeline timeline) {
        String text = ScriptWriter.write(timeline, Source.of(BASE));
        Timelines.assertSame(Runner.run(text).timeline(), timeline);
        return text;
    }

    @Test
    void trafficIsWrittenAsAPersonWouldWriteIt() {
        String text = ScriptWriter.write(
                Runner.run("module 20x4\nnibble cmd 2\nbus 4\ncmd 0x28\ndata 72 105 1 34\nread status")
                        .timeline());

        assertThat(text.lines().map(line -> line.replaceAll(" +#.*", "")))
                .containsExactly(
                        "module 20x4", "nibble cmd 0x2", "bus 4", "cmd 0x28", "print \"Hi\\x01\\\"\"", "read status");
        assertThat(text).contains("# Function set: 4 bits, 2 lines");
    }

    @Test
    void clicksFollowTheScriptThatTheyContinue() {
        Timeline run = Runner.run(BASE).timeline();

        assertThat(saved(continued(run, run.size(), host -> host.data('!')))).isEqualTo(BASE + "print \"!\"\n");
    }

    @Test
    void actingInThePastKeepsTheOldFutureAsComments() {
        Timeline run = Runner.run(BASE).timeline();

        String text = saved(continued(run, run.row(2).position(), host -> host.data('9')));

        assertThat(text)
                .startsWith("# Mine\ncmd 0x38 0x0C  # wake\n")
                .contains("# print \"C\"")
                .endsWith("print \"29\"\n");
    }

    @Test
    void anotherRomKeepsTheBytesAndNotTheCharacters() {
        Timeline replayed = Runner.run(BASE).timeline().on(Setup.DEFAULT.with(Rom.A02));

        assertThat(saved(replayed)).contains("rom A02").endsWith("print \"25ßC\"\n");
    }

    @Test
    void aScriptThatNoLongerFitsItsModuleStillOpens() {
        String wide = "module 40x4\ninit\nrepeat 2\nselect 2\nprint \"a\"\nend\n";
        Timeline replayed = Runner.run(wide).timeline().on(Setup.DEFAULT);

        Timelines.assertSame(
                Runner.run(ScriptWriter.write(replayed, Source.of(wide))).timeline(), replayed);
    }

    @Test
    void trafficThatIsTooLongForAScriptIsShortenedAndKeepsTheUsersLines() {
        Timeline run = Runner.run(BASE).timeline();
        Timeline polled = continued(run, run.size(), host -> {
            IntStream.range(0, 400_000).forEach(i -> host.transfer(Access.READ_STATUS, 0));
            host.data('!');
        });
        assertThatThrownBy(() -> ScriptWriter.write(polled, Source.of(BASE))).hasMessageContaining("limit");
        ScriptWriter.Written written = ScriptWriter.writeOrShorten(polled, Source.of(BASE));
        assertThat(written.shortened()).isTrue();
        assertThat(written.text()).startsWith(BASE + "# The older traffic");
        Timeline opened = Runner.run(written.text()).timeline();
        assertThat(opened.snapshot(opened.end())).isEqualTo(polled.snapshot(polled.end()));
    }

    @Test
    void clicksAfterAnEditAreWrittenForTheBusWidthThatTheEditLeaves() {
        Timeline typedOn = Runner.run("init 4").timeline();
        Timeline clicked = Runner.run("init 4\nprint \"a\"").timeline();
        assertThat(ScriptWriter.writeEdited(clicked, Source.of("init 4\nclear\nbus 8"), typedOn)
                        .text())
                .isEqualTo("init 4\nclear\nbus 8\nbus 4\nprint \"a\"\n");
    }

    @Test
    void aKnobDoesNotUndoTheSetUpThatWasTyped() {
        Timeline typedOn = Timeline.empty(Setup.DEFAULT);
        Timeline dimmed = typedOn.on(Setup.DEFAULT.with(Optics.DEFAULT.withBacklight(50)));
        assertThat(ScriptWriter.writeEdited(dimmed, Source.of("module 20x4\n"), typedOn)
                        .text())
                .isEqualTo("module 20x4\nbacklight 50%\n");
    }

    @Property(seed = "6", tries = 300)
    void anyPinChangesAreWrittenExactly(@ForAll long seed, @ForAll Geometry geometry) {
        var random = new Random(seed);
        Timeline timeline = Timelines.random(random, Setup.DEFAULT.with(geometry), random.nextInt(80));

        Timelines.assertSame(Runner.run(ScriptWriter.write(timeline)).timeline(), timeline);
    }
}
