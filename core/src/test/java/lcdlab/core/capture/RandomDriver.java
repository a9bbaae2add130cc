package lcdlab.core.capture;

import java.util.HexFormat;
import java.util.TreeMap;
import lcdlab.core.chip.Pins;

/** Draws the levels that a driver of a random style puts on a module's header. */
final class RandomDriver {
    enum Fault {
        NONE,
        NO_WAIT_AFTER_CLEAR,
        NEVER_WAITS,
        NO_WAKE_UP,
        STRAY_PULSES,
        LOW_NIBBLE_FIRST,
        INIT_AS_DATA
    }

    final boolean fourBit;
    final boolean polls;

    private final Dice dice;
    private final Fault fault;
    private final boolean sharesData;
    private final boolean pinByPin;
    private final boolean dataAfterRise;
    private final boolean clearsData;
    private final int restingEnables;
    private final long step;
    private final long width;
    private final long afterPulse;
    private final long afterByte;
    private final TreeMap<Long, Integer> levels = new TreeMap<>();
    private int enable = Pins.E;
    private int word;
    private int address;
    private long now;

    /** An ordinary driver has no fault, and has its data lines to itself. */
    RandomDriver(Dice dice, boolean ordinary) {
        this.dice = dice;
        fourBit = !dice.oneIn(3);
        polls = dice.oneIn(4);
        fault = ordinary || !dice.oneIn(5) ? Fault.NONE : Fault.values()[dice.between(1, Fault.values().length - 1)];
        sharesData = !ordinary && dice.oneIn(6);
        pinByPin = dice.oneIn(2);
        dataAfterRise = dice.oneIn(5);
        clearsData = dice.oneIn(5);
        restingEnables = !polls && dice.oneIn(12) ? Pins.ENABLES : 0;
        step = dice.time(60, 5_000);
        width = dice.oneIn(6) && !polls ? dice.time(20_000, 1_000_000) : dice.time(450, 10_000);
        afterPulse = dice.oneIn(3) && !polls && fault != Fault.NEVER_WAITS ? dice.time(40_000, 200_000) : width;
        afterByte = fault == Fault.NEVER_WAITS ? 0 : dice.time(40_000, 2_000_000);
        word = restingEnables;
        levels.put(0L, word);
        now = dice.time(100_000, 50_000_000);
    }

    Wave wave() {
        return new Wave(levels);
    }

    long now() {
        return now;
    }

    /** The longest time between samples at which no pulse is lost. */
    long coarsestGrid() {
        return width;
    }

    void select(int pin) {
        enable = pin;
    }

    void initialise() {
        String wakeUp = fourBit ? dice.of("3332", "3332", "3332", "2", "", "32") : dice.of("333", "", "");
        for (char nibble : (fault == Fault.NO_WAKE_UP ? "" : wakeUp).toCharArray()) {
            pulse((nibble - '0') << 4);
            now += dice.time(150_000, 5_000_000);
        }
        String function = !fourBit
                ? dice.of("38", "38", "38", "383838", "3C", "30")
                : wakeUp.isEmpty() ? dice.of("333228", "0228") : dice.of("28", "28", "28", "2828", "2C", "20");
        String rest =
                dice.of("0C0106", "0C0106", "0801060C", "0E0106", "0F01", "0C0601", "010C0680", "060C0102", "0E0180");
        for (byte value : HexFormat.of().parseHex(function + rest)) {
            write((value & Pins.DB) | (fault == Fault.INIT_AS_DATA ? Pins.RS : 0));
        }
    }

    void command(int value) {
        write(value);
    }

    void print(String text) {
        text.chars().forEach(code -> write(Pins.RS | code));
    }

    /** Lets time pass, in which a keypad may be scanned or LEDs may be set on the data lines. */
    void pause() {
        for (int i = sharesData ? dice.between(1, 12) : 0; i > 0; i--) {
            set(Pins.DB, dice.oneIn(2) ? ~(0x10 << (i % 4)) : dice.below(256), dice.time(5_000, 500_000));
        }
        now += dice.time(10_000, 20_000_000);
    }

    private void write(int pins) {
        int control = pins & Pins.RS;
        if (!fourBit) {
            pulse(pins);
        } else if (fault == Fault.LOW_NIBBLE_FIRST) {
            pulse(control | ((pins << 4) & 0xF0));
            pulse(control | (pins & 0xF0));
        } else {
            pulse(control | (pins & 0xF0));
            pulse(control | ((pins << 4) & 0xF0));
        }
        if (fault == Fault.STRAY_PULSES && dice.oneIn(15)) {
            pulse(word & (Pins.DB | Pins.RS));
        }
        boolean slow = pins < 4 && fault != Fault.NO_WAIT_AFTER_CLEAR && fault != Fault.NEVER_WAITS;
        address = (control != 0 ? address + 1 : pins >= 0x40 ? pins : pins < 4 ? 0 : address) & 0x7F;
        if (polls) {
            poll(now + (slow ? 1_520_000 : 37_000));
        } else {
            now += afterByte + (slow ? 2_000_000 : 0);
        }
    }

    private void poll(long ready) {
        for (boolean busy = true; busy; ) {
            busy = now < ready;
            int status = address | (busy ? 0x80 : 0);
            pulse(Pins.RW | status);
            if (fourBit) {
                pulse(Pins.RW | ((status << 4) & 0xF0));
            }
            now += busy ? 10_000 : 0;
        }
    }

    private void pulse(int pins) {
        boolean late = dataAfterRise || Pins.high(pins, Pins.RW);
        set(Pins.RS | Pins.RW, pins, step);
        if (!late) {
            setData(pins);
        }
        set(enable, enable, late ? step : 0);
        if (late) {
            setData(pins);
        }
        now += width;
        set(enable, 0, restingEnables == 0 ? step : width);
        set(enable, restingEnables, afterPulse);
        if (clearsData) {
            set(Pins.DB, 0, step);
        }
    }

    private void setData(int pins) {
        if (pinByPin && !Pins.high(pins, Pins.RW)) {
            for (int line = fourBit ? 4 : 0; line < 8; line++) {
                set(1 << line, pins, step);
            }
        } else {
            set(Pins.DB, pins, step);
        }
    }

    private void set(int mask, int pins, long wait) {
        word = Pins.with(word, mask, pins);
        levels.put(now, word);
        now += wait;
    }
}
