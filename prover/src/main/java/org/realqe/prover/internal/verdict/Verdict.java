package org.realqe.prover.internal.verdict;

import java.util.Locale;

/** A configuration is a real solution of the hypotheses; the non-degenerate ones fill open sets of the free coordinates. */
public enum Verdict {
    /** True in every configuration. */
    ALWAYS,
    /** True in every configuration that meets the listed conditions. */
    GENERICALLY,
    /** True in some non-degenerate configurations and false in others. */
    PARTLY,
    /** False in the non-degenerate configurations. */
    FALSE,
    /** There is no configuration. */
    CONTRADICTORY;

    public boolean isTrue() {
        return this == ALWAYS || this == GENERICALLY;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
