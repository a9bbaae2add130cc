package lcdlab.app.cli;

/** The exit statuses, from best to worst. */
enum Status {
    HELD,
    FAILED,
    UNUSABLE;

    int code() {
        return ordinal();
    }
}
