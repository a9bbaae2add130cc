package lcdlab.app.cli;

import static lcdlab.app.cli.CliResult.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final String HI = "cmd 0x38 0x0C\nprint \"Hi\"\n";
    private static final String CAPTURES = "../core/src/test/resources/captures/";

    private static final String FIRMWARE = "docs/examples/firmware/";

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @Test
    void plainOutputIsTheScreenThenFindingsAndFailures() {
        CliResult outcome = run("module 8x1\ncmd 0x0C\npace manual\nprint \"ab\"\nexpect ac 2", "-");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out().lines()).hasSize(5).startsWith("+--------+", "|        |", "+--------+");
        assertThat(outcome.out())
                .contains(
                        "-:4: error: 'a' (0x61) lost",
                        "2 times",
                        "-:5: error: expectation failed: AC: expected 0x02, found 0x00");
    }

    @Test
    void jsonHasTheFieldsOfTheContract() {
        JsonObject json =
                run(HI + "cmd 0xFF\nexpect ac 9", "-", "--json").json().get(0);

        assertThat(json.keySet()).contains("file", "module", "timeNs", "ac", "rows", "codes", "findings", "failures");
        assertThat(json.getAsJsonArray("codes").get(0).toString()).startsWith("[72,105,32,");
        assertThat(json.getAsJsonArray("findings").get(0).toString())
                .contains("\"code\":\"invalid-address\"", "\"level\":\"warning\"", "\"line\":3");
        assertThat(json.getAsJsonArray("failures").get(0).toString()).contains("\"line\":4");
    }

    @Test
    void firmwareRunsForTwoSecondsAndNamesItsBoard() {
        JsonObject json = run("", FIRMWARE + "uno.elf", "--json").json().get(0);
        assertThat(json.get("timeNs").getAsLong()).isEqualTo(2_000_000_000L);
        assertThat(json.get("mcu").getAsString()).isEqualTo("atmega328p");
        assertThat(json.get("serial").getAsString()).isEqualTo("Ready\r\n");
        assertThat(json.get("map").getAsString()).isEqualTo("RS=PB4,E=PB3,D4=PD5,D5=PD4,D6=PD3,D7=PD2");
        assertThat(run("", FIRMWARE + "uno.elf", "--json", "--at", "20ms").firstRow())
                .isEmpty();
    }

    @Test
    void aFaultInFirmwareHasItsSourceLineOrItsAddress() {
        JsonObject elf = run("", FIRMWARE + "uno.elf", "--json", "--explain", "--mcu-clock", "32MHz")
                .json()
                .get(0);
        assertThat(elf.getAsJsonArray("findings").get(0).toString())
                .contains("\"line\":0", "\"source\":\"uno.c:24\"", "\"function\":\"send_nibble\"");
        assertThat(elf.getAsJsonArray("diagnoses").get(0).toString())
                .contains("wrong-clock", "\"source\":\"uno.c:24\"");
        assertThat(run("", FIRMWARE + "pic-lab-board.hex", "--mcu", "pic16f876", "--mcu-clock", "20MHz")
                        .out())
                .contains("In the program: address 0x00");
    }

    @Test
    void firmwareThatHangsOrIsDamagedDoesNotStopAClass() throws IOException {
        CliResult outcome = run(
                "",
                file("spins.hex", ":02000000FFCF30\n:00000001FF\n"),
                file("crashes.hex", ":0400000000E009957E\n:00000001FF\n"),
                file("cut.hex", ":02000000FFCF31\n"),
                FIRMWARE + "pic-lab-board.hex",
                "--check",
                file("task.lcd", "expect row 1 \"Hello, PIC!\""));
        assertThat(outcome.out().lines().map(line -> line.substring(0, 5)))
                .containsExactly("FAIL ", "FAIL ", "ERROR", "PASS ", "1 of ");
    }

    @Test
    void strictFailsOnAWarningButNotOnAHint() {
        assertThat(run(HI + "cmd 0xFF", "-").status()).isZero();
        assertThat(run(HI + "cmd 0xFF", "-", "--strict").status()).isEqualTo(1);
        assertThat(run(HI + "data 1", "-", "--strict").status()).isZero();
    }

    @Test
    void anUnusableFileIsReportedAndTheOthersStillRun() throws IOException {
        CliResult outcome =
                run("", file("bad.lcd", "cmd zz"), "missing.lcd", folder.toString(), file("good.lcd", HI), "--json");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.json()).extracting(json -> json.has("error")).containsExactly(true, true, true, false);
        assertThat(outcome.json().get(0).get("error").getAsString()).contains("bad.lcd:1:5: 'zz'");
    }

    @ParameterizedTest
    @CsvSource({
        "--module=16x3, --module: '16x3'",
        "--clock=fast, --clock: 'fast'",
        "--at=soon, --at: 'soon'",
        "--map=XY=1, --map:",
        "--rom=A01, Did you mean",
        "--jsno, Did you mean '--json'?",
        "--export=a.doc, 'doc'"
    })
    void aBadOptionIsNamed(String option, String message) {
        CliResult outcome = run(HI, "-", option);

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message.strip()).doesNotContain("Exception");
    }

    @Test
    void optionsOverrideTheSetUp() {
        CliResult outcome =
                run("module 16x2\ninit\nprint \"é\"\nexpect row 4", "-", "--json", "--module", "20x4", "--rom", "a02");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.firstRow()).isEqualTo("é");
    }

    @Test
    void atStopsInTheMiddleOfAStatement() {
        CliResult outcome = run(HI + "expect ac 9", "-", "--json", "--at", "10.1ms");

        assertThat(outcome.status()).isZero();
        assertThat(outcome.firstRow()).isEqualTo("H");
        assertThat(outcome.json().get(0).get("timeNs").getAsLong()).isEqualTo(10_100_000);
    }

    @Test
    void lenientStillReportsAndExecutesTheBytes() {
        CliResult outcome = run("", CAPTURES + "verilog-short-wait.vcd", "--json", "--lenient");

        assertThat(outcome.out()).contains("busy-violation", "FPGA hello");
    }

    @Test
    void aCaptureComesThroughStandardInputWithItsMap() throws IOException {
        String capture = Files.readString(Path.of(CAPTURES + "pic-port.vcd"));

        CliResult outcome = run(
                capture,
                "-",
                "--json",
                "--map",
                "RS=PORTB[4],E=PORTB[5],D4=PORTB[0],D5=PORTB[1],D6=PORTB[2],D7=PORTB[3]");

        assertThat(outcome.firstRow()).isEqualTo("PIC LAB");
    }

    @Test
    void explainGivesTheCauseOrSaysThatNothingIsWrong() throws IOException {
        String swapped = Files.readString(Path.of(CAPTURES + "arduino-4bit.vcd"))
                .replace(" RS ", " X ")
                .replace(" E ", " RS ")
                .replace(" X ", " E ");

        assertThat(run("cmd 0x38\nprint \"a\"", "-", "--explain").out()).contains("[display-off]");
        assertThat(run(HI, "-", "--explain").out()).contains("Nothing wrong");
        assertThat(run(swapped, "-", "--explain").out()).contains("[swapped-wires]");
    }

    @Test
    void aClassIsMarkedByTheTasksModuleAndExpectationsAlone() throws IOException {
        CliResult outcome = run(
                "",
                file("good.lcd", HI + "expect row 1 \"wrong\""),
                file("own-module.lcd", "module 20x4\ncmd 0x38 0x0C 0x94\nprint \"Hi\"\nexpect row 3 \"Hi\""),
                file("lenient.lcd", "lenient on\nstart 8-bit\npace manual\nprint \"Hi\""),
                file("endless.lcd", "repeat 999999999\ncmd 1\nend"),
                "--check",
                file("task.lcd", "module 16x2\nexpect row 1 \"Hi\""));

        assertThat(outcome.out().lines().map(line -> line.substring(0, 5).strip()))
                .containsExactly("PASS", "FAIL", "FAIL", "ERROR", "1 of");
        assertThat(outcome.out()).contains("1 of 4 passed, 2 failed, 1 unusable");
        assertThat(outcome.status()).isEqualTo(2);
    }

    @Test
    void aCheckWithoutSetUpMeansTheDefaultModule() throws IOException {
        String check = file("check.lcd", "expect row 1 \"12345678\"");

        assertThat(run("module 8x2\ninit\nprint \"123456789\"", "-", "--check", check)
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aCheckThatTheDefaultModuleCannotMeetRunsOnTheFilesOwn() throws IOException {
        String check = file("check.lcd", "goto 3 1\nprint \"!\"\nexpect row 3 \"!\"");

        assertThat(run("module 20x4\ninit 4", "-", "--check", check).status()).isZero();
        assertThat(run("init 4", "-", "--check", check).status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.lcd", "out.vcd"})
    void anExportedCaptureRunsToTheSameScreen(String name) {
        String exported = folder.resolve(name).toString();

        CliResult original = run("", CAPTURES + "arduino-4bit.vcd", "--json", "--export", exported);

        assertThat(run("", exported, "--json").json().get(0).get("codes"))
                .isEqualTo(original.json().get(0).get("codes"));
    }

    @Test
    void eachFileGetsItsOwnPicture() throws IOException {
        run(
                "",
                file("a.lcd", HI),
                file("b.lcd", "module 20x4"),
                "--png",
                folder.resolve("shot.png").toString());

        assertThat(ImageIO.read(folder.resolve("shot-2.png").toFile()).getHeight())
                .isGreaterThan(
                        ImageIO.read(folder.resolve("shot-1.png").toFile()).getHeight());
    }
}
