package lcdlab.core.capture;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import lcdlab.core.chip.Pins;

/** What an analyser records beside a display, or instead of one. */
final class OtherSignals {
    private static final int MOST_EDGES = 1_500;
    private static final int[] SEGMENTS = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};

    private final Dice dice;

    OtherSignals(Dice dice) {
        this.dice = dice;
    }

    /** The wave with more channels, from {@code first} up to but without {@code limit}. */
    Wave addTo(Wave wave, int first, int limit) {
        Wave all = wave;
        for (int channel = first; channel < limit; ) {
            int kind = dice.below(9);
            int width = kind == 0 ? Math.min(dice.between(2, 4), limit - channel) : 1;
            all = merge(all, signal(kind, wave), channel, width);
            channel += width;
        }
        return all;
    }

    /** A strobed bus of another device, on the channels of a module's header. */
    Wave otherBus() {
        String text = "The printer takes plain text, with no register select.\r\n";
        int stride = dice.between(1, 9);
        IntUnaryOperator words = switch (dice.below(7)) {
            case 0 -> i -> dice.below(1 << 10);
            case 1 -> i -> i * stride;
            case 2 -> i -> text.charAt(i % text.length());
            case 3 -> i -> SEGMENTS[(i / 40 + stride * (i % 3)) % 10] | (0x80 << (i % 3));
            case 4 -> i -> (int) (128 + 127 * Math.sin(i * stride / 20.0));
            case 5 -> i -> (0x33 << (i % 4)) | ((i / 20 % 2) << 8);
            default -> i -> i % 2 == 0 ? dice.between(1, 8) : Pins.RS | dice.below(256);
        };
        long width = dice.time(500, 20_000);
        long gap = dice.time(5_000, 2_000_000);
        var levels = new TreeMap<>(Map.of(0L, 0));
        long time = gap;
        for (int i = 0, count = dice.between(8, 300); i < count; i++) {
            int word = words.applyAsInt(i) & (Pins.E - 1);
            levels.put(time, word);
            levels.put(time + width, word | Pins.E);
            levels.put(time + 2 * width, word);
            time += 3 * width + (dice.oneIn(12) ? 20 * gap : gap);
        }
        return new Wave(levels);
    }

    private NavigableMap<Long, Integer> signal(int kind, Wave wave) {
        long end = wave.end();
        long period = dice.time(end / MOST_EDGES + 1, end / 3);
        var levels = new TreeMap<>(Map.of(0L, dice.below(2)));
        switch (kind) {
            case 0, 1 -> { // A counter, or its lowest bit, which is a clock.
                for (long time = period; time < end; time += period) {
                    levels.put(time, levels.size());
                }
            }
            case 2 -> { // Noise, or a button.
                for (long time = period; time < end; time += dice.time(period / 10 + 1, 4 * period)) {
                    levels.put(time, levels.size());
                }
            }
            case 3 -> { // PWM.
                long high = period * dice.between(1, 19) / 10;
                for (long time = period; time < end; time += 2 * period) {
                    levels.put(time, 1);
                    levels.put(time + high, 0);
                }
            }
            case 4 -> { // A UART.
                long bit = dice.oneIn(2) ? 8_680 : 104_167;
                levels.put(0L, 1);
                for (long time = period; time < end; time += 10 * bit + (dice.oneIn(6) ? 30 * period : 0)) {
                    int frame = (dice.between(' ', 'z') << 1) | (1 << 9);
                    for (int i = 0; i < 10; i++) {
                        levels.put(time + i * bit, frame >> i);
                    }
                }
            }
            case 5 -> { // A copy of a line, perhaps inverted, and perhaps late.
                int line = dice.between(4, Wave.E);
                int inverted = dice.oneIn(3) ? 1 : 0;
                long delay = dice.oneIn(2) ? 0 : dice.time(10, 2_000);
                wave.levels()
                        .forEach((time, word) -> levels.put(time == 0 ? 0 : time + delay, (word >> line) ^ inverted));
            }
            default -> {}
        }
        return levels;
    }

    private static Wave merge(Wave wave, NavigableMap<Long, Integer> signal, int channel, int width) {
        var levels = new TreeMap<>(wave.levels());
        signal.keySet()
                .forEach(time -> levels.put(time, wave.levels().floorEntry(time).getValue()));
        int mask = ((1 << width) - 1) << channel;
        levels.replaceAll(
                (time, word) -> Pins.with(word, mask, signal.floorEntry(time).getValue() << channel));
        return new Wave(levels);
    }
}
