package org.realqe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.qe.internal.engine.ConditionalAnswer;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.sample.SamplePoints;
import org.realqe.qe.internal.verify.Difference;

/**
 * The front door. Every method may be called from many threads at once, keeps nothing between calls, and throws
 * {@link AbortedException} when it runs out of time or memory or is cancelled. A point is a map from the names of
 * variables, in natural order, to exact values.
 */
public final class RealQe {
    private RealQe() {}

    /** A short equivalent formula without quantifiers. A formula that has none to begin with is simplified. */
    public static Formula eliminate(Formula formula, Options options) {
        return LibraryCall.run(
                options, () -> new Formula(new Engine(options.settings()).eliminate(formula.internal()), true));
    }

    /** As {@link #eliminate}, but it may skip special cases, such as a leading coefficient that is zero, and says which. */
    public static GenericAnswer eliminateGeneric(Formula formula, Options options) {
        return LibraryCall.run(options, () -> {
            ConditionalAnswer found = new Engine(options.settings()).eliminateGeneric(formula.internal());
            return new GenericAnswer(new Formula(found.answer(), true), new Formula(found.assuming(), true));
        });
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
                        .map(RealQe::named));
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
                        .map(RealQe::named));
    }

    /** A point at which exactly one of the formulas holds; empty if they are equivalent. */
    public static Optional<Map<String, RealNumber>> counterexample(Formula first, Formula second, Options options) {
        return LibraryCall.run(
                options,
                () -> Difference.between(first.internal(), second.internal(), options.settings())
                        .map(difference -> named(difference.point())));
    }

    private static Map<String, RealNumber> named(SamplePoint point) {
        Map<String, RealNumber> values = new LinkedHashMap<>();
        for (Variable variable : SamplePoints.named(point)) {
            values.put(variable.name(), new RealNumber(point.value(variable)));
        }
        return Collections.unmodifiableMap(values);
    }
}
