package lcdlab.core.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.Consumer;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.font.Rom;
import lcdlab.core.module.Geometry;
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

    @Property(seed = "6", tries = 300)
    void anyPinChangesAreWrittenExactly(@ForAll long seed, @ForAll Geometry geometry) {
        var random = new Random(seed);
        var recorder = new Recorder(Setup.DEFAULT.with(geometry));
        var host = new Host(recorder, 0);
        for (int i = random.nextInt(80); i > 0; i--) {
            switch (random.nextInt(10)) {
                case 0 -> host.set(random.nextInt(Pins.VDD), random.nextInt());
                case 1 -> host.pause(random.nextInt(3) * 500L + random.nextInt(2) * random.nextLong(3_000_000));
                case 2 -> host.setFourBit(random.nextBoolean());
                case 3 -> host.setPaced(random.nextInt(3) > 0);
                case 4 -> host.select(geometry.controllers() == 2 ? Pins.E * (1 + random.nextInt(3)) : Pins.E);
                case 5 ->
                    host.nibble(random.nextBoolean() ? Access.INSTRUCTION : Access.WRITE_DATA, random.nextInt(16));
                case 6 -> {
                    switch (random.nextInt(5)) {
                        case 0 -> host.powerOff();
                        case 1 -> host.powerOn(random.nextBoolean());
                        case 2 -> host.setPort(random.nextInt(256));
                        default -> host.i2c(random.nextInt(256));
                    }
                }
                default -> host.transfer(Access.of(random.nextInt()), random.nextInt(256));
            }
        }
        Timeline timeline = recorder.timeline(host.time());

        Timelines.assertSame(Runner.run(ScriptWriter.write(timeline)).timeline(), timeline);
    }
}
