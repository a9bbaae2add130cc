package lcdlab.core.chip;

import lcdlab.core.wording.Words;

/** A make of controller, with its execution times in nanoseconds at 270 kHz. */
public enum ChipModel {
    HD44780(10_000_000, 1_520_000, 37_000, 37_000, 4_000),
    KS0066(30_000_000, 1_530_000, 39_000, 43_000, 0);

    final long reset;
    final long clearOrHome;
    final long instruction;
    final long data;
    final long addressUpdate;

    ChipModel(long reset, long clearOrHome, long instruction, long data, long addressUpdate) {
        this.reset = reset;
        this.clearOrHome = clearOrHome;
        this.instruction = instruction;
        this.data = data;
        this.addressUpdate = addressUpdate;
    }

    /** The name in scripts: {@code hd44780}. */
    public String id() {
        return Words.key(this);
    }
}
