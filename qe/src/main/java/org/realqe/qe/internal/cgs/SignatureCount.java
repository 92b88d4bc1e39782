package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cad.internal.solution.ShortFormula;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.diagram.SignChanges;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.rootcount.internal.QueryCombination;
import org.realqe.rootcount.internal.QuotientAlgebra;

/**
 * The number of real solutions of a system as a function of the signs of characteristic coefficients of Hermite
 * matrices. Hermite's theorem holds at every point of a segment, whatever the ranks, and Descartes' rule is exact for
 * symmetric matrices. So the parameters are not decomposed, and no discriminant needs a case of its own.
 */
final class SignatureCount implements CountRegions {
    private static final int MOST_SIGNS_MINIMISED = 9;

    private final Formula region;
    private final SignSpace space;
    private final int dimension;
    private final QueryCombination combination;

    /** The signature of each query, times the sign of its coefficient. */
    private final List<SignDiagram> signatures = new ArrayList<>();

    private final Optional<ThresholdCover> cover;
    private final Map<List<Integer>, Formula> thresholds = new HashMap<>();

    /** The region lies in the algebra's segment. */
    SignatureCount(TarskiQueries queries, QuotientAlgebra algebra, Formula region, Formula context) {
        this.region = Formula.and(region, queries.necessary());
        this.space = new SignSpace(Facts.of(context, this.region));
        this.dimension = algebra.dimension();
        this.combination = queries.combination();
        combination.weights().forEach((exponents, coefficient) -> {
            List<Polynomial> descending =
                    new ArrayList<>(algebra.hermite(queries.weight(exponents)).characteristicSigns());
            Collections.reverse(descending);
            // The query of a square counts solutions, so it is not negative.
            boolean square = !exponents.contains(1);
            signatures.add(space.map(
                    SignChanges.signature(space, descending),
                    value -> square && value < 0 ? SignDiagram.IMPOSSIBLE : Integer.signum(coefficient) * value));
        });
        this.cover = ThresholdCover.of(combination, queries.vectors(), dimension);
    }

    @Override
    public SortedSet<Integer> counts() {
        return count().values().tailSet(1);
    }

    @Override
    public Formula atLeast(int least) {
        return Formula.and(region, shortest(value -> value >= least, () -> reaching(least)));
    }

    @Override
    public Formula exactly(int count) {
        return Formula.and(
                region,
                shortest(
                        value -> value == count,
                        () -> Formula.and(reaching(count), reaching(count + 1).negate())));
    }

    private Formula reaching(int least) {
        return cover.map(found -> found.atLeast(least, this::reaches))
                .orElseGet(() -> space.where(count(), value -> value >= least));
    }

    private Formula reaches(int query, int bound) {
        return thresholds.computeIfAbsent(
                List.of(query, bound),
                key -> ShortFormula.where(space, signatures.get(query), value -> value >= bound));
    }

    /** Minimising the whole sum pays only while it has few signs. */
    private Formula shortest(IntPredicate wanted, Supplier<Formula> byBounds) {
        if (signatures.size() == 1 || signatures.size() * dimension <= MOST_SIGNS_MINIMISED) {
            return ShortFormula.where(space, count(), wanted);
        }
        Formula whole = space.where(count(), wanted);
        Formula bounds = byBounds.get();
        return bounds.size() < whole.size() ? bounds : whole;
    }

    private SignDiagram count() {
        List<SignDiagram> terms = new ArrayList<>();
        for (int coefficient : combination.weights().values()) {
            terms.add(space.map(signatures.get(terms.size()), value -> Math.abs(coefficient) * value));
        }
        int divisor = combination.divisor();
        return space.map(
                space.sum(terms),
                sum -> sum < 0 || sum % divisor != 0 || sum / divisor > dimension
                        ? SignDiagram.IMPOSSIBLE
                        : sum / divisor);
    }
}
