package lcdlab.core.chip;

import java.util.Arrays;
import java.util.Random;

/** What the controller remembers, and what each instruction and data byte does to it. It knows no pins and no time. */
final class Registers {
    static final int SPACE = 0x20;
    private static final long JUNK_SEED = 44780;

    final byte[] ddram;
    final byte[] cgram;

    /** A bit for each CGRAM byte that has been written since power-on. */
    long cgramWritten;

    /** The chip was running before anyone watched, so any glyph may have been defined. */
    boolean cgramUnknown;

    // Each mode register holds the instruction that last set it, so that Flag can read it.
    int entryMode;
    int displayControl;
    int functionSet;

    int ac;
    Ram ram = Ram.DDRAM;

    /** How many cells the display has moved left, modulo 80. */
    int shift;

    int ir;
    int dr;

    /** DR holds the byte last written, not the byte at AC. */
    boolean drStale;

    /** As the power-on reset leaves them. */
    Registers() {
        ddram = new byte[Addresses.DDRAM_SIZE];
        cgram = new byte[Addresses.CGRAM_SIZE];
        entryMode = Opcode.ENTRY_MODE_SET.bit();
        displayControl = Opcode.DISPLAY_CONTROL.bit();
        functionSet = Opcode.FUNCTION_SET.with(Flag.DL);
        clear();
    }

    Registers(Registers other) {
        ddram = other.ddram.clone();
        cgram = other.cgram.clone();
        cgramWritten = other.cgramWritten;
        cgramUnknown = other.cgramUnknown;
        entryMode = other.entryMode;
        displayControl = other.displayControl;
        functionSet = other.functionSet;
        ac = other.ac;
        ram = other.ram;
        shift = other.shift;
        ir = other.ir;
        dr = other.dr;
        drStale = other.drStale;
    }

    /** As a failed reset leaves them: the same junk every time, with the display on so that it can be seen. */
    static Registers junk() {
        var junk = new Registers();
        var random = new Random(JUNK_SEED);
        random.nextBytes(junk.ddram);
        random.nextBytes(junk.cgram);
        junk.entryMode = Opcode.ENTRY_MODE_SET.with(Flag.S);
        junk.displayControl = Opcode.DISPLAY_CONTROL.with(Flag.D, Flag.B);
        junk.functionSet = Opcode.FUNCTION_SET.with(Flag.N, Flag.F);
        junk.shift = 1 + random.nextInt(30);
        junk.ac = junk.shift + 5;
        junk.ir = random.nextInt(256);
        junk.dr = random.nextInt(256);
        return junk;
    }

    boolean is(Flag flag) {
        return switch (flag) {
            case I_D, S -> flag.in(entryMode);
            case D, C, B -> flag.in(displayControl);
            case DL, N, F -> flag.in(functionSet);
            case S_C, R_L -> false;
        };
    }

    boolean twoLines() {
        return Flag.N.in(functionSet);
    }

    boolean fourBit() {
        return !Flag.DL.in(functionSet);
    }

    boolean tallFont() {
        return Flag.F.in(functionSet) && !twoLines();
    }

    /** Whether there is a byte behind AC. */
    boolean acExists() {
        return ram == Ram.CGRAM || Addresses.exists(ac, twoLines());
    }

    void execute(Opcode opcode, int value) {
        ir = value;
        switch (opcode) {
            case CLEAR_DISPLAY -> clear();
            case RETURN_HOME -> home();
            case ENTRY_MODE_SET -> entryMode = value;
            case DISPLAY_CONTROL -> displayControl = value;
            case CURSOR_OR_DISPLAY_SHIFT -> {
                if (Flag.S_C.in(value)) {
                    shiftDisplay(!Flag.R_L.in(value));
                } else {
                    pointAt(ram, Addresses.next(ram, ac, Flag.R_L.in(value), twoLines()));
                }
            }
            case FUNCTION_SET -> {
                functionSet = value;
                ac = ram == Ram.DDRAM ? Addresses.land(ac, twoLines()) : ac;
            }
            case SET_CGRAM_ADDRESS -> pointAt(Ram.CGRAM, value & opcode.addressMask());
            case SET_DDRAM_ADDRESS -> pointAt(Ram.DDRAM, Addresses.land(value & opcode.addressMask(), twoLines()));
        }
    }

    void write(int value) {
        boolean increment = Flag.I_D.in(entryMode);
        if (ram == Ram.CGRAM) {
            cgram[ac] = (byte) value;
            cgramWritten |= 1L << ac;
        } else {
            if (acExists()) {
                ddram[Addresses.index(ac)] = (byte) value;
            }
            if (Flag.S.in(entryMode)) {
                shiftDisplay(increment);
            }
        }
        ac = Addresses.next(ram, ac, increment, twoLines());
        dr = value;
        drStale = true;
    }

    /** The side effects of a data read: AC moves on, and DR fetches the next byte. */
    void read() {
        pointAt(ram, Addresses.next(ram, ac, Flag.I_D.in(entryMode), twoLines()));
    }

    /** The CGRAM address of the top row that a code from 0x00 to 0x0F shows. */
    int glyphAddress(int code) {
        return tallFont() ? ((code >> 1) & 3) * 16 : (code & 7) * 8;
    }

    int fontRows() {
        return tallFont() ? 11 : 8;
    }

    boolean glyphWritten(int code) {
        return ((cgramWritten >>> glyphAddress(code)) & ((1L << fontRows()) - 1)) != 0;
    }

    private void clear() {
        Arrays.fill(ddram, (byte) SPACE);
        entryMode |= Flag.I_D.bit();
        home();
    }

    private void home() {
        shift = 0;
        pointAt(Ram.DDRAM, 0);
    }

    private void shiftDisplay(boolean left) {
        shift = Math.floorMod(shift + (left ? 1 : -1), Addresses.DDRAM_SIZE);
    }

    private void pointAt(Ram ram, int address) {
        this.ram = ram;
        ac = address;
        dr = (ram == Ram.CGRAM ? cgram[ac] : acExists() ? ddram[Addresses.index(ac)] : SPACE) & 0xFF;
        drStale = false;
    }
}
