package lcdlab.core.chip;

import lcdlab.core.finding.Finding;

/** Is told what a controller makes of its pins. */
@FunctionalInterface
public interface Observer {
    /** Hears nothing. */
    Observer NONE = finding -> {};

    void finding(Finding finding);

    /** Whether {@link #transfer} is to be called. While it is not, a clean transfer allocates nothing. */
    default boolean wantsTransfers() {
        return false;
    }

    /** Called as a byte arrives, before the findings that it raises. */
    default void transfer(Transfer transfer) {}
}
