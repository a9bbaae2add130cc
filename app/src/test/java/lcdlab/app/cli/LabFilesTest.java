package lcdlab.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a lab's instruments and simulators save, through the command line. The folder's README explains each key. */
class LabFilesTest {
    private static final Path FOLDER = Path.of("../core/src/test/resources/captures/labs");

    record Case(String file, List<String> args, List<String> rows, String raises, Integer exit, String says) {
        @Override
        public String toString() {
            return file + (args == null ? "" : " " + args);
        }
    }

    static Stream<Case> cases() throws IOException {
        return Stream.of(new Gson().fromJson(Files.readString(FOLDER.resolve("expected.json")), Case[].class));
    }

    private static CliResult run(String file, List<String> args) {
        return CliResult.run(
                "",
                Stream.concat(Stream.of(FOLDER.resolve(file).toString(), "--explain", "--json"), args.stream())
                        .toArray(String[]::new));
    }

    private static List<String> problems(CliResult result) {
        return result.json().get(0).getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> !finding.get("level").getAsString().equals("hint"))
                .map(finding -> finding.get("code").getAsString())
                .toList();
    }

    /** The notes, the diagnoses and the error. They leave out the file's name, which often has the expected word in it. */
    private static String said(CliResult result, String file) {
        JsonObject json = result.json().get(0);
        return Stream.of("notes", "diagnoses", "error")
                .filter(json::has)
                .map(key -> json.get(key).toString().replace(file, ""))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void itGivesTheExpectedResult(Case each) {
        CliResult result = run(each.file, Objects.requireNonNullElse(each.args, List.of()));

        if (each.exit != null) {
            assertThat(result.status()).isEqualTo(each.exit);
        }
        if (each.rows != null) {
            assertThat(result.rows()).isEqualTo(each.rows);
            assertThat(problems(result)).isEmpty();
        }
        if (each.raises != null) {
            assertThat(problems(result)).contains(each.raises);
        }
        if (each.says != null) {
            assertThat(said(result, each.file)).containsIgnoringCase(each.says);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"waveforms-rate.csv", "icarus-x-data.vcd", "icarus-1ms.vcd"})
    void strictFailsOnItsFault(String file) {
        assertThat(run(file, List.of("--strict")).status()).isEqualTo(1);
    }

    @Test
    void theMapThatANoteGivesShowsTheSecondDisplay() {
        String file = "icarus-two-displays.vcd";
        Matcher map = Pattern.compile("--map \\\\\"(.+?)\\\\\"").matcher(said(run(file, List.of()), file));

        assertThat(map.find()).isTrue();
        assertThat(run(file, List.of("--map", map.group(1))).firstRow()).isEqualTo("Right panel");
    }

    @Test
    void aRefusedDeviceIsPlayedIfItsAddressIsGiven() {
        CliResult result = run("oled-0x3c.csv", List.of("--i2c-address", "0x3C"));

        assertThat(result.status()).isZero();
        assertThat(result.out()).contains("played only because you chose");
    }

    @Test
    void aRateThatCannotBeReadIsRefused() {
        CliResult result = run("vivado-ila.csv", List.of("--sample-rate", "fast"));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out() + result.err()).contains("--sample-rate", "fast", "1MHz");
    }
}
