package lcdlab.app;

import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.LauncherSessionListener;

/** Provides the screen that the build has chosen for the window tests, before anything touches AWT. */
public final class TestScreen implements LauncherSessionListener {
    @Override
    public void launcherSessionOpened(LauncherSession session) {
        try {
            switch (System.getProperty("lcdlab.screen", "")) {
                case "cacio" -> Class.forName("com.github.caciocavallosilano.cacio.ctc.junit.CacioExtension");
                case "xvfb" -> startXvfb();
                default -> {}
            }
        } catch (ClassNotFoundException | IOException e) {
            throw new IllegalStateException(e);
        }
        // AWT decides once, and must do so before a command-line test asks it to be headless.
        GraphicsEnvironment.isHeadless();
    }

    /** Xvfb prints the number of its display once it is ready, and ends when its only client, this JVM, has gone. */
    private static void startXvfb() throws IOException {
        Process xvfb = new ProcessBuilder(
                        "Xvfb",
                        System.getenv("DISPLAY"),
                        "-screen",
                        "0",
                        "1366x768x24",
                        "-terminate",
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        xvfb.inputReader(StandardCharsets.UTF_8).readLine();
        GraphicsEnvironment.getLocalGraphicsEnvironment();
    }
}
