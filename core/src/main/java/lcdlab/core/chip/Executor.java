package lcdlab.core.chip;

import lcdlab.core.finding.Finding;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.font.Rom;

/** The controller behind its bus interface: carries out whole bytes, and is busy for as long as each takes. */
final class Executor {
    private static final int BUSY_FLAG = 0x80;

    final Registers registers;

    private final VisibleCells visible;
    private final Assumptions assumptions;
    private final Observer observer;
    private final InitRules initRules;
    private final long clearOrHomeTime;
    private final long instructionTime;
    private final long dataTime;
    private final long addressUpdateTime;

    private long busySince = BusTiming.LONG_AGO;
    private long busyUntil = BusTiming.LONG_AGO;
    private boolean resetting;
    /** The instruction that keeps the chip busy, or 0 for a data byte. */
    private int running;

    // After a data byte, a status read still gives the old AC until tADD after BF has fallen.
    private int oldAc;
    private long acMovesAt = BusTiming.LONG_AGO;

    Executor(
            Registers registers,
            long poweredAt,
            Chip chip,
            VisibleCells visible,
            Assumptions assumptions,
            Observer observer) {
        this.registers = registers;
        this.visible = visible;
        this.assumptions = assumptions;
        this.observer = observer;
        this.initRules = new InitRules(assumptions, observer, poweredAt);
        this.clearOrHomeTime = chip.clearOrHomeTime();
        this.instructionTime = chip.instructionTime();
        this.dataTime = chip.dataTime();
        this.addressUpdateTime = chip.addressUpdateTime();
    }

    void copyFrom(Executor other) {
        initRules.copyFrom(other.initRules);
        busySince = other.busySince;
        busyUntil = other.busyUntil;
        resetting = other.resetting;
        running = other.running;
        oldAc = other.oldAc;
        acMovesAt = other.acMovesAt;
    }

    void reset(long time, long duration) {
        busy(time, duration);
        resetting = true;
    }

    long busyUntil() {
        return busyUntil;
    }

    long readyAt() {
        return Math.max(busyUntil, acMovesAt);
    }

    boolean certainlyBusy(long time) {
        return assumptions.certainlyShort(time, busyUntil);
    }

    int status(long time) {
        return (time < busyUntil ? BUSY_FLAG : 0) | (time < acMovesAt ? oldAc : registers.ac);
    }

    /** Reports a byte that came, whole or in part, at a time when the chip was busy. */
    void reportBusy(long time, Access access, int value) {
        FindingCode code = resetting ? FindingCode.POWER_UP_WAIT : FindingCode.BUSY_VIOLATION;
        boolean text = !resetting && access == Access.WRITE_DATA && registers.ram == Ram.DDRAM;
        String variant = assumptions.lenient() ? "kept" : text ? "lost-data" : "lost";
        observer.finding(new Finding(code, variant, time, time - busySince, busyUntil - busySince, value, running));
    }

    void instruction(long time, int value) {
        if (value == 0) {
            return;
        }
        Opcode opcode = Opcode.of(value);
        if (opcode == Opcode.FUNCTION_SET) {
            initRules.functionSet(time, value, registers);
        } else {
            initRules.other(time);
        }
        int address = value & opcode.addressMask();
        if (opcode == Opcode.SET_DDRAM_ADDRESS && !Addresses.exists(address, registers.twoLines())) {
            report(FindingCode.INVALID_ADDRESS, registers.twoLines() ? "two-lines" : "one-line", time, value, address);
        }
        registers.execute(opcode, value);
        busy(time, opcode.isSlow() ? clearOrHomeTime : instructionTime);
        running = value;
    }

    void write(long time, int value) {
        startData(time);
        registers.write(value);
        if (registers.ram == Ram.CGRAM) {
            if (value >= ' ' && value <= '~') {
                report(FindingCode.TEXT_IN_CGRAM, "", time, value, oldAc);
            }
            return;
        }
        if (!visible.shows(oldAc, registers.shift, registers.twoLines())) {
            report(FindingCode.OFF_SCREEN_WRITE, "", time, value, oldAc);
        }
        if (value < Rom.FIRST_CODE && !registers.cgramUnknown && !registers.glyphWritten(value)) {
            report(FindingCode.UNDEFINED_GLYPH, "", time, value, registers.glyphAddress(value));
        }
    }

    void read(long time) {
        startData(time);
        if (registers.drStale) {
            report(FindingCode.STALE_READ, "", time, registers.dr, oldAc);
        }
        registers.read();
    }

    private void startData(long time) {
        initRules.other(time);
        busy(time, dataTime);
        oldAc = registers.ac;
        acMovesAt = busyUntil + addressUpdateTime;
    }

    private void busy(long time, long duration) {
        busySince = time;
        busyUntil = time + duration;
        acMovesAt = BusTiming.LONG_AGO;
        resetting = false;
        running = 0;
    }

    private void report(FindingCode code, String variant, long time, int value, int address) {
        observer.finding(new Finding(code, variant, time, 0, 0, value, address));
    }
}
