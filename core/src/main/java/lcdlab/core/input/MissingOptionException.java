package lcdlab.core.input;

/** A file cannot be used until the user has said something about it. The message names the option, and the window asks. */
public abstract class MissingOptionException extends RuntimeException {
    private static final long serialVersionUID = 1;

    protected MissingOptionException(String file, String reason) {
        super(file + ": " + reason);
    }
}
