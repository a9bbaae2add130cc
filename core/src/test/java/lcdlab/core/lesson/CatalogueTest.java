package lcdlab.core.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lcdlab.core.finding.Level;
import lcdlab.core.script.Keyword;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CatalogueTest {
    private static final int FITS_A_PROJECTOR = 140;

    /** For each exercise, other bytes than its solution's that reach the same state. */
    private static final Map<String, String> OTHER_ROUTES = Map.ofEntries(
            Map.entry("first-words", "init 4; entry left; goto 1 2; print \"iH\""),
            Map.entry("second-row", "init; print \"Hello\"; move right 35; print \"world\""),
            Map.entry("prompt", "init; print \"PIN: ----\"; display on blink cursor; move left 4"),
            Map.entry("bug-blank-screen", "cmd 0x38; print \"Ready\"; cmd 0x0E"),
            Map.entry("bug-missing-row", "init 4; goto 2 1; print \"Amps 0.25\"; home; print \"Volts 4.98\""),
            Map.entry("bug-missing-letters", "init; print \"Loading\"; home; print \"Ready  \""),
            Map.entry(
                    "four-corners",
                    "module 20x4; init; move left; print \"**\"; move right 18; print \"*\"; goto 4 1; print \"*\""),
            Map.entry("bug-thermometer", "init; data \"21.5\" 0xC2 0xB0 \"C\"; move left 3; print \"°C \""),
            Map.entry("bug-counter", "init; print \"Count: \" 4 2; move left 2; print \"42\""),
            Map.entry("hidden-text", "init; cmd 0xA2; print \"Bravo!\"; shift left 34"),
            Map.entry("draw-a-glyph", "init; data 0x0D; glyph 5 31 17 17 17 17 17 17 31"),
            Map.entry("bug-battery", "init; glyph 0 0x0E 0x1B 0x11 0x11 0x1F 0x1F 0x1F; print \"Battery \" 8"),
            Map.entry(
                    "bug-crooked-menu",
                    "module 16x4; init; print \"1 Start         3 Setup\"; cmd 0xC0; print \"2 Stop          4 Info\""),
            Map.entry("four-wires", "power on slow; init 8; print \"OK\"; cmd 0x28"),
            Map.entry("bug-gibberish", "init 4; print \"Motor\"; goto 2 1; print \"on\""),
            Map.entry("calculator", "init; shift left 3; cmd 0x93; entry right shift"),
            Map.entry("two-controllers", "module 40x4; init 4; goto 4 1; print \"Bottom\"; goto 1 1; print \"Top\""),
            Map.entry("bug-other-module", "clock 190kHz; init; print \"Pump\""));

    static Stream<String> demonstrations() {
        return Catalogue.demonstrations().stream().map(Catalogue.Listing::id);
    }

    static Stream<String> exercises() {
        return Catalogue.exercises().stream().map(Catalogue.Listing::id);
    }

    @ParameterizedTest
    @MethodSource("demonstrations")
    void aDemonstrationsExpectationsHold(String id) {
        assertThat(new Runner(Lessons.builtIn(id).script()).finish().failures()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("demonstrations")
    void everyCaptionIsShortAndIsFollowedByAnExpectation(String id) {
        Lesson lesson = Lessons.builtIn(id);
        assertThat(lesson.isExercise()).isFalse();
        assertThat(lesson.demonstrate().steps()).hasSizeGreaterThan(2).allSatisfy(step -> {
            for (String language : List.of("en", "it", "de")) {
                assertThat(Lessons.in(language, step.caption()::text)).hasSizeBetween(1, FITS_A_PROJECTOR);
            }
        });
        var says = new TreeSet<>(Caption.all(lesson.script(), Keyword.SAY).keySet());
        Set<Integer> proven = new Runner(lesson.script())
                .finish().verdicts().keySet().stream().map(says::floor).collect(Collectors.toSet());
        assertThat(proven).containsAll(says);
    }

    @Test
    void onlyTheDemonstrationOfLostBytesRaisesAnErrorOrAWarning() {
        assertThat(demonstrations().filter(id -> {
                    Timeline timeline = Lessons.builtIn(id).demonstrate().timeline();
                    return timeline.findings(timeline.size()).stream()
                            .anyMatch(group -> group.finding().level() != Level.HINT);
                }))
                .containsExactly("busy-flag");
    }

    @Test
    void theSecondEntryModeMovesTheTextAndNotTheCursor() {
        assertThat(otherRow("two-entry-modes", 1, 1)).isEqualTo("       1");
        assertThat(otherRow("two-entry-modes", 2, 1)).isEqualTo("   12345");
        assertThat(otherRow("two-entry-modes", 3, 1)).isEqualTo("        12345");
    }

    @Test
    void theSixteenByFourStartsItsLowerRowsFourCellsEarlier() {
        assertThat(otherRow("20x4-and-16x4", 0, 2)).isEqualTo("Two");
        assertThat(otherRow("20x4-and-16x4", 1, 3)).isEqualTo("    Three");
        assertThat(otherRow("20x4-and-16x4", 2, 4)).isEqualTo("0x50Four");
    }

    @Test
    void theEuropeanRomDrawsWhatTheCaptionsSay() {
        assertThat(otherRow("two-roms", 4, 1)).isEqualTo("Abc 123 \\ ~");
        assertThat(otherRow("two-roms", 4, 2)).isEqualTo("21ßC 21°C ÿ");
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anExerciseStartsUnsolvedAndNoProgramAtAllDoesNotSolveIt(String id) {
        Lesson lesson = Lessons.builtIn(id);
        assertThat(Lessons.judge(lesson, lesson.starter())).isNotEmpty();
        assertThat(Lessons.judge(lesson, "")).isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void aSolutionPassesWithoutAnErrorOrAWarning(String id) {
        Lesson lesson = Lessons.builtIn(id);
        String solution = lesson.solution().orElseThrow();
        assertThat(Lessons.judge(lesson, solution)).isEmpty();
        assertThat(Runner.run(solution + "expect clean").failures()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anotherRouteToTheSameStatePasses(String id) {
        assertThat(Lessons.judge(Lessons.builtIn(id), OTHER_ROUTES.get(id).replace("; ", "\n")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bug-missing-letters | pace auto; home; print "Ready"
            bug-missing-row     | cmd 0x38
            bug-battery         | cmd 0x80; print "Battery " 0
            bug-gibberish       | init 4; print "Motor"; goto 2 1; print "on"
            bug-other-module    | pace auto; home; print "Pump"
            """)
    void paintingOverABugDoesNotMendIt(String id, String more) {
        Lesson lesson = Lessons.builtIn(id);
        assertThat(Lessons.judge(lesson, lesson.starter() + "wait 1ms\n" + more.replace("; ", "\n")))
                .hasSize(1);
    }

    @ParameterizedTest
    @MethodSource("exercises")
    void anExerciseHasATaskHintsAndAStarterWithoutComments(String id) {
        Lesson lesson = Lessons.builtIn(id);
        assertThat(lesson.task()).isNotBlank();
        assertThat(lesson.hints()).hasSizeGreaterThan(1);
        assertThat(lesson.starter()).startsWith("module ").doesNotContain("#", "expect");
    }

    @Test
    void exercisesGetHarderAndHalfOfThemAreBugs() {
        assertThat(Catalogue.exercises().stream().map(Catalogue.Listing::difficulty))
                .isSorted()
                .contains(Difficulty.values());
        assertThat(exercises().filter(id -> id.startsWith("bug-")))
                .hasSize(Catalogue.exercises().size() / 2);
    }

    @Test
    void everyNoteIsInItalianAndGermanToo() {
        assertThat(Lessons.all()).allSatisfy(entry -> {
            Script script = entry.lesson().script();
            assertThat(Caption.all(script, Keyword.TITLE)).hasSize(1);
            assertThat(Stream.of(Keyword.TITLE, Keyword.SAY, Keyword.TASK, Keyword.HINT)
                            .flatMap(keyword -> Caption.all(script, keyword).values().stream()))
                    .allSatisfy(caption -> assertThat(caption.translations()).containsOnlyKeys("it", "de"));
        });
    }

    @Test
    void everyLessonFileIsListedOnce() throws Exception {
        Path folder = Path.of(Catalogue.class.getResource("exercises").toURI()).getParent();
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(Lessons.all().map(entry -> entry.id() + ".lcd"))
                    .doesNotHaveDuplicates()
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".lcd"))
                                    .toList());
        }
    }

    private static String otherRow(String id, int step, int row) {
        Lesson lesson = Lessons.builtIn(id);
        Demonstration shown = lesson.demonstrate();
        return lesson.comparison()
                .orElseThrow()
                .snapshot(shown.timeline(), shown.steps().get(step).moment())
                .rows()
                .get(row - 1)
                .stripTrailing();
    }
}
