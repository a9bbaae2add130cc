package lcdlab.app;

import lcdlab.app.cli.Cli;
import lcdlab.app.cli.Terminal;
import lcdlab.app.cli.WindowCommand;

/** {@code lcdlab}: opens the window, or runs scripts and captures without one. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Building the option parser takes a tenth of a second, which a double click need not wait for.
        int status = args.length == 0
                ? new WindowCommand(Terminal.standard()).call()
                : Cli.execute(Terminal.standard(), args);
        if (status != WindowCommand.STILL_RUNNING) {
            System.exit(status);
        }
    }
}
