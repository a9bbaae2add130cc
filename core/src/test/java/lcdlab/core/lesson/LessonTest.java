package lcdlab.core.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Failure;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.script.Statement;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LessonTest {
    private static final String EXERCISE = """
            title "Greeting"
            title it "Saluto"
            task "Write Hi."
            hint "First."
            hint de "Erstens."
            hint "Second."
            module 16x4

            # Carry on from here.
            init

            goal
              expect row 3 "Hi"
              expect clean
            end

            # Row 3 is at 0x10.
            solution
              init
              repeat 1
                cmd 0x90
              end
              print "Hi"
            end
            """;

    @Test
    void anOrdinaryScriptIsNoLesson() {
        assertThat(Lesson.of(Script.parse(Source.of("title \"Notes\"\ninit\nexpect clean"))))
                .isEmpty();
    }

    @Test
    void aLessonWithoutATitleIsNamedAfterItsFile() {
        Script script = Script.parse(new Source("lab/week 1.lcd", "say \"Look.\"", null));
        assertThat(Lesson.of(script).orElseThrow().title()).isEqualTo("week 1.lcd");
    }

    @Test
    void wordingFollowsTheLanguageAtTheTimeOfTheCallAndFallsBack() {
        Lesson lesson = Lessons.parse(EXERCISE);
        assertThat(Lessons.in("it-CH", lesson::title)).isEqualTo("Saluto");
        assertThat(Lessons.in("de", lesson::title)).isEqualTo("Greeting");
        assertThat(Lessons.in("de", lesson::hints)).containsExactly("Erstens.", "Second.");
    }

    @Test
    void aLessonWrittenOnlyInTaggedItalianStillHasAllItsSteps() {
        assertThat(Lessons.parse("say it \"Uno\"\ninit\nsay it \"Due\"")
                        .demonstrate()
                        .steps())
                .extracting(step -> step.caption().text())
                .containsExactly("Uno", "Due");
    }

    @Test
    void aStepShowsTheChipAtRestAfterTheStatementsThatFollowItsCaption() {
        Demonstration shown = Lessons.parse("""
                init
                print "a"
                say "One"
                say it "Uno"
                print "b"
                repeat 2
                  say "Again"
                  print "c"
                end
                """).demonstrate();
        List<Snapshot> seen = shown.steps().stream()
                .map(step -> shown.timeline().snapshot(step.moment()))
                .toList();
        assertThat(seen).extracting(each -> each.rows().get(0).strip()).containsExactly("ab", "abc", "abcc");
        assertThat(seen).noneMatch(each -> each.controllers().get(0).busy());
    }

    @Test
    void aStepWithManualPaceCanShowTheChipBusy() {
        Demonstration shown = Lessons.builtIn("busy-flag").demonstrate();
        assertThat(shown.steps().subList(0, 3))
                .extracting(step -> shown.timeline()
                        .snapshot(step.moment())
                        .controllers()
                        .get(0)
                        .busy())
                .containsExactly(true, true, false);
    }

    @Test
    void tooManyStepsAreCappedAndTheLastStillShowsTheEnd() {
        Demonstration shown = Lessons.parse("repeat 5000\nsay \"Round\"\ncmd 0x18\nend\nsay \"Over\"\nclear")
                .demonstrate();
        assertThat(shown.steps()).hasSize(Demonstration.MOST_STEPS);
        assertThat(shown.steps())
                .last()
                .isEqualTo(
                        new DemonstrationStep(shown.timeline().end(), new Caption("Over", Map.of()), Optional.empty()));
    }

    @Test
    void theDiagramStaysFromTheStepThatAsksForItUntilItIsSwitchedOff() {
        Lesson lesson = Lessons.parse("say \"a\"\nsay \"b\"\ndiagram on 2 3\nsay \"c\"\nsay \"d\"\ndiagram off");
        var wish = Optional.of(new Statement.Diagram(3, true, Optional.of(new Cell(2, 3))));

        assertThat(lesson.demonstrate().steps())
                .map(DemonstrationStep::diagram)
                .containsExactly(Optional.empty(), wish, wish, Optional.empty());
    }

    @Test
    void theDiagramCannotFollowACellThatTheModuleLacks() {
        assertThatThrownBy(() -> Lessons.parse("say \"a\"\ndiagram on 3 1")).hasMessageContaining("row");
    }

    @Test
    void theStarterKeepsOnlyWhatIsMeantForTheStudent() {
        assertThat(Lessons.parse(EXERCISE).starter()).isEqualTo("module 16x4\n\n# Carry on from here.\ninit\n");
    }

    @Test
    void theSolutionComesWithTheSetUp() {
        assertThat(Lessons.parse(EXERCISE).solution())
                .contains("module 16x4\n\ninit\nrepeat 1\n  cmd 0x90\nend\nprint \"Hi\"\n");
        assertThat(Lessons.parse("task \"Think.\"").solution()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module 20x4; init; goto 3 1; print \"Hi\"",
                "module 16x4; clock 1MHz; init; goto 3 1; print \"Hi\"",
                "module 16x4; lenient on; init; goto 3 1; pace manual; print \"Hi\"",
                "module 16x4; start 8-bit; goto 3 1; print \"Hi\""
            })
    void workThatLooksRightOnlyOnAnotherSetUpDoesNotPass(String lines) {
        String work = lines.replace("; ", "\n");
        assertThat(Runner.run(work + "\nexpect row 3 \"Hi\"").failures()).isEmpty();
        assertThat(Lessons.judge(Lessons.parse(EXERCISE), work)).isNotEmpty();
    }

    @Test
    void workIsJudgedAtTheMomentGivenAndOnAnyGlass() {
        Timeline work = Runner.run("module 16x4\nglass blue\ninit\ngoto 3 1\nprint \"Hi\"\nwait 1s\nclear")
                .timeline();
        Lesson lesson = Lessons.parse(EXERCISE);
        assertThat(lesson.judge(work, work.at(Units.SECOND))).isEmpty();
        assertThat(lesson.judge(work, work.end()))
                .extracting(Failure::message)
                .containsExactly("row 3: expected \"Hi\", found \"\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"task \"Do it.\"", "goal\nend", "goal\ninit\nrepeat 0\nexpect clean\nend\nend"})
    void aGoalThatChecksNothingIsNeverSolved(String text) {
        assertThat(Lessons.judge(Lessons.parse(text), "init"))
                .singleElement()
                .satisfies(failure -> assertThat(failure.message()).contains("at least one expect"));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 8})
    void aGoalCanAskWhatTheStudentLastRead(int width) {
        Lesson lesson = Lessons.parse("goal\nexpect read 'b'\nend");
        String work = "init " + width + "\nprint \"ab\"\nhome\nread data\n";
        assertThat(Lessons.judge(lesson, work)).isNotEmpty();
        assertThat(Lessons.judge(lesson, work + "read data\nhome")).isEmpty();
    }
}
