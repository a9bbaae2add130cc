package lcdlab.core.doctor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdlab.core.module.Snapshot;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.wording.Words;

/** Says why a display looks as it does. A fault that has been cleared, overwritten or initialised away is no cause. */
public final class Doctor {
    private static final Words WORDS = Words.of(Doctor.class);

    private Doctor() {}

    /** The causes at a moment, the most likely first; none for a healthy display. */
    public static List<Diagnosis> examine(Timeline timeline, Moment moment) {
        Snapshot snapshot = timeline.snapshot(moment);
        List<Diagnosis> found = new ArrayList<>();
        for (int index = 0; index < snapshot.controllers().size(); index++) {
            var history = new ControllerHistory(timeline, moment, snapshot, index);
            GlassFaults.of(snapshot).forEach(fault -> found.add(GlassFaults.located(fault, history)));
            if (snapshot.powered()) {
                found.addAll(examine(history));
            }
        }
        Map<Cause, Diagnosis> byCause = new EnumMap<>(Cause.class);
        found.forEach(diagnosis -> byCause.putIfAbsent(diagnosis.cause(), diagnosis));
        return List.copyOf(byCause.values());
    }

    /** What to say when {@link #examine} finds nothing. */
    public static String healthy() {
        return WORDS.get("healthy");
    }

    /** The leading cause that keeps the glass from showing text, from the snapshot alone. Cheap enough for every frame. */
    public static Optional<Diagnosis> glance(Snapshot snapshot) {
        List<Diagnosis> found = new ArrayList<>(GlassFaults.of(snapshot));
        for (int index = 0; index < snapshot.controllers().size(); index++) {
            ModeFaults.dark(snapshot, index).ifPresent(found::add);
        }
        return found.stream()
                .filter(diagnosis -> diagnosis.cause() != Cause.BACKPACK_BACKLIGHT)
                .min(Comparator.comparing(Diagnosis::cause));
    }

    /** Goes from the wires to the text, and stops at a fault that would explain whatever is wrong further on. */
    private static List<Diagnosis> examine(ControllerHistory history) {
        var losses = new LossFaults(history);
        Optional<Diagnosis> root = PinFaults.of(history)
                .or(() -> ModeFaults.failedReset(history))
                .or(() -> RoleFaults.of(history)
                        .or(() -> WidthFaults.of(history))
                        .or(() -> NibbleFaults.outOfStep(history))
                        .map(losses::rootOf));
        if (root.isPresent()) {
            return List.of(root.get());
        }
        List<Diagnosis> found = losses.explain(ModeFaults.of(history));
        NibbleFaults.mixedHalves(history).ifPresent(found::add);
        if (found.stream().allMatch(fault -> ModeFaults.leavesTextAlone(fault.cause()))) {
            CgramFaults.of(history).ifPresent(found::add);
            found.addAll(CodeFaults.of(history));
            if (!ModeFaults.lacksSecondLine(history)) {
                PlaceFaults.of(history).ifPresent(found::add);
            }
        }
        NibbleFaults.halfByte(history).ifPresent(found::add);
        return found;
    }
}
