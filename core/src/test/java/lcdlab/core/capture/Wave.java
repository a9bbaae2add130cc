package lcdlab.core.capture;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;
import lcdlab.core.script.Runner;
import lcdlab.core.timeline.Change;
import lcdlab.core.timeline.Timeline;

/** Levels by time, one bit for each channel: the raw material of test captures. */
record Wave(TreeMap<Long, Integer> levels) {
    static final String WAKE_UP =
            "wait 40ms\nnibble cmd 3\nwait 5ms\nnibble cmd 3\nwait 200us\nnibble cmd 3 2\nbus 4\n";
    static final String TEXT = "print \"Hello, world!\"\ncmd 0xC0\nprint \"Temp 21.5 C\"\n";
    static final String FOUR_BIT = WAKE_UP + "cmd 0x28 0x0C 0x01 0x06\n" + TEXT;
    static final String EIGHT_BIT = "wait 40ms\ncmd 0x38 0x0C 0x01 0x06\n" + TEXT;
    static final List<String> SCREEN = List.of("Hello, world!", "Temp 21.5 C");

    // Lines of a module's header, as pick() takes them.
    static final int RS = 8;
    static final int RW = 9;
    static final int E = 10;
    static final int E2 = 11;
    static final int IDLE = 31;

    /** The header's levels while a script runs. */
    static Wave of(String script) {
        Timeline timeline = Runner.run(script).timeline();
        var levels = new TreeMap<Long, Integer>();
        levels.put(0L, 0);
        for (int i = 0; i < timeline.size(); i++) {
            Change change = timeline.change(i);
            levels.put(change.time(), Pins.with(change.pins(), Pins.DB, change.dataBus()));
        }
        return new Wave(levels);
    }

    /** RS, E and D4 to D7. */
    static Wave sixWires(String script) {
        return of(script).pick(RS, E, 4, 5, 6, 7);
    }

    /** RS, E and D4 to D7 at an even pace: hexadecimal digits with RS low, then text, in which ~ is a stray pulse. */
    static Wave nibbles(String instructions, String text, long width, long period) {
        IntStream low = instructions.chars().map(digit -> Character.digit(digit, 16) << 2);
        IntStream high = text.chars()
                .flatMap(code -> code == '~' ? IntStream.of(6) : IntStream.of(code >> 4, code & 15))
                .map(nibble -> (nibble << 2) | 1);
        var levels = new TreeMap<Long, Integer>();
        levels.put(0L, 0);
        long time = period;
        for (int word : IntStream.concat(low, high).toArray()) {
            levels.put(time, word);
            levels.put(time + width, word | 2);
            levels.put(time + 2 * width, word);
            time += period;
        }
        return new Wave(levels);
    }

    /** A wave whose channel 0 is the first of these, and so on. */
    Wave pick(int... channels) {
        return map(word -> IntStream.range(0, channels.length)
                .map(index -> ((word >>> channels[index]) & 1) << index)
                .sum());
    }

    Wave map(IntUnaryOperator change) {
        var changed = new TreeMap<>(levels);
        changed.replaceAll((time, word) -> change.applyAsInt(word));
        return new Wave(changed);
    }

    Wave retime(LongUnaryOperator change) {
        var changed = new TreeMap<Long, Integer>();
        levels.forEach((time, word) -> changed.put(change.applyAsLong(time), word));
        return new Wave(changed);
    }

    /** What an analyser that was started at this time would have seen. */
    Wave from(long start) {
        var rest = new TreeMap<>(levels.tailMap(start));
        rest.put(start, levels.floorEntry(start).getValue());
        return new Wave(rest).retime(time -> time - start);
    }

    /** With a channel that toggles at random, about once in this many nanoseconds. */
    Wave withNoise(int channel, int interval, Random random) {
        var noisy = new TreeMap<>(levels);
        var noise = new TreeMap<Long, Integer>();
        for (long time = 0; time < end(); time += 1 + random.nextInt(2 * interval)) {
            noise.put(time, noise.size() % 2);
            noisy.put(time, levels.floorEntry(time).getValue());
        }
        noisy.replaceAll((time, word) -> word | (noise.floorEntry(time).getValue() << channel));
        return new Wave(noisy);
    }

    /** The times at which a channel falls. */
    List<Long> falls(int channel) {
        return levels.keySet().stream()
                .skip(1)
                .filter(time -> Pins.high(levels.lowerEntry(time).getValue() & ~levels.get(time), 1 << channel))
                .toList();
    }

    long end() {
        return levels.lastKey() + 100_000;
    }

    /** A dump with one-bit channels, whose names are separated by commas. */
    String vcd(String names) {
        List<String> channels = List.of(names.split(",", -1));
        var text = new StringBuilder("$timescale 1ns $end\n$scope module logic $end\n");
        for (int i = 0; i < channels.size(); i++) {
            text.append("$var wire 1 " + (char) ('A' + i) + " " + channels.get(i) + " $end\n");
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
        levels.forEach((time, word) -> {
            text.append("#" + time);
            IntStream.range(0, channels.size()).forEach(i -> text.append(" " + ((word >> i) & 1) + (char) ('A' + i)));
            text.append("\n");
        });
        return text + "#" + end() + "\n";
    }

    /** As Saleae Logic 2 exports it. */
    String csv(String names) {
        int width = names.split(",", -1).length;
        var text = new StringBuilder("Time [s]," + names + "\n");
        levels.forEach((time, word) -> {
            text.append(BigDecimal.valueOf(time, 9).toPlainString());
            IntStream.range(0, width).forEach(i -> text.append("," + ((word >> i) & 1)));
            text.append("\n");
        });
        return text.toString();
    }

    String unnamedCsv(int width) {
        return csv(String.join(
                ",", IntStream.range(0, width).mapToObj(i -> "Channel " + i).toList()));
    }

    /** Raw little-endian samples. */
    byte[] samples(long period, int unit) {
        var bytes = new ByteArrayOutputStream();
        for (long time = 0; time < end(); time += period) {
            int word = levels.floorEntry(time).getValue();
            IntStream.range(0, unit).forEach(i -> bytes.write(word >> (8 * i)));
        }
        return bytes.toByteArray();
    }
}
