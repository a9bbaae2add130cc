package lcdlab.core.timeline;

import java.util.List;
import java.util.function.Predicate;

/** Binary search. */
final class Search {
    private Search() {}

    /** How many items pass a test, in a list where all that pass come first. */
    static <T> int count(List<T> items, Predicate<T> test) {
        int low = 0;
        int high = items.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(items.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
