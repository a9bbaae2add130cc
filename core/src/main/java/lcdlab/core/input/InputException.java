package lcdlab.core.input;

/** Input that cannot be used. The message is {@code file:line:column: reason}, without the parts that are unknown. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String file;
    private final int line;
    private final int column;
    private final String reason;

    /** Lines and columns count from 1; 0 and the empty file name mean unknown. */
    public InputException(String file, int line, int column, String reason) {
        super(place(file, line, column) + reason);
        this.file = file;
        this.line = line;
        this.column = column;
        this.reason = reason;
    }

    public InputException(String file, String reason) {
        this(file, 0, 0, reason);
    }

    public InputException(String reason) {
        this("", reason);
    }

    /** This error at the given place, unless it already names a file of its own. */
    public InputException at(String file, int line, int column) {
        return this.file.isEmpty() ? new InputException(file, line, column, reason) : this;
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    public String reason() {
        return reason;
    }

    /** The whole message: the place, then the reason. */
    @Override
    public String getMessage() {
        return place(file, line, column) + reason;
    }

    private static String place(String file, int line, int column) {
        String place = file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
        return place.isEmpty() ? "" : place + ": ";
    }
}
