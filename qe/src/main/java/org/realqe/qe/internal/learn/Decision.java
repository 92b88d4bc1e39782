package org.realqe.qe.internal.learn;

import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** Whether some values of its free variables satisfy a formula. */
public sealed interface Decision {
    /** These do. */
    record RationalModel(Map<Variable, BigFraction> values) implements Decision {}

    /** Any do that satisfy this formula, which has a solution. It may have further variables. */
    record SatisfiableCase(Formula formula) implements Decision {}

    /** None do, even if of the optional parts only those with these indices are kept. */
    record Refutation(List<Integer> core) implements Decision {}
}
