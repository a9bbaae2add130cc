package lcdlab.core.capture;

import static lcdlab.core.capture.Captures.decode;
import static lcdlab.core.capture.Captures.problems;
import static lcdlab.core.capture.Captures.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import lcdlab.core.chip.Pins;
import lcdlab.core.input.InputException;
import lcdlab.core.module.Backpack;
import lcdlab.core.module.Setup;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackpackCaptureTest {
    /** Draws SCL as channel 0 and SDA as channel 1, at 100 kHz. */
    private static final class Master {
        private final TreeMap<Long, Integer> levels = new TreeMap<>(Map.of(0L, 3));
        private final Random random = new Random(1);
        private long time;

        private void set(int scl, int sda) {
            time += 5_000;
            levels.put(time, scl | (sda << 1));
        }

        /** A start or a repeated start, and bytes. SDA moves in the same sample as SCL falls. */
        Master send(boolean acknowledged, int... bytes) {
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

        Master stop() {
            set(0, 0);
            set(1, 0);
            set(1, 1);
            return this;
        }

        /** A script's traffic, with other traffic between all its bytes. */
        Master display(String script, Backpack backpack, int address, boolean acknowledged) {
            long last = 0;
            for (Map.Entry<Long, Integer> change : Wave.of(script).levels().entrySet()) {
                int shown = Pins.ENABLES | Pins.RS | Pins.RW | Pins.BACKLIGHT_OFF | 0xF0;
                int port = IntStream.range(0, 256)
                        .filter(each -> ((backpack.write(0, each) ^ change.getValue()) & shown) == 0)
                        .findFirst()
                        .orElseThrow();
                time += change.getKey() - last;
                last = change.getKey();
                send(acknowledged, address << 1, port).stop();
                send(acknowledged, 0x68 << 1, 0)
                        .send(acknowledged, (address << 1) | 1, 0xFF)
                        .stop();
                send(acknowledged, 0x21 << 1, random.nextInt(256)).stop();
                send(false, address << 1, 0xFF).stop();
            }
            return this;
        }

        Wave wave() {
            return new Wave(levels);
        }
    }

    private static Wave common(String script) {
        return new Master().display(script, Backpack.COMMON, 0x27, true).wave();
    }

    @ParameterizedTest
    @CsvSource({"COMMON, 0x27", "MJKDZ, 0x20", "LOW_DATA, 0x3F", "COMMON, 0x51"})
    void itsAddressAndPinMapAreFoundAmongOtherTraffic(Backpack backpack, String address) {
        Wave wave = new Master()
                .display(Wave.FOUR_BIT, backpack, Integer.decode(address), true)
                .wave();

        Decoded decoded = decode(wave.vcd("i2c_scl,i2c_sda"));

        Timeline timeline = decoded.timeline();
        assertThat(rows(timeline)).isEqualTo(Wave.SCREEN);
        assertThat(problems(timeline)).isEmpty();
        assertThat(timeline.setup().backpack()).isEqualTo(backpack);
        assertThat(Backpack.port(timeline.change(0).pins())).isPresent();
        assertThat(decoded.notes())
                .filteredOn(note -> note.contains("0x"))
                .containsExactly("The backpack is at I2C address " + address + ".");
    }

    @Test
    void unnamedLinesAreFound() {
        Wave wave = common(Wave.FOUR_BIT).pick(Wave.IDLE, 1, Wave.IDLE, 0).withNoise(0, 50_000, new Random(1));

        Decoded decoded = decode(wave.vcd("D0,D1,D2,D3,D4,D5,D6,D7"));

        assertThat(decoded.map()).hasToString("SCL=D3,SDA=D1");
        assertThat(rows(decoded)).isEqualTo(Wave.SCREEN);
    }

    @Test
    void readsAndTheBacklightBitReachTheModule() {
        Timeline timeline = decode(common(Wave.FOUR_BIT + "cmd 0x80\nread data\nprint \"a\"\ni2c 0x00")
                        .vcd("SCL,SDA"))
                .timeline();

        assertThat(rows(timeline)).startsWith("Hallo, world!");
        assertThat(timeline.snapshot(timeline.end()).backlight()).isZero();
    }

    @Test
    void itMayStartInTheMiddleOfATransaction() {
        Wave wave = common(Wave.FOUR_BIT);
        for (long start = 110_000_000; start < 116_000_000; start += 530_000) {
            Decoded decoded =
                    decode("; Samplerate: 100 MHz\n" + wave.from(start).csv("SCL,SDA"));

            assertThat(rows(decoded)).endsWith("Temp 21.5 C");
            assertThat(problems(decoded)).isEmpty();
        }
    }

    @Test
    void aPinMapThatIsSetIsKeptAndDoubted() {
        String dump = new Master()
                .display(Wave.FOUR_BIT, Backpack.MJKDZ, 0x27, true)
                .wave()
                .vcd("SCL,SDA");

        Decoded decoded = decode(dump, new Options(Setup.DEFAULT, ChannelMap.NONE, false, OptionalInt.empty()));

        assertThat(rows(decoded)).isNotEqualTo(Wave.SCREEN);
        assertThat(decoded.notes()).anyMatch(note -> note.contains("mjkdz, not common"));
    }

    @Test
    void anAddressThatNobodyAcknowledgesIsNamed() {
        Decoded decoded =
                decode(new Master().send(false, 0x27 << 1).stop().wave().csv("SCL,SDA"));

        assertThat(decoded.timeline().size()).isZero();
        assertThat(decoded.notes()).anyMatch(note -> note.startsWith("Nothing acknowledges I2C address 0x27"));
    }

    @Test
    void anAddressThatIsNeverCalledIsRefused() {
        var options = new Options(Setup.DEFAULT, ChannelMap.NONE, true, OptionalInt.of(0x3F));

        assertThatThrownBy(() -> decode(common(Wave.FOUR_BIT).vcd("SCL,SDA"), options))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test: ", "0x3F", "0x21, 0x27, 0x68");
    }

    @Test
    void crossedLinesLookSwapped() {
        Decoded decoded = decode(common(Wave.FOUR_BIT).vcd("SDA,SCL"));

        assertThat(rows(decoded)).containsExactly("", "");
        assertThat(decoded.swap().orElseThrow().map()).hasToString("SCL=SDA,SDA=SCL");
    }
}
