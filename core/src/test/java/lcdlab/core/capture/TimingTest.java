package lcdlab.core.capture;

import static lcdlab.core.capture.Captures.decode;
import static lcdlab.core.capture.Captures.problems;
import static lcdlab.core.capture.Captures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import lcdlab.core.chip.Assumptions;
import lcdlab.core.chip.Start;
import lcdlab.core.module.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimingTest {
    private static final String NAMES = "RS,E,D4,D5,D6,D7";
    private static final Wave FOUR_BIT = Wave.sixWires(Wave.FOUR_BIT);
    private static final Wave RS_WITH_E = Wave.sixWires(
            Wave.FOUR_BIT + "wait 1ms\npins RS=0 E=1 DB=0x80\nwait 1us\npins E=0\nwait 1us\nnibble cmd 0");

    /** The pulses before the first character. */
    private static final int INITIALISATION = 12;

    private static Start start(Decoded decoded) {
        return decoded.timeline().setup().assumptions().start();
    }

    @Test
    void timeZeroIsNotPowerOn() {
        Decoded decoded = decode(FOUR_BIT.from(39_990_000).csv(NAMES));

        assertThat(start(decoded)).isEqualTo(Start.WARM);
        assertThat(problems(decoded)).isEmpty();
    }

    @Test
    void edgesInOneSampleAreNoFault() {
        assertThat(problems(decode(RS_WITH_E.csv(NAMES)))).isEmpty();
    }

    @Test
    void norAtARateWhosePeriodIsNoWholeNanosecond() {
        Wave sampled = RS_WITH_E.retime(time -> Math.round(Math.floor(time * 0.02411) / 0.024));

        Decoded decoded = decode(sampled.csv(NAMES));

        assertThat(decoded.timeline().setup().assumptions().resolution()).isEqualTo(42);
        assertThat(problems(decoded)).isEmpty();
    }

    @Test
    void butTheyAreInASimulatorOrAtAFastRate() {
        assertThat(problems(decode("$version Icarus Verilog $end\n" + RS_WITH_E.vcd(NAMES))))
                .containsExactly("setup-time");
        assertThat(problems(decode("; Samplerate: 100 MHz\n" + RS_WITH_E.csv(NAMES))))
                .containsExactly("setup-time");
    }

    @Test
    void aLenientChipReportsAHurriedByteAndKeepsIt() throws IOException {
        String dump = Files.readString(Captures.SAMPLES.resolve("verilog-short-wait.vcd"));

        Decoded decoded = decode(dump, Options.of(Setup.DEFAULT.with(Assumptions.EXACT.withLenient(true))));

        assertThat(rows(decoded)).containsExactly("", "   FPGA hello");
        assertThat(problems(decoded)).containsExactly("busy-violation");
    }

    @ParameterizedTest
    @ValueSource(strings = {NAMES, "a,b,c,d,f,g"})
    void aCaptureMayStartAfterAnyPulse(String names) {
        List<Long> falls = FOUR_BIT.falls(1);
        for (int missed = 0; missed < INITIALISATION + 20; missed++) {
            Decoded decoded = decode(FOUR_BIT.from(falls.get(missed) + 100).csv(names));

            int lost = Math.max(0, missed + 2 - INITIALISATION) / 2;
            assertThat(rows(decoded))
                    .as("after pulse %d", missed)
                    .containsExactly("Hello, world!".substring(lost), "Temp 21.5 C");
            assertThat(problems(decoded)).as("after pulse %d", missed).isEmpty();
        }
    }

    @Test
    void itSaysThatItStartedBetweenTwoNibbles() {
        Decoded decoded =
                decode(FOUR_BIT.from(FOUR_BIT.falls(1).get(INITIALISATION)).csv(NAMES));

        assertThat(start(decoded)).isEqualTo(Start.MID_BYTE);
        assertThat(decoded.notes()).anyMatch(note -> note.contains("between the two nibbles"));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 900, 1010})
    void itMayStartInOrJustBeforeAPulse(int beforeTheFall) {
        Wave late = FOUR_BIT.from(FOUR_BIT.falls(1).get(INITIALISATION) - beforeTheFall);

        Decoded decoded = decode("; Samplerate: 500 MHz\n" + late.csv(NAMES));

        assertThat(rows(decoded)).isEqualTo(Wave.SCREEN);
        assertThat(problems(decoded)).isEmpty();
    }

    @Test
    void an8BitCaptureMayStartLateToo() {
        Wave wave = Wave.of(Wave.EIGHT_BIT).pick(Wave.RS, Wave.E, 0, 1, 2, 3, 4, 5, 6, 7);

        Decoded decoded = decode(wave.from(wave.falls(1).get(3)).unnamedCsv(10));

        assertThat(start(decoded)).isEqualTo(Start.RUNNING_8_BIT);
        assertThat(rows(decoded)).isEqualTo(Wave.SCREEN);
    }

    @Test
    void itMayEndBetweenTwoNibbles() {
        Decoded decoded = decode(Wave.sixWires(Wave.FOUR_BIT + "nibble data 4").csv(NAMES));

        assertThat(rows(decoded)).isEqualTo(Wave.SCREEN);
        assertThat(problems(decoded)).isEmpty();
    }

    @Test
    void aDriverThatForgetsTheDisplayOnStaysBlank() {
        assertThat(rows(decode(Wave.sixWires(Wave.FOUR_BIT.replace(" 0x0C", "")).csv(NAMES))))
                .containsExactly("", "");
    }

    @Test
    void aDriverThatNeverSwitchesTo4BitsIsNotForgiven() {
        String script = "wait 40ms\nbus 4\ncmd 0x28 0x0C 0x01 0x06\n" + Wave.TEXT;

        assertThat(rows(decode(Wave.sixWires(script).csv(NAMES)))).isNotEqualTo(Wave.SCREEN);
    }
}
