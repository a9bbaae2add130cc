package lcdlab.app.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lcdlab.core.chip.Observer;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;

/** Chooses the pictures of an animation, and how long each stays. */
final class AnimationFrames {
    private static final int MOST_LOOKS = 20_000;
    private static final int MOST_FRAMES = 300;
    private static final long NOTICEABLE = 40 * Units.MILLISECOND;
    private static final long UNPACED = 200 * Units.MILLISECOND;
    private static final long LONGEST = 3 * Units.SECOND;
    private static final long CLOSING = 2 * Units.SECOND;

    record Frame(Snapshot snapshot, boolean blinkPhase, long nanos) {}

    private AnimationFrames() {}

    /**
     * A program with pauses of its own keeps them, and its bursts of bytes become single frames. Traffic without any
     * would be over in a blink, so there each change gets a moment.
     */
    static List<Frame> of(Timeline timeline) {
        List<Frame> changes = changes(timeline);
        Snapshot last = changes.remove(changes.size() - 1).snapshot;
        List<Frame> lasting =
                changes.stream().filter(frame -> frame.nanos >= NOTICEABLE).toList();
        boolean paced = lasting.size() > 1;
        List<Frame> chosen = paced ? lasting : changes;
        List<Frame> frames = new ArrayList<>();
        int count = Math.min(chosen.size(), MOST_FRAMES);
        for (int i = 0; i < count; i++) {
            Frame frame = chosen.get(i * chosen.size() / count);
            frames.add(new Frame(frame.snapshot, false, paced ? Math.min(LONGEST, frame.nanos) : UNPACED));
        }
        long each = last.blinks() ? last.setup().chip().blinkTime() : CLOSING;
        for (int phase = 0; phase * each < CLOSING; phase++) {
            frames.add(new Frame(last, phase % 2 == 1, each));
        }
        return frames;
    }

    /** Each look that the glass had, and for how long. */
    private static List<Frame> changes(Timeline timeline) {
        List<Frame> changes = new ArrayList<>();
        LcdModule module = new LcdModule(timeline.setup(), Observer.NONE);
        Snapshot shown = module.snapshot(0);
        int[] shownLook = look(shown);
        int stride = Math.max(1, timeline.size() / MOST_LOOKS);
        for (int index = 0; index < timeline.size(); index++) {
            Change change = timeline.change(index);
            module.drive(change.time(), change.pins());
            if ((timeline.size() - 1 - index) % stride == 0) {
                Snapshot now = module.snapshot(change.time());
                int[] look = look(now);
                if (!Arrays.equals(look, shownLook)) {
                    changes.add(new Frame(shown, false, now.time() - shown.time()));
                    shown = now;
                    shownLook = look;
                }
            }
        }
        changes.add(new Frame(timeline.snapshot(timeline.end()), false, 0));
        return changes;
    }

    /** Numbers that differ whenever the glass does. */
    private static int[] look(Snapshot snapshot) {
        IntStream dots =
                snapshot.geometry().cells().stream().flatMapToInt(cell -> IntStream.of(snapshot.dots(cell, true)));
        IntStream drive = snapshot.controllers().stream().mapToInt(chip -> snapshot.powered() ? chip.duty() : 0);
        return IntStream.concat(IntStream.concat(dots, drive), IntStream.of(snapshot.backlight() > 0 ? 1 : 0))
                .toArray();
    }
}
