package lcdlab.core.doctor.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lcdlab.core.chip.Pins;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.doctor.cause.Remedy;
import lcdlab.core.doctor.history.ControllerHistory;
import lcdlab.core.doctor.history.Remedies;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Contrast;
import lcdlab.core.module.Glass;
import lcdlab.core.module.Optics;
import lcdlab.core.module.Snapshot;
import lcdlab.core.units.Units;

/** The supply, the contrast and the backlight. */
public final class GlassFaults {
    // The wrong N also makes dots faint or dark, so the knob is blamed only when it is well away from its place.
    private static final int LOW_MILLIVOLTS = 3_700;
    private static final int HIGH_MILLIVOLTS = 4_600;
    private static final double FAINT = 0.6;
    private static final double GHOSTLY = 0.3;
    private static final int DIM_PERCENT = 10;

    private GlassFaults() {}

    public static List<Diagnosis> of(Snapshot snapshot) {
        if (!snapshot.powered()) {
            Remedy on = new Remedy.Send(Remedies.label("power"), host -> host.powerOn(false));
            return List.of(Cause.NO_POWER.diagnose().with(on));
        }
        List<Diagnosis> found = new ArrayList<>();
        contrast(snapshot).ifPresent(found::add);
        backlight(snapshot).ifPresent(found::add);
        return found;
    }

    /** The fault with the place at which it began. The knobs have none. */
    public static Diagnosis located(Diagnosis fault, ControllerHistory history) {
        if (fault.cause() == Cause.NO_POWER) {
            return fault.at(history.power);
        }
        if (fault.cause() != Cause.BACKLIGHT_OFF && fault.cause() != Cause.BACKPACK_BACKLIGHT) {
            return fault;
        }
        int position = history.moment.position();
        while (position > history.since
                && Pins.high(history.timeline.change(position - 1).pins(), Pins.BACKLIGHT_OFF)) {
            position--;
        }
        return position == history.moment.position() ? fault : fault.at(position + 1);
    }

    private static Optional<Diagnosis> contrast(Snapshot snapshot) {
        int millivolts = snapshot.setup().optics().contrastMillivolts();
        Contrast contrast = snapshot.contrast(snapshot.controllers().get(0));
        boolean low = millivolts < LOW_MILLIVOLTS && contrast.on() < FAINT;
        boolean high = millivolts > HIGH_MILLIVOLTS && contrast.off() > GHOSTLY;
        if (!low && !high) {
            return Optional.empty();
        }
        int right = Optics.DEFAULT.contrastMillivolts();
        return Optional.of((low ? Cause.CONTRAST_LOW : Cause.CONTRAST_HIGH)
                .diagnose(Units.decimal(millivolts, 3), Units.decimal(right, 3))
                .with(new Remedy.Adjust(
                        Remedies.label("contrast", Units.decimal(right, 3)),
                        setup -> setup.with(setup.optics().withContrast(right)))));
    }

    private static Optional<Diagnosis> backlight(Snapshot snapshot) {
        Optics optics = snapshot.setup().optics();
        boolean negative = optics.glass() == Glass.BLUE;
        if (negative && optics.backlightPercent() < DIM_PERCENT) {
            return Optional.of(Cause.BACKLIGHT_OFF
                    .diagnose(optics.backlightPercent())
                    .with(new Remedy.Adjust(
                            Remedies.label("backlight"),
                            setup -> setup.with(setup.optics().withBacklight(Optics.DEFAULT.backlightPercent())))));
        }
        if (optics.glass() == Glass.GREY || !Pins.high(snapshot.pins(), Pins.BACKLIGHT_OFF)) {
            return Optional.empty();
        }
        Backpack backpack = snapshot.setup().backpack();
        int bit = backpack.backlightBit();
        int lit = backpack.backlight(true) >> bit;
        Diagnosis fault = negative
                ? Cause.BACKLIGHT_OFF.variant("backpack", bit, lit)
                : Cause.BACKPACK_BACKLIGHT.diagnose(bit, lit);
        return Optional.of(fault.with(new Remedy.Send(
                Remedies.label("backlight"),
                host -> host.i2c(Pins.with(Backpack.port(host.pins()).orElse(0), 1 << bit, lit << bit)))));
    }
}
