package org.realqe;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.verify.Difference;

/**
 * Computations on formulas. Every method may be called from many threads at once, keeps nothing between calls, and throws
 * {@link AbortedException} when it runs out of time or memory or is cancelled. A point is a map from the names of
 * variables, in natural order, to exact values.
 */
public final class RealQe {
    private RealQe() {}

    /** A short equivalent formula without quantifiers. A formula that has none to begin with is simplified. */
    public static Formula eliminate(Formula formula, Options options) {
        return LibraryCall.run(
                options, () -> new Formula(new Engine(options.settings()).answer(formula.internal()), true));
    }

    /**
     * Whether a sentence is true.
     *
     * @throws IllegalArgumentException if it has a free variable
     */
    public static boolean decide(Formula sentence, Options options) {
        if (!sentence.freeVariables().isEmpty()) {
            throw new IllegalArgumentException("the formula has the free variables " + sentence.freeVariables());
        }
        return LibraryCall.run(options, () -> new Engine(options.settings()).decide(sentence.internal()));
    }

    /** Values of the free variables at which the formula holds; empty if there are none. */
    public static Optional<Map<String, RealNumber>> sample(Formula formula, Options options) {
        return LibraryCall.run(
                options,
                () -> SamplePoints.satisfying(formula.internal(), options.settings())
                        .map(Names::values));
    }

    /**
     * Values of the free variables and of the outermost existential ones at which the formula's body holds; empty if
     * there are none.
     *
     * @param given values for none, some or all of the free variables
     * @throws IllegalArgumentException if a value is given for any other name
     */
    public static Optional<Map<String, RealNumber>> witness(
            Formula formula, Map<String, BigFraction> given, Options options) {
        Map<Variable, BigFraction> point = Names.point(given);
        for (Variable variable : point.keySet()) {
            if (!formula.internal().freeVariables().contains(variable)) {
                throw new IllegalArgumentException(variable + " is not a free variable of the formula");
            }
        }
        return LibraryCall.run(
                options,
                () -> new PointFinder(new Engine(options.settings()))
                        .witness(formula.internal(), point)
                        .map(Names::values));
    }

    /** A point at which exactly one of the formulas holds; empty if they are equivalent. */
    public static Optional<Map<String, RealNumber>> counterexample(Formula first, Formula second, Options options) {
        return LibraryCall.run(
                options,
                () -> Difference.between(first.internal(), second.internal(), options.settings())
                        .map(difference -> Names.values(difference.point())));
    }

    /** The version of the library, such as {@code 0.1.0}; {@code unpackaged} if its classes are not in a jar. */
    public static String version() {
        return Objects.requireNonNullElse(RealQe.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
