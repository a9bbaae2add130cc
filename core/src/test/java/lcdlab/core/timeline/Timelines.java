package lcdlab.core.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Setup;

/** Comparing timelines in tests. */
public final class Timelines {
    private Timelines() {}

    /** Any pin changes that a host can make: bytes, nibbles, single pins, backpack bytes and power. */
    public static Timeline random(Random random, Setup setup, int actions) {
        var recorder = new Recorder(setup);
        var host = new Host(recorder, 0);
        for (int i = 0; i < actions; i++) {
            switch (random.nextInt(10)) {
                case 0 -> host.set(random.nextInt(Pins.VDD), random.nextInt());
                case 1 -> host.pause(random.nextInt(3) * 500L + random.nextInt(2) * random.nextLong(3_000_000));
                case 2 -> host.setFourBit(random.nextBoolean());
                case 3 -> host.setPaced(random.nextInt(3) > 0);
                case 4 -> host.select(setup.geometry().controllers() == 2 ? Pins.E * (1 + random.nextInt(3)) : Pins.E);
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
        return recorder.timeline(host.time());
    }

    /** The same set-up, the same pin changes at the same times, and the same end. */
    public static void assertSame(Timeline actual, Timeline expected) {
        assertThat(actual.setup()).isEqualTo(expected.setup());
        assertThat(changes(actual)).isEqualTo(changes(expected));
        assertThat(actual.snapshot(actual.end())).isEqualTo(expected.snapshot(expected.end()));
    }

    private static List<String> changes(Timeline timeline) {
        return IntStream.range(0, timeline.size())
                .mapToObj(timeline::change)
                .map(change -> change.time() + ":" + Integer.toHexString(change.pins()))
                .toList();
    }
}
