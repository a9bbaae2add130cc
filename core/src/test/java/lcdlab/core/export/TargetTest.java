package lcdlab.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lcdlab.core.input.InputException;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TargetTest {
    private static final Path ARDUINO = Path.of("/usr/share/arduino/hardware/arduino/avr");
    private static final String BACKPACK = "init 4\ni2c 0x49 0x4D 0x49 0x19 0x1D 0x19";

    /** Debian's core expects DECIMAL_DIG from the Arduino IDE's own compiler. */
    private static final String UNO = " -mmcu=atmega328p -DF_CPU=16000000L -DARDUINO=10819 -DDECIMAL_DIG=9 -Os"
            + " -ffunction-sections -fdata-sections -I" + ARDUINO + "/cores/arduino -I" + ARDUINO
            + "/variants/standard -I"
            + ARDUINO + "/libraries/Wire/src";

    @TempDir
    Path folder;

    @Test
    void sketchesCompileAndLinkForAnUno() throws Exception {
        Bench.needs("avr-g++");
        assumeTrue(Files.isDirectory(ARDUINO), "skipped: Debian's arduino-core-avr is not installed");
        for (String file :
                List.of("wiring.c", "wiring_digital.c", "hooks.c", "../../libraries/Wire/src/utility/twi.c")) {
            Bench.command(folder, "avr-gcc -c" + UNO, ARDUINO + "/cores/arduino/" + file);
        }
        for (String file : List.of("main.cpp", "Print.cpp", "abi.cpp", "../../libraries/Wire/src/Wire.cpp")) {
            Bench.command(folder, "avr-g++ -c -std=gnu++11 -fno-exceptions" + UNO, ARDUINO + "/cores/arduino/" + file);
        }
        for (String script : List.of(Bench.AWKWARD, Bench.ANIMATION, BACKPACK, Bench.counting(600))) {
            Files.writeString(folder.resolve("sketch.cpp"), Bench.export(Target.ARDUINO, script));
            String said = Bench.command(
                    folder,
                    "avr-g++ -Wall -Wextra -std=gnu++11 -Wl,--gc-sections" + UNO
                            + " sketch.cpp wiring.o wiring_digital.o hooks.o twi.o main.o Print.o abi.o Wire.o -o sketch.elf");

            assertThat(said).isEmpty();
        }
    }

    static List<String> forThePic() {
        return List.of("", Bench.AWKWARD, Bench.ANIMATION, "power on slow", Bench.counting(360));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("forThePic")
    void theAssemblyAssemblesWithoutAWordAtAnyClock(String script) throws Exception {
        Bench.needs("gpasm");
        String source = Bench.export(Target.PIC16, script);
        for (String clock : List.of("4", "20")) {
            Files.writeString(folder.resolve("lcd.asm"), source.replaceFirst("(CLOCK_MHZ +equ +)4", "$1" + clock));

            assertThat(Bench.command(folder, "gpasm lcd.asm")).isEmpty();
        }
    }

    @Test
    void theCodeReadsLikeAProgram() {
        String script = "init 4\nprint \"21°C\"\nrepeat 40\nshift left\nwait 250ms\nend";

        assertThat(Bench.export(Target.C, script))
                .containsPattern("lcd_command\\(0x28\\); +/\\* Function set: 4 bits, 2 lines")
                .contains("lcd_print(\"21\\xDF\" \"C\"); /* \"21°C\" */", "i < 40;", "lcd_delay_ms(250);");
        assertThat(Bench.export(Target.ARDUINO, script)).contains("lcd_print(F(\"21", "delay(250);");
        assertThat(Bench.export(Target.PIC16, script)).contains("dt      \"21\", 0xDF, \"C\", 0", "rounds  40");
    }

    @Test
    void backpackTrafficMakesASketchForTheSameBackpack() {
        assertThat(Bench.export(Target.ARDUINO, BACKPACK))
                .contains(
                        "Wire.begin();", "LCD_RS = 0x01", "LCD_E = 0x04", "LCD_BACKLIGHT = 0x08", "LCD_DATA_SHIFT = 4");
    }

    @Test
    void itStopsAtTheMomentAskedFor() {
        Timeline timeline = Bench.run("init\nprint \"now later\"");
        Moment moment = timeline.after(Bench.run("init\nprint \"now\"").size());

        assertThat(Target.C.export(timeline, moment)).contains("lcd_print(\"now\");");
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void tooMuchTrafficIsRefusedWithAWayOut(Target target) {
        assertThatThrownBy(() -> Bench.export(target, Bench.counting(10_500)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("too much traffic", "earlier moment");
    }
}
