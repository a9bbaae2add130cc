package lcdlab.core.script;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import lcdlab.core.driver.Host;
import lcdlab.core.module.ExpectedRows;
import lcdlab.core.timeline.FindingGroup;

/** The claim of one {@code expect} statement. */
@FunctionalInterface
public interface Expectation {
    /** Nothing if the claim holds; otherwise a message with both values. */
    Optional<String> failure(Host host, Supplier<List<FindingGroup>> findings);

    /** What it says that the glass should show, for the doctor. */
    default ExpectedRows rows() {
        return ExpectedRows.NONE;
    }
}
