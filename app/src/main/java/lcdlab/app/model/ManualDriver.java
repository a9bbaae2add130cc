package lcdlab.app.model;

import java.util.Optional;
import java.util.function.Consumer;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Pins;
import lcdlab.core.doctor.Remedy;
import lcdlab.core.driver.Host;
import lcdlab.core.input.InputException;
import lcdlab.core.lesson.GuidedInit;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Recorder;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * The user's hand on the bus. Clicks do not use the wall clock: each waits for the chip, unless time is held, and then
 * takes its few microseconds, so that what was clicked is a clean script. Acting in the past starts a new future.
 */
public final class ManualDriver {
    private final Lab lab;

    /** Levels that were set while E was low and that no pulse has used yet, and the moment before them. */
    private record Loose(Timeline timeline, Moment before) {}

    private @Nullable Loose loose;

    ManualDriver(Lab lab) {
        this.lab = lab;
    }

    /** Sends traffic through a host that uses the bus width that the chip is set to. */
    public void send(Consumer<Host> traffic) {
        Moment start = looseStart().orElse(lab.moment());
        act(start, host -> {
            lowerE(host);
            waitForGuide(host);
            traffic.accept(host);
        });
    }

    /** Sets RS, R/W or DB. Several such clicks in a row become one pin change. */
    public void set(int mask, int levels) {
        int pins = Pins.with(lab.work().timeline().snapshot(lab.moment()).pins(), mask, levels);
        if (Pins.high(pins, Pins.ENABLES)) {
            act(lab.moment(), host -> host.set(mask, levels));
            return;
        }
        Moment start = looseStart().orElse(lab.moment());
        act(start, host -> {
            host.pace();
            waitForGuide(host);
            host.set(Access.CONTROL | Pins.DB, pins);
        });
        loose = new Loose(lab.work().timeline(), start);
    }

    /** Raises E, or lowers it. The two clicks together have the shape of one pulse. */
    public void setE(boolean high) {
        act(lab.moment(), host -> {
            if (high) {
                waitForGuide(host);
                host.pace();
                host.pause(Host.RISE);
                host.set(host.enables(), Pins.ENABLES);
            } else {
                lowerE(host);
            }
        });
    }

    /** Pulses E with the other pins as they are, or ends the pulse that is under way. */
    public void pulse() {
        act(lab.moment(), host -> {
            if (!lowerE(host)) {
                waitForGuide(host);
                host.pulse();
            }
        });
    }

    public void power(boolean on, boolean slow) {
        act(lab.moment(), host -> {
            if (on) {
                host.powerOn(slow);
            } else {
                host.powerOff();
            }
        });
    }

    /** Lets simulated time pass. */
    public void pause(long nanos) {
        act(lab.moment(), host -> host.pause(nanos));
    }

    /** Does what the doctor offers. */
    public void apply(Remedy remedy) {
        if (remedy instanceof Remedy.Adjust adjust) {
            lab.change(adjust.change());
        } else if (remedy instanceof Remedy.Send send) {
            act(lab.moment(), host -> {
                host.select(Pins.E);
                host.setPaced(true);
                host.followDl();
                send.traffic().accept(host);
            });
        }
    }

    private Optional<Moment> looseStart() {
        Timeline timeline = lab.work().timeline();
        return loose != null && loose.timeline == timeline && lab.moment().position() == timeline.size()
                ? Optional.of(loose.before)
                : Optional.empty();
    }

    private static boolean lowerE(Host host) {
        boolean high = Pins.high(host.pins(), Pins.ENABLES);
        if (high) {
            host.set(Pins.ENABLES, 0);
            host.pause(Host.PULSE - Host.FALL);
        }
        return high;
    }

    /** A student who follows the flowchart cannot click its milliseconds, so they pass by themselves. */
    private void waitForGuide(Host host) {
        if (host.isPaced() && lab.activity.get() instanceof Activity.Guide guide) {
            Moment now = lab.moment();
            long wait =
                    GuidedInit.of(lab.work().timeline(), now, guide.fourBit()).waitBefore();
            // Rounded up to a microsecond, so that the saved script has the flowchart's own figures.
            long due = wait == 0 ? 0 : -Math.floorDiv(-(now.time() + wait), Units.MICROSECOND) * Units.MICROSECOND;
            host.pause(Math.max(0, due - host.time()));
        }
    }

    private void act(Moment start, Consumer<Host> action) {
        Work work = lab.work();
        Recorder recorder = work.timeline().branch(start.position());
        var host = new Host(recorder, Math.max(start.time(), earliest(work.timeline(), start.position())));
        host.select(lab.enables.get());
        host.setPaced(!lab.holdTime.get());
        host.followDl();
        try {
            action.accept(host);
            Work next = new Work(recorder.timeline(host.time()), work.origin().continuedByHand());
            lab.advance(next, start.position());
        } catch (InputException e) {
            lab.refuse(e);
        }
    }

    /** A hand is never quick enough to break a pulse width or a hold time. */
    private static long earliest(Timeline timeline, int position) {
        if (position == 0) {
            return 0;
        }
        Change last = timeline.change(position - 1);
        if (Pins.high(last.pins(), Pins.ENABLES)) {
            return last.time() + Host.FALL - Host.RISE;
        }
        boolean fell = position > 1 && Pins.high(timeline.change(position - 2).pins(), Pins.ENABLES);
        return last.time() + (fell ? Host.PULSE - Host.FALL : 0);
    }
}
