package lcdlab.core.capture.traffic;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lcdlab.core.capture.trace.Trace;
import lcdlab.core.chip.Pins;
import lcdlab.core.module.Backpack;

/** The bytes that were written on an I2C bus, by address. Reads change no pin of a backpack, and are passed over. */
public final class I2c {
    public static final int ADDRESSES = 128;

    private static final int SCL = 1;
    private static final int SDA = 2;
    private static final int ACKNOWLEDGE_BIT = 9;
    private static final int REFUSED = 1 << 15;
    private static final int NOBODY = -1;

    /** Changes that are enough to tell whether two wires are an I2C bus. */
    private static final int GLANCE = 20_000;

    private final boolean[] called = new boolean[ADDRESSES];
    private final boolean[] answered = new boolean[ADDRESSES];
    private long[] times = new long[64];

    /** For each byte written: whether it was refused, its address and its value. */
    private char[] writes = new char[64];

    private int count;
    private int wellFormed;
    private int malformed;

    // The transaction that is under way.
    private int levels = -1;
    private boolean started;
    private int bits;
    private int shifted;
    private int bytes;
    private int target;
    private int changes;

    private I2c() {}

    /** Decodes a whole bus. {@code tick} is run now and then, and may throw to cancel. */
    public static I2c decode(Trace scl, Trace sda, Runnable tick) {
        return decode(scl, sda, Integer.MAX_VALUE, tick);
    }

    /** How many transactions of whole bytes the start of these wires has; 0 unless most are such. */
    public static int transactions(Trace scl, Trace sda) {
        I2c bus = decode(scl, sda, GLANCE, () -> {});
        // One long transaction may fill the whole glance.
        int whole = bus.wellFormed + (bus.started && bus.bytes > 8 ? 1 : 0);
        return whole > 2 * bus.malformed ? whole : 0;
    }

    private static I2c decode(Trace scl, Trace sda, int most, Runnable tick) {
        var bus = new I2c();
        new Wires(Map.of(SCL, scl, SDA, sda), SCL | SDA).play((time, levels) -> {
            bus.change(time, levels);
            if (++bus.changes % GLANCE == 0) {
                tick.run();
            }
            return bus.changes < most;
        });
        return bus;
    }

    /** The addresses that the master called. */
    public List<Integer> addresses() {
        return IntStream.range(0, ADDRESSES)
                .filter(address -> called[address])
                .boxed()
                .toList();
    }

    public boolean answered(int address) {
        return answered[address];
    }

    /** The pins of a module behind a backpack at an address. A byte that is not acknowledged counts only if told. */
    public Traffic through(Backpack backpack, int address, boolean refusedToo) {
        return sink -> {
            int played = -1;
            for (int i = 0; i < count; i++) {
                int write = refusedToo ? writes[i] & ~REFUSED : writes[i];
                if (write >> Byte.SIZE == address && write != played) {
                    played = write;
                    if (!sink.accept(times[i], backpack.write(Pins.VDD, write & 0xFF))) {
                        return;
                    }
                }
            }
        };
    }

    /** Where both lines move in one sample, SDA is taken to have moved while SCL was low. */
    private void change(long time, int now) {
        int before = levels;
        levels = now;
        if (before < 0 || !Pins.high(now, SCL)) {
            return;
        }
        if (Pins.high(before, SCL)) {
            startOrStop(!Pins.high(now, SDA));
        } else if (started) {
            shifted = (shifted << 1) | (Pins.high(now, SDA) ? 1 : 0);
            if (++bits == ACKNOWLEDGE_BIT) {
                receive(time, (shifted >> 1) & 0xFF, (shifted & 1) == 0);
                bits = 0;
            }
        }
    }

    private void startOrStop(boolean start) {
        if (started) {
            // SCL rises once more before a stop or a repeated start.
            boolean whole = bytes > 0 && bits <= 1;
            wellFormed += whole ? 1 : 0;
            malformed += whole ? 0 : 1;
        }
        started = start;
        bits = 0;
        bytes = 0;
    }

    /** A PCF8574 sets its port as the clock of the acknowledge rises. */
    private void receive(long time, int value, boolean acknowledged) {
        if (bytes++ == 0) {
            int address = value >> 1;
            called[address] = true;
            answered[address] |= acknowledged;
            target = (value & 1) == 1 ? NOBODY : (address << Byte.SIZE) | (acknowledged ? 0 : REFUSED);
        } else if (target != NOBODY) {
            if (count == times.length) {
                times = Arrays.copyOf(times, count + count / 2);
                writes = Arrays.copyOf(writes, times.length);
            }
            times[count] = time;
            writes[count++] = (char) (target | value | (acknowledged ? 0 : REFUSED));
        }
    }
}
