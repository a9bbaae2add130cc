package lcdlab.core.chip;

import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;

/** Measures every edge against the datasheet's bus minimums. A miss is reported; the transfer still happens. */
public final class BusTiming {
    /** The nanoseconds for which E has to be high, at the supply that allows the least. */
    public static final int SHORTEST_PULSE = 230;
    /** A time before every other, with room left to subtract from it. */
    static final long LONG_AGO = Long.MIN_VALUE / 4;

    private static final int DATA_HOLD = 10;
    private static final int LOWEST_5V_SUPPLY = 4_500;
    private static final Minimums AT_5V = new Minimums(500, SHORTEST_PULSE, 40, 10, 80);
    private static final Minimums AT_3V = new Minimums(1000, 450, 60, 20, 195);

    private record Minimums(int cycle, int width, int controlSetup, int controlHold, int dataSetup) {}

    private final Minimums minimums;
    private final Assumptions assumptions;
    private final Observer observer;

    private long rose = LONG_AGO;
    private long fell = LONG_AGO;
    private long controlChanged = LONG_AGO;
    private long dataChanged = LONG_AGO;

    /** The data lines that the last pulse took from the host. */
    private int latched;

    BusTiming(Chip chip, Assumptions assumptions, Observer observer) {
        this.minimums = chip.supplyMillivolts() >= LOWEST_5V_SUPPLY ? AT_5V : AT_3V;
        this.assumptions = assumptions;
        this.observer = observer;
    }

    void copyFrom(BusTiming other) {
        rose = other.rose;
        fell = other.fell;
        controlChanged = other.controlChanged;
        dataChanged = other.dataChanged;
        latched = other.latched;
    }

    void rise(long time) {
        check(FindingCode.CYCLE_TIME, "", time, rose, minimums.cycle);
        check(FindingCode.SETUP_TIME, "control", time, controlChanged, minimums.controlSetup);
        rose = time;
    }

    /** E has fallen, and the chip has taken these data lines from the host. */
    void fall(long time, int taken) {
        fell = time;
        latched = taken;
        check(FindingCode.PULSE_WIDTH, "", time, rose, minimums.width);
        if (taken != 0) {
            check(FindingCode.SETUP_TIME, "data", time, dataChanged, minimums.dataSetup);
        }
    }

    /** RS, R/W or DB have changed. Only {@code dataLines} of DB matter to the chip. */
    void move(long time, int changed, boolean whileHigh, int dataLines) {
        if (Pins.high(changed, Access.CONTROL)) {
            controlChanged = time;
            if (whileHigh) {
                report(FindingCode.SETUP_TIME, "moved", time, time, minimums.controlSetup);
            } else {
                check(FindingCode.HOLD_TIME, "control", time, fell, minimums.controlHold);
            }
        }
        if (Pins.high(changed, dataLines)) {
            dataChanged = time;
        }
        if (Pins.high(changed, latched)) {
            check(FindingCode.HOLD_TIME, "data", time, fell, DATA_HOLD);
        }
    }

    private void check(FindingCode code, String variant, long time, long since, int minimum) {
        // The first comparison is cheaper, and is false for nearly every edge.
        if (time - since < minimum && assumptions.certainlyShort(time - since, minimum)) {
            report(code, variant, time, since, minimum);
        }
    }

    private void report(FindingCode code, String variant, long time, long since, int minimum) {
        observer.finding(new Finding(code, variant, time, time - since, minimum, 0, 0));
    }
}
