package lcdlab.app.cli;

/** The exit statuses, from best to worst. */
enum ExitStatus {
    HELD,
    FAILED,
    UNUSABLE;

    int code() {
        return ordinal();
    }
}
