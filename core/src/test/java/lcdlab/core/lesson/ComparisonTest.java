package lcdlab.core.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    @Test
    void compareLinesAddUp() {
        Snapshot other =
                other("compare module 20x4\ncompare rom A02\ncompare entry left", "init\ncmd 0x95\ndata 0xB0 'C'");
        assertThat(other.rows().get(2)).startsWith("C° ").hasSize(20);
        assertThat(Lessons.parse("say \"Alone.\"").comparison()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init 8",
                "init 4",
                "cmd 0x38 0x0C",
                "init 4; entry right shift; clear",
                "power on slow; init 4",
                "power on slow; init 8",
                "init 4; power off; print \"x\"; power on; init 8",
                "start mid-byte; nibble cmd 5; bus 4"
            })
    void theEntryModeIsInForceWhateverTheTrafficSets(String lines) {
        Snapshot other = other("compare entry left", lines.replace("; ", "\n") + "\ngoto 1 3\nprint \"abc\"");
        assertThat(other.rows().get(0)).startsWith("cba ");
    }

    @Test
    void bothControllersOfAFortyByFourAreInTheEntryMode() {
        Snapshot other = other("compare entry left", "module 40x4\ninit\nselect both\ncmd 0x81\nprint \"ab\"");
        assertThat(other.rows()).extracting(String::strip).containsExactly("ba", "", "ba", "");
    }

    @Test
    void aByteThatWasLostStaysLost() {
        Snapshot other = other("compare entry left", "init\nclear\npace manual\nprint \"x\"\nwait 2ms\nprint \"y\"");
        assertThat(other.rows().get(0).strip()).isEqualTo("y");
    }

    @Test
    void forcingTheEntryModeThatADemonstrationUsesAnywayChangesNoStep() {
        var same = new Comparison(UnaryOperator.identity(), OptionalInt.of(0x06));
        for (String id : List.of("marquee", "animation", "map-40x4", "busy-flag", "font-5x10")) {
            Demonstration shown = Lessons.builtIn(id).demonstrate();
            for (DemonstrationStep step : shown.steps()) {
                Snapshot other = same.snapshot(shown.timeline(), step.moment());
                assertThat(other.rows())
                        .isEqualTo(shown.timeline().snapshot(step.moment()).rows());
                assertThat(other.time()).isEqualTo(step.moment().time());
            }
        }
    }

    private static Snapshot other(String compare, String traffic) {
        Runner runner = Runner.run(traffic);
        return Lessons.parse(compare + "\nsay \"Both.\"")
                .comparison()
                .orElseThrow()
                .snapshot(runner.timeline(), runner.moment());
    }
}
