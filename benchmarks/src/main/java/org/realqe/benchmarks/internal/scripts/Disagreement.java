package org.realqe.benchmarks.internal.scripts;

/** A check has failed. The message shows the figure. */
final class Disagreement extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String check;

    Disagreement(String check, String evidence) {
        super(evidence, null, false, false);
        this.check = check;
    }

    /** The claim that does not hold. */
    String check() {
        return check;
    }
}
