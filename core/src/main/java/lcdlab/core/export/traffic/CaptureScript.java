package lcdlab.core.export.traffic;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Opcode;
import lcdlab.core.chip.Pins;
import lcdlab.core.chip.Start;
import lcdlab.core.chip.Transfer;
import lcdlab.core.driver.Host;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.finding.Level;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Setup;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.ScriptWriter;
import lcdlab.core.timeline.Entry;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;

/** Writes a capture as a script that a person can read, by sending its bytes again with a script's own pulses. */
public final class CaptureScript {
    /** A pause that someone watching the display would notice. */
    private static final long NOTICEABLE = 50 * Units.MILLISECOND;

    private final Timeline original;
    private final Recorder recorder;
    private final Host host;
    private final Set<Integer> tooEarly;
    private final boolean everyWait;

    // The last thing that was sent again.
    private long lastTime;
    private boolean waitMatters = true;

    private CaptureScript(Timeline original, boolean everyWait) {
        this.original = original;
        this.everyWait = everyWait;
        Setup setup = original.setup();
        // Only whole bytes are sent again.
        boolean midByte = setup.assumptions().start() == Start.MID_BYTE;
        recorder = new Recorder(midByte ? setup.with(setup.assumptions().withStart(Start.RUNNING_4_BIT)) : setup);
        host = new Host(recorder, 0);
        tooEarly = original.entries(0, original.size())
                .filter(entry -> entry instanceof Entry.Found found
                        && isBusy(found.finding().code()))
                .map(Entry::position)
                .collect(Collectors.toSet());
    }

    /**
     * The plainest script that leaves the module as the timeline does, with the same errors and warnings. Where these
     * come from the shape of the pulses, that is one of every pin change.
     *
     * @throws InputException if it would be too large to open again
     */
    public static String write(Timeline timeline) {
        return ScriptWriter.write(plainest(timeline));
    }

    /** The timeline that {@link #write} writes. */
    public static Timeline plainest(Timeline timeline) {
        return Stream.of(false, true)
                .filter(everyWait -> timeline.isWhole())
                .map(everyWait -> new CaptureScript(timeline, everyWait).resend())
                .filter(resent -> outcome(resent).equals(outcome(timeline)))
                .findFirst()
                .orElse(timeline);
    }

    private record EndState(List<ControllerState> controllers, int supply, Set<FindingCode> problems) {}

    private static EndState outcome(Timeline timeline) {
        Snapshot end = timeline.snapshot(timeline.settled(timeline.end()));
        return new EndState(
                end.controllers(),
                end.pins() & (Pins.VDD | Pins.BACKLIGHT_OFF),
                timeline.findings(timeline.size()).stream()
                        .map(group -> group.finding().code())
                        .filter(code -> code.level() != Level.HINT)
                        .collect(Collectors.toSet()));
    }

    private static boolean isBusy(FindingCode code) {
        return code == FindingCode.BUSY_VIOLATION || code == FindingCode.POWER_UP_WAIT;
    }

    private Timeline resend() {
        original.entries(0, original.size()).forEachOrdered(entry -> {
            if (entry instanceof Entry.Transferred sent) {
                resend(sent.transfer(), tooEarly.contains(sent.position()));
            } else if (entry instanceof Entry.Power power) {
                pause(power.time() - lastTime);
                host.set(Pins.VDD | Pins.SLOW_RISE, (power.on() ? Pins.VDD : 0) | (power.slow() ? Pins.SLOW_RISE : 0));
                lastTime = power.time();
                waitMatters = true;
            }
        });
        List<ControllerState> controllers = original.snapshot(original.end()).controllers();
        for (int i = 0; i < controllers.size(); i++) {
            host.select(Pins.enable(i));
            Access access = Access.of(original.snapshot(original.end()).pins() & Pins.RS);
            controllers.get(i).pendingNibble().ifPresent(nibble -> host.nibble(access, nibble));
        }
        return recorder.timeline(host.time());
    }

    /** The script's pace does the waiting and the polling, except where a byte came too early. */
    private void resend(Transfer transfer, boolean early) {
        if (transfer.access() == Access.READ_STATUS && !everyWait) {
            return;
        }
        long gap = transfer.start() - lastTime;
        if (everyWait || early || waitMatters || gap >= NOTICEABLE) {
            pause(gap);
        }
        host.setPaced(!everyWait && !early);
        host.select(Pins.enable(transfer.controller()));
        host.setFourBit(transfer.nibbles());
        host.transfer(transfer.access(), transfer.value());
        lastTime = transfer.time();
        waitMatters = transfer.is(Opcode.FUNCTION_SET) && !transfer.nibbles();
    }

    /** In whole microseconds. */
    private void pause(long nanos) {
        host.pause(Math.max(0, nanos - nanos % Units.MICROSECOND));
    }
}
