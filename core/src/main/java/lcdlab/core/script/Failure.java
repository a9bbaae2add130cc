package lcdlab.core.script;

import lcdlab.core.module.ExpectedRows;
import lcdlab.core.timeline.Moment;

/**
 * An expectation that did not hold.
 *
 * @param message gives both values
 * @param rows what an {@code expect row} asked for; none for any other expectation
 * @param moment when it was checked
 */
public record Failure(String file, int line, String message, ExpectedRows rows, Moment moment) {
    public Failure(String file, int line, String message) {
        this(file, line, message, ExpectedRows.NONE, Moment.ZERO);
    }
}
