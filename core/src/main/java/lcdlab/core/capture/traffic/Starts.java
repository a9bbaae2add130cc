package lcdlab.core.capture.traffic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import lcdlab.core.chip.Start;
import lcdlab.core.module.Setup;
import lcdlab.core.units.Units;

/** Finds the state that the chip was in when a capture began, by trying the beginning on a module in each state. */
public final class Starts {
    /** The silence that drivers keep after power-on. */
    private static final long POWER_UP = 15 * Units.MILLISECOND;

    /** Bits of cost by which one pairing of nibbles has to lead the other. */
    private static final double DECISIVE = 12;

    /** Bits of cost in a byte, above which it is no better than chance. */
    private static final double CHANCE = 9;

    private Starts() {}

    /** The likeliest start of traffic that was recorded from the time {@code begin}. */
    public static Start find(Traffic traffic, Setup setup, long begin) {
        var warm = new StartTrial(Start.WARM, traffic, setup);
        if (warm.writes.isEmpty() || warm.wakesUp() || InitAsData.opens(warm, traffic, setup)) {
            return Start.WARM;
        }
        var whole = new StartTrial(Start.RUNNING_4_BIT, traffic, setup);
        var half = new StartTrial(Start.MID_BYTE, traffic, setup);
        List<StartTrial> trials = new ArrayList<>();
        if (warm.initialises()) {
            trials.add(warm);
        }
        if (warm.lowLines) {
            trials.add(new StartTrial(Start.RUNNING_8_BIT, traffic, setup));
        }
        trials.addAll(List.of(whole, half));
        StartTrial best = Collections.min(trials, Comparator.comparingDouble(StartTrial::cost));
        if (best.start == whole.start || best.start == half.start) {
            best = firstToLead(whole, half).orElse(best);
        }
        // Silence and then a function set in two nibbles is a driver that never switched the chip to 4 bits.
        boolean forgot = best.start == Start.RUNNING_4_BIT
                && best.isFunctionSet(0)
                && best.writes.get(0).start() - begin >= POWER_UP;
        return forgot ? Start.WARM : best.start;
    }

    /** The earliest clear evidence decides, because after one stray pulse the other pairing fits all the rest. */
    private static Optional<StartTrial> firstToLead(StartTrial one, StartTrial other) {
        for (int count = 1; count <= Math.min(one.writes.size(), other.writes.size()); count++) {
            if (leads(one, other, count)) {
                return Optional.of(one);
            }
            if (leads(other, one, count)) {
                return Optional.of(other);
            }
        }
        return Optional.empty();
    }

    /** The values alone decide only if they are plausible, because katakana or glyph codes can look better out of step. */
    private static boolean leads(StartTrial trial, StartTrial rival, int count) {
        double byPairs = rival.pairCost(count) - trial.pairCost(count);
        double byValues = rival.valueCost(count) - trial.valueCost(count);
        return byPairs + byValues >= DECISIVE
                && (byPairs >= TrafficCost.HALVES_DIFFER || trial.valueCost(count) < CHANCE * count);
    }
}
