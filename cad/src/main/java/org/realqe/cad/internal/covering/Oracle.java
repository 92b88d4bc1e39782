package org.realqe.cad.internal.covering;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.SamplePoint;

/** A test that is constant on the connected sets where given polynomials are sign-invariant, or if asked order-invariant. */
final class Oracle extends CellCondition {
    private final Predicate<SamplePoint> test;
    private final Invariants invariants = new Invariants();

    Oracle(
            Predicate<SamplePoint> test,
            List<Polynomial> polynomials,
            boolean orders,
            int level,
            Projection projection) {
        super(level, true);
        this.test = test;
        for (Polynomial p : polynomials) {
            for (Factor factor : projection.factorize(p).factors()) {
                invariants.add(factor, orders);
            }
        }
    }

    @Override
    @Nullable
    Justification evaluate(Sample sample, boolean search) {
        return search && sample.level() >= level
                ? Justification.ofCell(test.test(sample.point()), invariants, level)
                : null;
    }
}
