package lcdlab.core.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Path;

/** The sigrok project's converter. A test that needs it is skipped where it is not installed. */
final class SigrokCli {
    private SigrokCli() {}

    static Path convert(Path from, String format, Path to) throws InterruptedException {
        try {
            Process process = new ProcessBuilder("sigrok-cli", "-i", from.toString(), "-O", format, "-o", to.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(process.waitFor()).isZero();
            return to;
        } catch (IOException e) {
            return abort("sigrok-cli is not installed");
        }
    }
}
