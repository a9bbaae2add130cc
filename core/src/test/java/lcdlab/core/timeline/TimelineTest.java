package lcdlab.core.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lcdlab.core.chip.Observer;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Ram;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Location;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Runner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
    /** Long enough for several segments, with one finding far from both ends. */
    private static final Timeline LONG = Runner.run("""
            module 40x2
            init 4
            repeat 1500
              print "ab"
              shift left
            end
            cmd 0xFF
            repeat 1500
              print "c"
            end
            """).timeline();

    @Property(seed = "7", tries = 40)
    void seekingGivesWhatPlayingFromTheStartGives(@ForAll long seed) {
        int position = seed % 3 == 0 ? Math.floorMod(seed, 8) * Segment.SIZE : Math.floorMod(seed, LONG.size() + 1);
        var module = new LcdModule(LONG.setup(), Observer.NONE);
        IntStream.range(0, position)
                .mapToObj(LONG::change)
                .forEach(change -> module.drive(change.time(), change.pins()));
        Moment moment = LONG.after(position);

        assertThat(LONG.snapshot(moment)).isEqualTo(module.snapshot(moment.time()));
        assertThat(LONG.at(moment.time())).isEqualTo(moment);
    }

    @Test
    void theLogsRowsAndPositionsAgree() {
        assertThat(LONG.rows()).isEqualTo(LONG.transfers() + 1);
        for (int row = 0; row < LONG.rows(); row += 97) {
            assertThat(LONG.rowsUpTo(LONG.row(row).position() - 1)).isEqualTo(row);
        }
    }

    @Test
    void aFindingIsFoundFromEitherEnd() {
        Entry finding = LONG.findingAfter(0).orElseThrow();

        assertThat(LONG.change(finding.position() - 1).line()).isEqualTo(7);
        assertThat(LONG.findingBefore(LONG.size())).contains(finding);
        assertThat(LONG.findingAfter(finding.position())).isEmpty();
    }

    @Test
    void aBranchSharesThePastAndLeavesTheOldFutureWhole() {
        Snapshot end = LONG.snapshot(LONG.end());
        int position = LONG.row(3000).position();
        Recorder recorder = LONG.branch(position);
        var host = new Host(recorder, LONG.after(position).time() + 500);
        host.setFourBit(true);

        host.command(0x01);

        Timeline branch = recorder.timeline(host.time());
        assertThat(branch.rows()).isEqualTo(3002);
        assertThat(branch.snapshot(branch.after(position))).isEqualTo(LONG.snapshot(LONG.after(position)));
        assertThat(branch.snapshot(branch.end()).rows()).allMatch(String::isBlank);
        assertThat(LONG.snapshot(LONG.end())).isEqualTo(end);
    }

    @Test
    void aByteKnowsWhoWroteIt() {
        Timeline timeline =
                Runner.run("cmd 0x38\nprint \"ab\"\nclear\nprint \"c\"").timeline();
        var second = new Location(0, Ram.DDRAM, 1);

        assertThat(timeline.writer(timeline.row(1).position(), second)).isEmpty();
        assertThat(timeline.writer(timeline.row(2).position(), second)
                        .orElseThrow()
                        .transfer()
                        .value())
                .isEqualTo('b');
        assertThat(timeline.writer(timeline.size(), second)
                        .orElseThrow()
                        .transfer()
                        .is(Opcode.CLEAR_DISPLAY))
                .isTrue();
    }

    @Test
    void aThousandLostBytesAreOneGroupAndOneRow() {
        Timeline timeline =
                Runner.run("pace manual\nrepeat 1000\nprint \"a\"\nend").timeline();

        assertThat(timeline.findings(timeline.size()))
                .singleElement()
                .extracting(FindingGroup::count)
                .isEqualTo(1000);
        assertThat(timeline.rows()).isEqualTo(1001);
    }

    @Test
    void theSameTrafficLandsElsewhereOnOtherGlass() {
        Timeline wide = Runner.run("module 20x4\ninit\ngoto 3 1\nprint \"a\"").timeline();

        Timeline narrow = wide.on(wide.setup().with(Geometry.M16X4));

        assertThat(narrow.snapshot(narrow.end()).rows().get(2)).startsWith("    a");
    }
}
