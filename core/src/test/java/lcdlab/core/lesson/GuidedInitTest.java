package lcdlab.core.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lcdlab.core.chip.Access;
import lcdlab.core.chip.Flag;
import lcdlab.core.chip.Pins;
import lcdlab.core.driver.Host;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Runner;
import lcdlab.core.timeline.Moment;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuidedInitTest {
    private static final String WAKE_UP = "wait 15ms; cmd 0x30; wait 4.1ms; cmd 0x30; wait 100us; cmd 0x30; ";
    private static final String FOUR_BITS = WAKE_UP + "nibble cmd 2; bus 4; ";

    /** What {@link GuidedInit#next()} tells a student to do. */
    private static final Pattern ADVICE =
            Pattern.compile("RS (?:to|at) ([01]).* DB7-DB[04] to ([01]{4}) ?([01]{4})?.*pulse (E1 and E2|E2|E)");

    static Stream<Arguments> benches() {
        return Stream.of(
                        "module 16x2",
                        "module 20x4",
                        "module 8x1",
                        "module 16x1-split",
                        "module 40x4",
                        "chip ks0066",
                        "clock 50kHz",
                        "start 8-bit",
                        "start mid-byte")
                .flatMap(setup -> Stream.of("", "; power on slow", "; init; power off; wait 1s; power on")
                        .map(power -> setup + power))
                .flatMap(bench -> Stream.of(Arguments.of(bench, false), Arguments.of(bench, true)));
    }

    @ParameterizedTest
    @MethodSource("benches")
    void showMeTicksOneStepAtATimeUpToHello(String bench, boolean fourBit) {
        Runner runner = run(bench);
        int findings = runner.timeline().findings(runner.moment().position()).size();
        int steps = guide(runner, fourBit).steps().size();
        assertThat(steps).isEqualTo(fourBit ? 10 : 9);
        for (int step = 0; step < steps; step++) {
            GuidedInit guide = guide(runner, fourBit);
            assertThat(guide.steps().get(step).status()).isEqualTo(ChartStepState.CURRENT);
            assertThat(done(guide)).isEqualTo(step);
            assertThat(guide.mistake()).isEmpty();
            guide.showMe(runner.host());
        }
        assertHello(runner, fourBit);
        assertThat(runner.timeline().findings(runner.moment().position())).hasSize(findings);
    }

    @ParameterizedTest
    @MethodSource("benches")
    void aStudentWhoSetsThePinsAsToldGetsToHello(String bench, boolean fourBit) {
        Runner runner = run(bench);
        int findings = runner.timeline().findings(runner.moment().position()).size();
        Host host = runner.host();
        for (int pulses = 0; pulses < 30 && !guide(runner, fourBit).finished(); pulses++) {
            GuidedInit guide = guide(runner, fourBit);
            Matcher told = ADVICE.matcher(guide.next());
            assertThat(told.find()).as(guide.next()).isTrue();
            int data = Integer.parseInt(told.group(2) + Objects.requireNonNullElse(told.group(3), "0000"), 2);
            host.select(Map.of("E", Pins.E, "E2", Pins.E2).getOrDefault(told.group(4), Pins.ENABLES));
            host.pause(guide.waitBefore());
            host.pace();
            host.set(Access.CONTROL | Pins.DB, (told.group(1).equals("1") ? Pins.RS : 0) | data);
            for (int level : new int[] {Pins.ENABLES, 0}) {
                host.pause(Units.MICROSECOND);
                host.set(host.enables(), level);
            }
            host.pause(Units.MICROSECOND);
        }
        assertHello(runner, fourBit);
        assertThat(runner.timeline().findings(runner.moment().position())).hasSize(findings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false | cmd 0x38 0x3F 0x34 0x3F 0x0B 0x01 0x06 0x0F; print "Ciao!"
            false | read status; cmd 0x30; read status; cmd 0x30 0x30 0x38 0x38 8 1; read status; cmd 6 0x0E 0xC2; print "a b c d e"
            true  | nibble cmd 3 3 3 2; bus 4; read status; cmd 0x2C 8; read status; cmd 1 1 6 0x0D; print "hello"
            true  | init 4; print "Hello"; cmd 0x40 0x18; data 0
            false | module 16x1; cmd 0x30 0x30 0x30 0x34 8 1 6 0x0C; print "Hello"
            false | module 40x4; init; select both; print "Hello"
            false | start 4-bit; init 8; print "Hello"
            true  | start 4-bit; init 4; print "Hello"
            """)
    void legitimateVariantsAreAccepted(boolean fourBit, String traffic) {
        GuidedInit guide = guide(run(traffic), fourBit);
        assertThat(guide.mistake()).isEmpty();
        assertThat(guide.finished()).isTrue();
    }

    static Stream<Arguments> wrongSteps() {
        return Stream.of(
                Arguments.of(false, "", "print \"0\"", "'0' to DDRAM 0x00\". RS was 1"),
                Arguments.of(false, "", "cmd 0x03", "Return home"),
                Arguments.of(false, "pace manual", "cmd 0x30", "still busy"),
                Arguments.of(false, WAKE_UP, "cmd 0x30", "8 bits, 1 line"),
                Arguments.of(false, WAKE_UP, "cmd 0x28", "4 bits"),
                Arguments.of(false, WAKE_UP + "cmd 0x38 8 1", "cmd 0x07", "display shifts"),
                Arguments.of(false, WAKE_UP + "cmd 0x38 8 1; pace manual", "cmd 0x06", "0x06 was lost"),
                Arguments.of(false, "init", "cmd 'H'", "Set CGRAM address 0x08\". RS was 0"),
                Arguments.of(false, "init", "read data", "R/W was 1"),
                Arguments.of(false, "init", "cmd 0x90", "Set DDRAM address 0x10"),
                Arguments.of(false, "power on slow", "read status", "before the wake-up is over"),
                Arguments.of(false, "module 40x4; init; print \"H\"", "data 0x0C", "0x0C to DDRAM"),
                Arguments.of(true, WAKE_UP, "nibble cmd 8", "Set DDRAM address"),
                Arguments.of(true, FOUR_BITS, "nibble cmd 8", "The high nibble goes first"),
                Arguments.of(true, FOUR_BITS, "nibble cmd 2 0", "4 bits, 1 line"),
                Arguments.of(true, FOUR_BITS, "nibble data 2", "a character. RS was 1"),
                Arguments.of(true, "init 4", "nibble cmd 4", "Set CGRAM address. RS was 0"),
                Arguments.of(true, "init 4", "nibble data 4; nibble cmd 8", "between the two halves of 0x48"),
                Arguments.of(true, "power on slow; nibble cmd 3; pace manual", "nibble cmd 3 3", "still busy"));
    }

    @ParameterizedTest
    @MethodSource("wrongSteps")
    void aWrongStepIsExplainedAndSteppingBackUndoesIt(boolean fourBit, String right, String wrong, String said) {
        Runner runner = run(right + "; " + wrong);
        Mistake mistake = guide(runner, fourBit).mistake().orElseThrow();
        assertThat(mistake.message()).contains(said);
        assertThat(mistake.position()).isEqualTo(run(right).moment().position());

        Timeline timeline = runner.timeline();
        GuidedInit back = GuidedInit.of(timeline, timeline.after(mistake.position()), fourBit);
        assertThat(back.mistake()).isEmpty();
        assertThat(back.steps()).isEqualTo(guide(run(right), fourBit).steps());
    }

    @Test
    void aMistakeThatTheRightByteOverwritesGoesAway() {
        GuidedInit guide = guide(run(WAKE_UP + "cmd 0x00 0x30 0x38"), false);
        assertThat(guide.mistake()).isEmpty();
        assertThat(done(guide)).isEqualTo(4);
    }

    @Test
    void afterALastingMistakeTheOnlyWayOnIsBack() {
        Runner runner = run(WAKE_UP + "cmd 0x28 0x38 0x08");
        GuidedInit guide = guide(runner, false);
        assertThat(done(guide)).isEqualTo(3);
        assertThat(guide.next()).startsWith("Step back");
        Moment before = runner.moment();
        guide.showMe(runner.host());
        assertThat(runner.moment()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nibble cmd 2                                                | 1000, the low nibble of 0x28 | 5
            nibble cmd 2 8 2                                            | 1000, the low nibble of 0x28 | 6
            pins RW=1; wait 1ms; pins E=1; wait 1us; pins E=0; wait 1us | A read takes two pulses      | 5
            cmd 0x28 8 1 6 0x0C; print "He"; nibble data 6              | 1100, the low nibble of 'l'  | 10
            """)
    void showMeFinishesAByteThatIsHalfSent(String traffic, String next, int doneAfter) {
        Runner runner = run(FOUR_BITS + traffic);
        assertThat(guide(runner, true).next()).contains(next);
        guide(runner, true).showMe(runner.host());
        assertThat(done(guide(runner, true))).isEqualTo(doneAfter);
        assertThat(runner.host().snapshot().controllers().get(0).pendingNibble())
                .isEmpty();
    }

    @Test
    void afterASlowPowerUpTheChartSaysWhatEachWakeUpDid() {
        List<ChartStep> slow = guide(run("power on slow; " + WAKE_UP), false).steps();
        assertThat(slow.get(0).explanation()).contains("too slowly", "0x53 (Set CGRAM address 0x13)");
        assertThat(slow.get(1).explanation()).contains("first half of a byte");
        assertThat(slow.get(2).explanation()).contains("completed 0x33");
        assertThat(guide(run(WAKE_UP), false).steps().subList(0, 3))
                .allMatch(step -> step.explanation().contains("8-bit mode already"));
    }

    @Test
    void theWaitsCountDownFromPowerOnAndFromThePulseBefore() {
        assertThat(guide(run("wait 5ms"), false).waitBefore()).isEqualTo(10 * Units.MILLISECOND);
        assertThat(guide(run("cmd 0x30; wait 4ms"), false).waitBefore()).isEqualTo(99_500);
        assertThat(guide(run(WAKE_UP), false).waitBefore()).isZero();
        assertThat(guide(run("chip ks0066"), true).steps().get(0))
                .extracting(ChartStep::title, ChartStep::pins)
                .containsExactly("Wait 30 ms, wake up", "RS 0  R/W 0  DB7-4 0011");
    }

    @Test
    void theSecondControllerOfAFortyByFourHasToCatchUp() {
        Runner runner = run("module 40x4; " + WAKE_UP);
        assertThat(done(guide(runner, false))).isZero();
        assertThat(guide(runner, false).next()).endsWith("pulse E2.");
        for (int step = 0; step < 9; step++) {
            guide(runner, false).showMe(runner.host());
        }
        assertHello(runner, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"init; power off; cmd 0x30", "init; repeat 20000; cmd 0x18; end"})
    void withoutAPowerOnToStartFromItAsksForOne(String traffic) {
        Runner runner = run(traffic);
        assertThat(done(guide(runner, false))).isZero();
        assertThat(guide(runner, false).next()).contains("the power");
        guide(runner, false).showMe(runner.host());
        assertThat(guide(runner, false).next()).contains("0011 0000");
    }

    @Test
    void noTrafficLeavesItWithoutWordsInAnyLanguage() {
        var random = new Random(44780);
        for (int round = 0; round < 150; round++) {
            boolean fourBit = random.nextBoolean();
            Runner runner =
                    run((round % 3 == 0 ? "module 40x4" : "") + (random.nextBoolean() ? "; power on slow" : ""));
            for (int move = 0; move < 14; move++) {
                GuidedInit guide = guide(runner, fourBit);
                String words = Lessons.in(
                        List.of("en", "it", "de").get(move % 3), () -> guide.steps() + guide.next() + guide.mistake());
                assertThat(words).doesNotContain("{");
                if (random.nextInt(7) > 0) {
                    guide.showMe(runner.host());
                } else {
                    runner.host().setPaced(random.nextBoolean());
                    runner.host().nibble(Access.values()[random.nextInt(4)], random.nextInt(16));
                }
            }
        }
    }

    private static Runner run(String lines) {
        return Runner.run(lines.replace("; ", "\n"));
    }

    private static GuidedInit guide(Runner runner, boolean fourBit) {
        return GuidedInit.of(runner.timeline(), runner.moment(), fourBit);
    }

    private static long done(GuidedInit guide) {
        return guide.steps().stream()
                .filter(step -> step.status() == ChartStepState.DONE)
                .count();
    }

    private static void assertHello(Runner runner, boolean fourBit) {
        GuidedInit guide = guide(runner, fourBit);
        assertThat(guide.finished()).isTrue();
        assertThat(guide.steps()).allMatch(step -> step.status() == ChartStepState.DONE);
        Snapshot snapshot = runner.host().snapshot();
        assertThat(String.join("", snapshot.rows()).stripTrailing()).isEqualTo("Hello");
        assertThat(snapshot.controllers())
                .allMatch(state -> state.is(Flag.D)
                        && state.is(Flag.DL) != fourBit
                        && state.is(Flag.N) == snapshot.geometry().twoLines());
    }
}
