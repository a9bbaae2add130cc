package lcdlab.core.capture;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;
import lcdlab.core.module.Backpack;

/** Draws SCL as channel 0 and SDA as channel 1, at 100 kHz. */
final class I2cMaster {
    private final TreeMap<Long, Integer> levels = new TreeMap<>(Map.of(0L, 3));
    private final Random random = new Random(1);
    private long time;

    /** The bytes that make a PCF8574 play a script, each under its time. */
    static Map<Long, Integer> portBytes(String script, Backpack backpack) {
        int shown = Pins.ENABLES | Pins.RS | Pins.RW | Pins.BACKLIGHT_OFF | 0xF0;
        return Wave.of(script)
                .map(pins -> IntStream.range(0, 256)
                        .filter(each -> ((backpack.write(0, each) ^ pins) & shown) == 0)
                        .findFirst()
                        .orElseThrow())
                .levels();
    }

    private void set(int scl, int sda) {
        time += 5_000;
        levels.put(time, scl | (sda << 1));
    }

    /** A start or a repeated start, and bytes. SDA moves in the same sample as SCL falls. */
    I2cMaster send(boolean acknowledged, int... bytes) {
        set(0, 1);
        set(1, 1);
        set(1, 0);
        for (int value : bytes) {
            for (int bit = 7; bit >= -1; bit--) {
                int sda = bit < 0 ? (acknowledged ? 0 : 1) : (value >> bit) & 1;
                set(0, sda);
                set(1, sda);
            }
        }
        return this;
    }

    I2cMaster stop() {
        set(0, 0);
        set(1, 0);
        set(1, 1);
        return this;
    }

    /** A whole transaction. */
    I2cMaster write(int address, int... bytes) {
        return send(
                        true,
                        IntStream.concat(IntStream.of(address << 1), IntStream.of(bytes))
                                .toArray())
                .stop();
    }

    /** Does something for each of some bytes, and keeps the waits between them. */
    I2cMaster each(Map<Long, Integer> bytes, ObjIntConsumer<I2cMaster> sending) {
        long last = 0;
        for (Map.Entry<Long, Integer> change : bytes.entrySet()) {
            time += change.getKey() - last;
            last = change.getKey();
            sending.accept(this, change.getValue());
        }
        return this;
    }

    /** A script's traffic, with other traffic between all its bytes. */
    I2cMaster display(String script, Backpack backpack, int address, boolean acknowledged) {
        return each(portBytes(script, backpack), (bus, port) -> {
            send(acknowledged, address << 1, port).stop();
            send(acknowledged, 0x68 << 1, 0)
                    .send(acknowledged, (address << 1) | 1, 0xFF)
                    .stop();
            send(acknowledged, 0x21 << 1, random.nextInt(256)).stop();
            send(false, address << 1, 0xFF).stop();
        });
    }

    Wave wave() {
        return new Wave(levels);
    }

    String csv() {
        return wave().csv("SCL,SDA");
    }
}
