package lcdlab.core.chip;

import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import org.jspecify.annotations.Nullable;

/** Watches the order of executed bytes for the two rules of initialisation: the wake-up's waits, and N and F set once. */
final class InitRules {
    private static final int WAKE_UPS = Chip.WAKE_UP_WAITS.size();
    private static final int WAKE_UP = 0x3;
    private static final int NONE = -1;

    private final Assumptions assumptions;
    private final Observer observer;

    /** How many 0x3X have opened the traffic; past the end once anything else has come. */
    private int wakeUps;

    private long lastWakeUp;
    private @Nullable Finding shortWait;
    private boolean otherTraffic;
    private boolean afterFunctionSet;

    /** A function set that is late unless another follows it. */
    private int suspect = NONE;

    InitRules(Assumptions assumptions, Observer observer, long poweredAt) {
        this.assumptions = assumptions;
        this.observer = observer;
        this.lastWakeUp = poweredAt;
    }

    void copyFrom(InitRules other) {
        wakeUps = other.wakeUps;
        lastWakeUp = other.lastWakeUp;
        shortWait = other.shortWait;
        otherTraffic = other.otherTraffic;
        afterFunctionSet = other.afterFunctionSet;
        suspect = other.suspect;
    }

    /** A function set is about to replace the one in {@code registers}. */
    void functionSet(long time, int value, Registers registers) {
        boolean twoLines = Flag.N.in(value);
        boolean tallFont = Flag.F.in(value) && !twoLines;
        boolean changesLayout = twoLines != registers.twoLines() || tallFont != registers.tallFont();
        boolean keepsWidth = Flag.DL.in(value) != registers.fourBit();
        // A lone wake-up nibble gets N = 1 from lines that float high. The host has not chosen that.
        boolean floating = value == ((WAKE_UP << 4) | Pins.LOW_NIBBLE) && !registers.fourBit();
        suspect = !floating && changesLayout && keepsWidth && otherTraffic && !afterFunctionSet ? value : NONE;
        afterFunctionSet = true;
        // Only in 8-bit mode is each 0x3 a byte of its own, and the wait before it known.
        if (value >> 4 == WAKE_UP && !registers.fourBit() && wakeUps < WAKE_UPS) {
            wakeUp(time);
        } else {
            wakeUps = WAKE_UPS;
        }
    }

    /** Any other instruction, or a data byte. Status reads do not count: a driver may poll between any two bytes. */
    void other(long time) {
        if (suspect != NONE) {
            observer.finding(new Finding(FindingCode.LATE_FUNCTION_SET, "", time, 0, 0, suspect, 0));
            suspect = NONE;
        }
        wakeUps = WAKE_UPS;
        otherTraffic = true;
        afterFunctionSet = false;
    }

    private void wakeUp(long time) {
        long needed = Chip.WAKE_UP_WAITS.get(wakeUps++);
        long waited = time - lastWakeUp;
        if (shortWait == null && assumptions.certainlyShort(waited, needed)) {
            shortWait = new Finding(FindingCode.INIT_WAIT, String.valueOf(wakeUps), time, waited, needed, 0, 0);
        }
        lastWakeUp = time;
        // Only the third 0x3X shows that the host meant a wake-up.
        if (wakeUps == WAKE_UPS && shortWait != null) {
            observer.finding(shortWait);
        }
    }
}
