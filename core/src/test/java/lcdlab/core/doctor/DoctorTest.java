package lcdlab.core.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import lcdlab.core.doctor.cause.Cause;
import lcdlab.core.doctor.cause.Diagnosis;
import lcdlab.core.finding.FindingCode;
import lcdlab.core.module.Cell;
import lcdlab.core.module.Geometry;
import lcdlab.core.script.Runner;
import lcdlab.core.script.Script;
import lcdlab.core.script.Source;
import lcdlab.core.timeline.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoctorTest {
    private static final String LOSES_H = "init|clear|pace manual|print \"H\"|pace auto|print \"ello\"";
    private static final String TICKS = "|repeat 20000|goto 2 1|print \"12:00\"|end";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "init",
                "init 4|print \"Hi\"|clear",
                "start 4-bit|bus 4|print \"Hi\"",
                "module 16x1|init|print \"Hi\"",
                "module 40x4|init 4|goto 3 1|print \"Hi\"",
                "glass grey|backlight 0%|contrast 4V|init",
                "backlight 0%|init|print \"green can be read\"|shift left",
                "init|print \"a marquee that is longer than a row\"|shift left 7",
                "init|print \"a marquee that is longer than a row\"|shift left 40",
                "init|cmd 0x90 0x07|print \"ticker\"",
                "start 8-bit|print \"I \" 0 \" Arduino\" 1",
                "start 4-bit|bus 4|print \"Hi\" 0",
                "start 8-bit|glyph 0 1 2 3 4 5 6 7 8|data 0 1 2",
                "init|print \"a marquee that is longer than a row\"|shift left 7|home|goto 2 1|print \"x\"",
                "init|print \"Title\"|shift left 4|cmd 0x90|print \"seen\"|home",
                "init|cmd 0x90 0x07|print \"ticker\"|cmd 0x06|home|print \"Title\"",
                "init|cmd 0x90|repeat 40|print \"x\"|shift left|end|cmd 0x90|print \"x\"",
                "module 16x4|init|goto 1 7|print \"Menu\"|goto 2 5|print \"a\"|goto 3 5|print \"b\"|goto 4 5|print \"c\"",
                "init|print \"Total:¥500 net\"",
                "start 8-bit|print \"21\" 1 \"C\"",
                "init|print \"padded                    \"",
                "init|print \"exactly sixteen!\" 13 10",
                "init|cmd 0x04 0x8F|print \"right to left\"",
                "init|print \"テスト ツール ネコ\"",
                "init 4|print \"コンニチハ テキ\"",
                "init|print \"¥100 or 200 ¥\"",
                "rom A02|init|print \"C:\\\\ äöü 21°C\"",
                "init|print \"21°C 5µF 3Ω ä\"",
                "init|glyph 0 1 2 3 4 5 6 7 8|print \"Hi\" 0 8",
                "init|data 0|cmd 0x40|data 0xFF 0x1F 0x0F 0x1F 0x0F 0x1F 0xFF 0",
                "init|cmd 0x0F 0xCF|cmd 0x8F|print \"o\"|home|print \"ooo??__\" 0xFF 0xFF",
                "module 20x4|init|print \"aaaaaaaaaaaaaaaaaaaa\"|goto 2 1|print \"bbbbbbbbbbbbbbbbbbbb\"|goto 3 1|print \"c\"",
                "module 16x4|init|goto 3 1|print \"T = \"|goto 3 5|print \"21\"",
                "module 16x4|init|goto 1 6|print \"Menu\"|goto 3 5|print \"Settings\"",
                "init 4|pace manual|wait 1ms|print \"H\"|repeat 20|read status|end|print \"i\"|read status",
                "init|print \"abc\"|home|read data|read data",
                "init|data 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
                "init|clear|pace manual|cmd 0x06 0x80|pace auto|print \"the same anyway\"",
            })
    void aDisplayThatIsUsedWellIsHealthy(String script) {
        assertThat(Visits.examine(script)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LOSES_H + "|clear",
                LOSES_H + "|home|print \"Hello\"",
                LOSES_H + "|home|print \"Hello\"" + TICKS,
                LOSES_H + "|power off|power on|init" + TICKS,
                "pace manual|cmd 0x38 0x0C|init",
                "power on slow|init 4|print \"Hi\"",
                "init 4|nibble data 4|print \"Hello\"|init|print \"Hi\"",
                "init|print \"21\\xC2\\xB0C\"|home|print \"21°C \"",
                "init|print \"far too long for one row\"|home|print \"sixteen of these\"",
                "init|cmd 0x40|data 1 2 3 4 5 6 7 8|print \"Hi\"|home|print \"Hi\"",
                "init|cmd \"Hi\"|home|print \"Hi\"",
                "init|data 0|glyph 0 1 2 3 4 5 6 7 8",
                "module 20x4|init|print \"twenty characters + more\"|goto 3 1|print \"three\"",
            })
    void aFaultThatHasBeenPutRightIsNoCause(String script) {
        assertThat(Visits.examine(script)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("lcdlab.core.script.ConformanceTest#scripts")
    void aCleanConformanceScriptRaisesNoFalseAlarm(Path file) {
        Source source = Source.read(file);
        List<Diagnosis> found =
                Visits.examine(new Runner(Script.parse(source)).finish().timeline());
        boolean writesNothing = !source.text().contains("cmd");
        if (writesNothing) {
            assertThat(found).extracting(Diagnosis::cause).containsExactly(Cause.NEVER_INITIALISED);
        } else if (source.text().contains("expect clean")) {
            assertThat(found).isEmpty();
        } else {
            assertThat(found).hasSizeLessThanOrEqualTo(2);
        }
    }

    @Test
    void theJumpGoesToTheStrayPulse() {
        String upToIt = "init 4|print \"Test\"|nibble data 7";

        assertThat(Visits.examine(upToIt + "|print \"Hello\"").get(0).position())
                .hasValue(Visits.run(upToIt).size());
    }

    /** Like LiquidCrystal, this driver waits as long after either nibble, so its timing gives nothing away. */
    @Test
    void aLostNibbleIsTracedToItsByteWhereverInTheTextItFalls() {
        String text = "Temperature 21";
        for (int lost = 0; lost < text.length() - 3; lost++) {
            var script = new StringBuilder("init 4|wait 1ms|pace manual");
            int orphan = 0;
            for (int i = 0; i < text.length(); i++) {
                script.append("|wait 100us|nibble data ").append(text.charAt(i) >> 4);
                if (i == lost) {
                    orphan = Visits.run(script.toString()).size();
                } else {
                    script.append("|wait 100us|nibble data ").append(text.charAt(i) & 0xF);
                }
            }
            List<Diagnosis> found = Visits.examine(script.toString());

            assertThat(found).extracting(Diagnosis::cause).containsExactly(Cause.NIBBLES_OUT_OF_STEP);
            // Either pairing can spell text for a letter or two.
            assertThat(found.get(0).position().orElseThrow()).isCloseTo(orphan, within(18));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"init 4", "start 4-bit|bus 4"})
    void aStrayPulseAmongEvenlySpacedOnesIsFoundFromTheTextAlone(String start) {
        String upToIt = start + "|wait 1ms|pace manual" + evenly("Hello there") + "|wait 100us|nibble data 4";

        assertThat(Visits.examine(upToIt + evenly("world")))
                .extracting(Diagnosis::cause, Diagnosis::position)
                .containsExactly(tuple(
                        Cause.NIBBLES_OUT_OF_STEP,
                        OptionalInt.of(Visits.run(upToIt).size())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"[########]", "!\"#$%&'()*", "3.666667 kWh", "setCursor(R&D)", "it's #1: $5 & up"})
    void unusualTextIsNotTakenForASlipBetweenItsNibbles(String text) {
        String start = "init 4|wait 1ms|pace manual";
        Timeline timeline = Visits.run(start + evenly(text));

        for (int position = Visits.run(start).size(); position <= timeline.size(); position++) {
            assertThat(Visits.at(timeline, timeline.after(position)))
                    .extracting(Diagnosis::cause)
                    .isSubsetOf(Cause.HALF_BYTE);
        }
    }

    @Test
    void aPowerCycleLongAgoStillEmptiedCgram() {
        assertThat(Visits.examine("start 8-bit|power off|power on|init|print \"n=\" 7" + TICKS))
                .extracting(Diagnosis::cause)
                .containsExactly(Cause.NUMBER_FOR_DIGIT);
    }

    @Test
    void bothLowerRowsAtTheOffsetsOfA20x4OutweighAnIndentedTitle() {
        assertThat(Visits.examine(
                        "module 16x4|init|goto 1 3|print \"Title\"|cmd 0x94|print \"3\"|cmd 0xD4|print \"4\""))
                .extracting(Diagnosis::cause)
                .containsExactly(Cause.ROW_OFFSETS);
    }

    @Test
    void itAnswersForAMomentInThePast() {
        Timeline timeline = Visits.run("init|display off|display on");
        int off = Visits.run("init|display off").size();

        assertThat(Visits.at(timeline, timeline.after(off)))
                .extracting(Diagnosis::cause, Diagnosis::position)
                .containsExactly(tuple(Cause.DISPLAY_OFF, OptionalInt.of(off)));
    }

    @Test
    void steppingThroughGoodTrafficShowsNothingWorseThanHalfAByte() {
        Timeline timeline = Visits.run("init 4|print \"Hello, world\"|goto 2 1|read status|print \"21°C 100%\"");

        for (int position = Visits.run("init 4").size(); position <= timeline.size(); position++) {
            assertThat(Visits.at(timeline, timeline.after(position)))
                    .extracting(Diagnosis::cause)
                    .isSubsetOf(Cause.HALF_BYTE);
        }
    }

    @Test
    void anOldFaultThatStillShowsIsFoundBehindMuchTraffic() {
        assertThat(Visits.examine(LOSES_H + TICKS)).extracting(Diagnosis::cause).containsExactly(Cause.LOST_WHILE_BUSY);
        assertThat(Visits.examine("init|print 0xC2 0xB0" + TICKS).get(0).position())
                .hasValue(Visits.run("init|print 0xC2").size());
    }

    @Test
    void nothingWrongIsNotSaidWhileAWarningStandsOrTheTextDiffers() {
        assertThat(Visits.ask("init|print \"Hi\"").summary()).startsWith("Nothing wrong");
        assertThat(Visits.ask("init|print \"Hi\"|read data").summary())
                .doesNotContain("Nothing wrong")
                .contains("breaks a rule", "say what you expected");
        assertThat(Visits.ask("init|print \"Cats\"|expect row 1 \"Bird\"").summary())
                .doesNotContain("Nothing wrong")
                .contains("row 1, column 1, where you expected 'B'", "The program wrote it");
    }

    @Test
    void aGuessSaysThatItIsOne() {
        Diagnosis guess = Visits.examine("init|print \"a marquee that is longer than a row\"")
                .get(0);
        assertThat(guess.certain()).isFalse();
        assertThat(guess.explanation()).contains("If you did not mean this, stop after column 16");
    }

    @Test
    void aFindingThatACauseAccountsForIsNotListedAgain() {
        assertThat(Visits.ask(LOSES_H + "|read data").otherFindings())
                .extracting(group -> group.finding().code())
                .containsExactly(FindingCode.STALE_READ);
    }

    @Test
    void aDriverThatIsStoppedBetweenTwoNibblesIsNotAccusedUntilItHasWaitedLong() {
        String stopped = "init 4|wait 1ms|pace manual" + evenly("hello, world") + "|wait 100us|nibble data 2|wait ";
        assertThat(Visits.examine(stopped + "60us")).isEmpty();
        assertThat(Visits.examine(stopped + "1s"))
                .extracting(Diagnosis::cause, Diagnosis::certain)
                .containsExactly(tuple(Cause.HALF_BYTE, true));
    }

    @Test
    void aCellExplainsItself() {
        Timeline timeline = Visits.run("init|print \"Hi\"|shift left");
        assertThat(CellExplanation.of(timeline, timeline.end(), new Cell(1, 1)).text())
                .contains("address 0x01, because the display is shifted", "0x69", "'i'", "wrote it at");
        assertThat(CellExplanation.of(timeline, timeline.end(), new Cell(2, 1)).text())
                .contains("Clear display put it there");
    }

    @Test
    void separateMistakesComeWorstFirst() {
        assertThat(Visits.examine("contrast 1V|cmd 0x38|print \"n=\" 7"))
                .extracting(Diagnosis::cause)
                .containsExactly(Cause.CONTRAST_LOW, Cause.DISPLAY_OFF, Cause.NUMBER_FOR_DIGIT);
    }

    @Test
    void aGlanceSeesWhatKeepsTheGlassEmpty() {
        assertThat(glance("wait 1s")).contains(Cause.NEVER_INITIALISED);
        assertThat(glance("power off")).contains(Cause.NO_POWER);
        assertThat(glance("contrast 1V")).contains(Cause.CONTRAST_LOW);
        assertThat(glance("cmd 0x38")).contains(Cause.DISPLAY_OFF);
        assertThat(glance("init|data 7")).isEmpty();
    }

    @Test
    void randomTrafficGetsAnAnswerWhoseRemediesCanBeApplied() {
        var random = new Random(3);
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 300); round++) {
            String script = randomScript(random);
            Timeline timeline = Visits.run(script);
            assertThatCode(() -> {
                        for (Diagnosis found : Visits.examine(timeline)) {
                            assertThat(found.position().orElse(0)).isBetween(0, timeline.size());
                            found.remedy().ifPresent(remedy -> Visits.examine(Visits.apply(timeline, remedy)));
                        }
                        Visits.at(timeline, timeline.after(random.nextInt(timeline.size() + 1)));
                    })
                    .as(script)
                    .doesNotThrowAnyException();
        }
    }

    /** Text in nibbles whose timing does not show which belong together. */
    private static String evenly(String text) {
        var script = new StringBuilder();
        text.chars()
                .forEach(code -> script.append("|wait 100us|nibble data ")
                        .append(code >> 4)
                        .append("|wait 100us|nibble data ")
                        .append(code & 0xF));
        return script.toString();
    }

    private static String randomScript(Random random) {
        List<String> statements = List.of(
                "init 4",
                "init 8",
                "cmd #",
                "cmd #",
                "data #",
                "data # # #",
                "print \"Hello, world 0123456789\"",
                "nibble data 4",
                "bus 4",
                "bus 8",
                "pace manual",
                "pace auto",
                "wait 1ms",
                "read data",
                "read status",
                "pins E=1",
                "pins E=0",
                "pins RW=1 DB=#",
                "i2c #",
                "power on slow",
                "power off|power on",
                "shift left 9");
        var script = new StringBuilder("module " + Geometry.values()[random.nextInt(Geometry.values().length)].id());
        script.append(random.nextInt(4) == 0 ? "" : "|init");
        for (int i = random.nextInt(12); i > 0; i--) {
            script.append('|').append(statements.get(random.nextInt(statements.size())));
        }
        return Pattern.compile("#").matcher(script).replaceAll(hash -> String.valueOf(random.nextInt(256)));
    }

    private static Optional<Cause> glance(String script) {
        Timeline timeline = Visits.run(script);
        return Doctor.glance(timeline.snapshot(timeline.end())).map(Diagnosis::cause);
    }
}
