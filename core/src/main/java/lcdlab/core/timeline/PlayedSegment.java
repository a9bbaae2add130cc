package lcdlab.core.timeline;

import java.util.ArrayList;
import java.util.List;
import lcdlab.core.module.Setup;

/** A segment played out: its changes, and all that happened in them. */
record PlayedSegment(List<Change> changes, List<Entry> entries, List<Entry> rows) {
    static PlayedSegment of(Segment segment, Setup setup) {
        List<Change> changes = new ArrayList<>(segment.count);
        List<Entry> entries = new ArrayList<>();
        var player = new Player(segment.checkpoint, setup, entries::add);
        segment.unpack(segment.count, (time, pins, line) -> {
            player.play(time, pins, line);
            changes.add(new Change(time, pins, line, player.module.dataBus(time), player.module.busyUntil()));
        });
        return new PlayedSegment(
                changes, entries, entries.stream().filter(Entry::isRow).toList());
    }
}
