package lcdlab.app.cli;

import java.util.List;

/** Prints what became of each file. */
interface Report {
    void result(Result result, ExitStatus status);

    /** A file that could not be used. The message names it. */
    void unusable(String file, String message);

    default void finish(List<ExitStatus> statuses) {}
}
