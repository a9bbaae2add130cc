package lcdlab.core.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Ram;
import lcdlab.core.chip.Start;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.Location;
import lcdlab.core.module.Setup;
import lcdlab.core.script.Runner;
import lcdlab.core.script.ScriptWriter;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DroppedHistoryTest {
    private static final Timeline WHOLE = Runner.run("""
            module 20x4
            init 4
            glyph 1 1 2 3 4 5 6 7 8
            print "old" 1
            repeat 2000
            goto 2 1
            print "new"
            read status
            end
            """).timeline();
    private static final Timeline NEWEST = WHOLE.newest(5_000);

    private static List<ControllerState> atRest(Timeline timeline) {
        return timeline.snapshot(timeline.settled(timeline.end())).controllers();
    }

    private static String withoutIrAndDr(Timeline timeline) {
        return atRest(timeline).toString().replaceAll("IR=.. DR=..", "");
    }

    @Test
    void whatIsKeptIsAsItWas() {
        assertThat(NEWEST.size()).isBetween(5_000, 5_000 + Segment.SIZE);
        int dropped = (int) NEWEST.dropped();
        for (int position = 0; position <= NEWEST.size(); position += 211) {
            assertThat(NEWEST.snapshot(NEWEST.after(position)))
                    .isEqualTo(WHOLE.snapshot(WHOLE.after(position + dropped)));
        }
        assertThat(NEWEST.rows()).isEqualTo(WHOLE.rows() - WHOLE.rowsUpTo(dropped));
        assertThat(NEWEST.row(0).time())
                .isEqualTo(WHOLE.row(WHOLE.rowsUpTo(dropped)).time());
        assertThat(NEWEST.at(0)).isEqualTo(NEWEST.after(0));
    }

    @Test
    void aByteKnowsThatItsWriterIsGone() {
        var old = new Location(0, Ram.DDRAM, 0);
        assertThat(NEWEST.writer(NEWEST.size(), old)).isEmpty();
        assertThat(NEWEST.writerDropped(NEWEST.size(), old)).isTrue();
        assertThat(NEWEST.writer(NEWEST.size(), new Location(0, Ram.DDRAM, 0x40))
                        .orElseThrow()
                        .transfer()
                        .value())
                .isEqualTo('n');
    }

    @Test
    void anotherModuleGetsTheStateAndTheTrafficThatAreKept() {
        Timeline other = NEWEST.on(NEWEST.setup().with(Geometry.M16X2));
        assertThat(other.end()).isEqualTo(NEWEST.end());
        assertThat(other.dropped()).isEqualTo(NEWEST.dropped());
        assertThat(atRest(other)).isEqualTo(atRest(NEWEST));
    }

    @Test
    void aPrologueRaisesNoAlarmOfItsOwn() {
        Timeline rebuilt = RecentTraffic.all(NEWEST);
        assertThat(rebuilt.isWhole()).isTrue();
        assertThat(rebuilt.findings(rebuilt.size())).isEmpty();
        assertThat(rebuilt.snapshot(rebuilt.end())).isEqualTo(WHOLE.snapshot(WHOLE.end()));
    }

    @Property(seed = "9", tries = 400)
    void anyStateIsReachedAgainByAScript(@ForAll long seed, @ForAll Geometry geometry, @ForAll Start start) {
        var random = new Random(seed);
        Setup setup = Setup.DEFAULT.with(geometry).with(Assumptions.EXACT.withStart(start));
        Timeline timeline = Timelines.random(random, setup, random.nextInt(200));
        Timeline rebuilt = RecentTraffic.after(Timeline.empty(setup), timeline, random.nextInt(40));
        Timeline opened = Runner.run(ScriptWriter.write(rebuilt)).timeline();
        assertThat(withoutIrAndDr(opened)).isEqualTo(withoutIrAndDr(timeline));
        if (!Pins.high(timeline.pins(timeline.size()), Pins.SLOW_RISE)) {
            assertThat(atRest(opened)).isEqualTo(atRest(timeline));
        }
        assertThat(opened.pins(opened.size())).isEqualTo(timeline.pins(timeline.size()));
    }
}
