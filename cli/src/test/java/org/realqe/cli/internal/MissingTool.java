package org.realqe.cli.internal;

import org.opentest4j.TestAbortedException;

/** The tests must pass with a JDK and Maven alone, so one that needs more says that it is skipped. */
final class MissingTool {
    private MissingTool() {}

    /** To be thrown. Where REALQE_SKIP_NOTHING is 1, the test fails instead. */
    static TestAbortedException skip(String reason) {
        if ("1".equals(System.getenv("REALQE_SKIP_NOTHING"))) {
            throw new AssertionError(reason);
        }
        System.err.println("SKIPPED: " + reason);
        return new TestAbortedException(reason);
    }
}
