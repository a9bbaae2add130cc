package lcdlab.app;

import java.util.HashSet;
import java.util.Set;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/** Says why tests skip, once for each reason. Surefire only counts them. */
public final class SkipReporter implements TestExecutionListener {
    private final Set<String> reasons = new HashSet<>();

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        result.getThrowable()
                .filter(cause -> result.getStatus() == TestExecutionResult.Status.ABORTED)
                .map(Throwable::getMessage)
                .filter(reasons::add)
                .ifPresent(reason -> System.out.println("Skipped: " + reason));
    }
}
