package lcdlab.core.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;

/** Comparing timelines in tests. */
public final class Timelines {
    private Timelines() {}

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
