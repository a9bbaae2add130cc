package lcdlab.core.chip;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import lcdlab.core.driver.Host;
import lcdlab.core.driver.Routines;
import lcdlab.core.module.Geometry;
import lcdlab.core.module.LcdModule;
import lcdlab.core.module.Setup;
import lcdlab.core.module.Snapshot;
import lcdlab.core.script.Runner;
import lcdlab.core.timeline.Timeline;
import lcdlab.core.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the conformance scripts leave unsaid: choices, edges of limits, and findings that must not be raised. */
class ChipTest {
    private static final String FOUR_BIT = "init 4\n";

    private static List<String> findings(String script) {
        Runner runner = Runner.run(script);
        assertThat(runner.failures()).isEmpty();
        Timeline timeline = runner.timeline();
        return timeline.findings(timeline.size()).stream()
                .map(group -> group.finding().code().id())
                .toList();
    }

    @Test
    void aByteIsLostIfOnlyItsFirstHalfCameWhileBusy() {
        assertThat(findings(FOUR_BIT + """
                pace manual
                nibble data 4
                wait 1ms
                nibble data 1
                pace auto
                print "B"
                expect row 1 "B"
                """)).containsExactly("busy-violation");
    }

    @Test
    void lenientReportsAnEarlyByteAndStillExecutesIt() {
        assertThat(findings("lenient on\ninit\npace manual\nprint \"ab\"\nexpect row 1 \"ab\""))
                .containsExactly("busy-violation");
    }

    @Test
    void aDataReadWhileBusyIsLostAndLeavesAcAlone() {
        assertThat(findings("init\ncmd 0x85\npace manual\nread data\nexpect ac 5"))
                .containsExactly("busy-violation");
    }

    @ParameterizedTest
    @CsvSource({"5V, 230ns, false", "5V, 229ns, true", "3V, 450ns, false", "3V, 449ns, true", "3.3V, 449ns, true"})
    void thePulseWidthIsJudgedToTheNanosecond(String supply, String width, boolean tooShort) {
        String script = "supply " + supply + "\nwait 20ms\npins E=1\nwait " + width + "\npins E=0";
        assertThat(findings(script)).isEqualTo(tooShort ? List.of("pulse-width") : List.of());
    }

    @Test
    void twoQuickPulsesMissTheCycleTime() {
        assertThat(findings("wait 20ms\nrepeat 2\npins E=1\nwait 300ns\npins E=0\nwait 100ns\nend"))
                .containsExactly("cycle-time");
    }

    @ParameterizedTest
    @CsvSource({"100ns, true", "130ns, true", "131ns, false", "1us, false"})
    void aFaultIsReportedOnlyWhenItIsCertainAtTheResolution(String resolution, boolean certain) {
        String script = "resolution " + resolution + "\nwait 20ms\npins E=1\nwait 100ns\npins E=0";
        assertThat(findings(script)).hasSize(certain ? 1 : 0);
    }

    @Test
    void theUnusedDataLinesMayMoveFreelyInFourBitMode() {
        assertThat(findings(FOUR_BIT + "wait 1ms\npins E=1\nwait 1us\npins E=0 DB0=0"))
                .isEmpty();
    }

    @Test
    void countingDownFromTheHoleReachesTheEndOfTheFirstLine() {
        assertThat(findings("init\ncmd 0xB0 0x10\nexpect ac 0x27\ncmd 0xE8\nexpect ac 0"))
                .containsExactly("invalid-address", "invalid-address");
    }

    @Test
    void anAddressThatExistsForBothValuesOfNKeepsItsByte() {
        assertThat(findings("cmd 0x0C 0xC0\nprint \"hi\"\ncmd 0x38 0x38\nexpect row 2 \"hi\""))
                .containsExactly("off-screen-write");
    }

    @Test
    void theLastRowsOfATallFontAppearAtTheTopOfTheRowBelow() {
        assertThat(
                        findings(
                                "cmd 0x34 0x0E\ndata 0xE4\ncmd 0x80\nexpect dots 2 1 0x10 0x10 0x1F 0 0 0 0 0\nexpect row 2 \"\""))
                .isEmpty();
    }

    @Test
    void pollingBetweenTwoFunctionSetsDoesNotMakeTheSecondLate() {
        assertThat(findings("init\ncmd 0x30\nread status\ncmd 0x38 0x0C")).isEmpty();
    }

    @Test
    void initialisingAChipThatIsAlreadyInFourBitModeIsClean() {
        assertThat(findings("start 4-bit\ninit 8\nprint \"a\"\nexpect row 1 \"a\""))
                .isEmpty();
    }

    @Test
    void anUnwrittenGlyphAndAHiddenCellGetHints() {
        assertThat(findings("init\ndata 3\ncmd 0x90\nprint \"x\"\nexpect clean"))
                .containsExactly("undefined-glyph", "off-screen-write");
    }

    @Test
    void aGlyphMayHaveBeenDefinedBeforeACaptureBegan() {
        assertThat(findings("start 8-bit\ndata 3")).isEmpty();
    }

    @Test
    void aSlowPowerUpLeavesTheSameJunkEveryTime() {
        Snapshot junk = Runner.run("power on slow").host().snapshot();

        assertThat(junk.controllers())
                .isEqualTo(Runner.run("wait 1s\npower off\npower on slow")
                        .host()
                        .snapshot()
                        .controllers());
        assertThat(junk.rows().get(0)).isNotBlank();
        assertThat(junk.controllers().get(0).pendingNibble()).isPresent();
    }

    @Test
    void theChipDrivesTheBusOnlyWhileEAndRwAreHigh() {
        String read = "init\ncmd 0x85\nwait 1ms\npins RW=1 DB=0xAA\nwait 1us\npins E=1\n";

        assertThat(Runner.run(read).host().snapshot().pins() & Pins.DB).isEqualTo(0x05);
        assertThat(Runner.run(read + "wait 1us\npins E=0").host().snapshot().pins() & Pins.DB)
                .isEqualTo(0xAA);
    }

    @Test
    void theBlinkFollowsTheClock() {
        assertThat(Chip.DEFAULT.blinkTime() / Units.MILLISECOND).isEqualTo(379);
        assertThat(Chip.DEFAULT.withClock(250_000).blinkTime()).isEqualTo(409_600_000);
    }

    @Test
    void aCleanTransferAllocatesNothing() {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        var host = new Host(new LcdModule(Setup.DEFAULT.with(Geometry.M40X2), Observer.NONE), 0);
        Routines.init(host);
        host.data('a');
        host.transfer(Access.READ_STATUS, 0);
        int rounds = 50_000;

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < rounds; i++) {
            host.data('a');
            host.command(0x80 | (i & 0x1F));
            host.transfer(Access.READ_STATUS, 0);
        }

        assertThat((threads.getCurrentThreadAllocatedBytes() - before) / rounds).isZero();
    }
}
