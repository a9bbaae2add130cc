package lcdlab.core.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lcdlab.core.chip.Chip;
import lcdlab.core.chip.ChipModel;
import lcdlab.core.chip.ControllerState;
import lcdlab.core.chip.Opcode;
import lcdlab.core.finding.Level;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.timeline.FindingGroup;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The C export, compiled and run against stub pins that drive a fresh module. */
class PortableCTest {
    private static final String GCC = "gcc -Wall -Wextra -Werror -pedantic -std=c99";

    @TempDir
    static Path folder;

    @BeforeAll
    static void compileTheStubs() throws Exception {
        Bench.needs("gcc");
        Files.copy(Path.of("src/test/resources/lcdlab/core/export/pins.c"), folder.resolve("pins.c"));
        Bench.command(folder, GCC + " -c -DWIRES=4 pins.c -o pins4.o");
        Bench.command(folder, GCC + " -c -DWIRES=8 pins.c -o pins8.o");
    }

    @ParameterizedTest
    @MethodSource("lcdlab.core.script.ConformanceTest#scripts")
    void aConformanceScriptDrawsTheSameScreen(Path file) throws Exception {
        assertSameScreen(new Runner(Script.parse(Source.read(file))).finish().timeline());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Bench.AWKWARD,
                Bench.ANIMATION,
                "",
                "power on slow",
                "power on slow\ninit 4\nprint \"Hi\"",
                "init\nprint \"Hi\"\nwait 1s\npower off",
                "start mid-byte\nnibble data 1\nbus 4\nprint \"Hi\"",
                "clock 50kHz\ninit\nclear\nprint \"Hi\"",
                "init 4\ni2c 0x49 0x4D 0x49 0x19 0x1D 0x19",
                "init 8\ncmd 0xD5\nnibble cmd 3 3 3 2\nbus 4\ncmd 0x28\nprint \"Hi\"",
                "module 40x4\nselect 2\ncmd 0x38 0x0C 0x04\nselect both\nread data\nprint \"Hi\"",
            })
    void unusualTrafficDrawsTheSameScreen(String script) throws Exception {
        assertSameScreen(Bench.run(script));
    }

    @Test
    void randomTrafficDrawsTheSameScreen() throws Exception {
        var random = new Random(5);
        List<String> statements = List.of(
                "cmd #",
                "cmd #",
                "cmd # # #",
                "data # # # #",
                "data # #",
                "nibble data 4",
                "bus 4",
                "bus 8",
                "init",
                "cmd 0x30 0x38",
                "pace manual",
                "pace auto",
                "wait 12ms",
                "read data",
                "select 2",
                "select both",
                "power on slow",
                "power off\npower on");
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 10); round++) {
            String script = random.ints(30, 0, statements.size())
                    .mapToObj(statements::get)
                    .collect(Collectors.joining("\n", "module 40x4\n", ""));
            assertSameScreen(Bench.run(Pattern.compile("#")
                    .matcher(script)
                    .replaceAll(hash -> "" + (random.nextInt(256) >> random.nextInt(4)))));
        }
    }

    @Test
    void anAnimationKeepsItsPace() throws Exception {
        Timeline original = Bench.run(Bench.ANIMATION);

        assertThat(replay(original).end().time()).isCloseTo(original.end().time(), within(100 * Units.MILLISECOND));
    }

    @Test
    void itBuildsBeforeAnythingIsFilledIn() throws Exception {
        Files.writeString(folder.resolve("bare.c"), Bench.export(Target.C, Bench.ANIMATION));

        assertThat(Bench.command(folder, GCC + " bare.c -o bare")).isEmpty();
    }

    /** On the slowest chips of both makes, with the stricter bus of a 3 V supply. */
    private static void assertSameScreen(Timeline original) throws Exception {
        Timeline replayed = replay(original);
        int hertz = Math.min(190_000, original.setup().chip().clockHertz());
        for (ChipModel model : ChipModel.values()) {
            Timeline slow = replayed.on(replayed.setup().with(new Chip(model, hertz, 3_000)));

            assertThat(picture(slow)).isEqualTo(picture(original));
            assertThat(slow.findings(slow.size()))
                    .extracting(FindingGroup::finding)
                    .noneMatch(finding -> finding.isTimed() || finding.level() == Level.ERROR);
        }
    }

    private static Timeline replay(Timeline original) throws Exception {
        String source = Target.C.export(original, original.end());
        Files.writeString(folder.resolve("lcd.c"), source);
        Bench.command(
                folder, GCC + " -DLCD_OWN_PINS lcd.c -o lcd", source.contains("value >> 4") ? "pins4.o" : "pins8.o");
        String pins = Bench.command(folder, "./lcd");
        return Bench.run("module " + original.setup().geometry().id() + "\nrom "
                + original.setup().rom() + "\n" + pins);
    }

    /** Every dot, and all that decides what would be drawn next. */
    private static List<Object> picture(Timeline timeline) {
        Snapshot end = timeline.snapshot(timeline.end());
        List<Object> facts = new ArrayList<>(end.rows());
        end.geometry().cells().forEach(cell -> facts.add(Arrays.toString(end.dots(cell, true))));
        for (ControllerState chip : end.controllers()) {
            facts.add(IntStream.range(0, 64).mapToObj(chip::cgram).toList());
            facts.add(IntStream.range(0, 128).mapToObj(chip::ddram).toList());
            facts.add(List.of(chip.currentAddress(), chip.shift(), chip.current(Opcode.ENTRY_MODE_SET)));
        }
        return facts;
    }
}
