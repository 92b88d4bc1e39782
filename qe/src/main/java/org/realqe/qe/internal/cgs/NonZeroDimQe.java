package org.realqe.qe.internal.cgs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.GroebnerBasis;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.qe.internal.task.Subsets;

/**
 * Makes a stratum of any dimension zero-dimensional, by taking a maximal independent set of the bound variables as
 * further parameters. They are eliminated afterwards, together with the count, by sampling or by the fallback; so the
 * recursion of the published algorithm, which can return to its own task, is not needed.
 */
final class NonZeroDimQe {
    private static final int CANDIDATES = 60;
    private static final long TRIAL_STEPS = 1_000_000;

    private NonZeroDimQe() {}

    /** A generic basis of dimension zero in its main variables; it has none if no equation mentions a bound one. */
    static GenericBasis finiteBasis(Stratum stratum, List<Variable> all) {
        List<Polynomial> members = stratum.ideal().polynomials();
        List<Variable> constrained = List.copyOf(FiniteSolutions.variables(members));
        List<Variable> parameters = Variables.without(constrained, all);
        List<Variable> bound = Variables.without(constrained, parameters);
        Optional<List<Variable>> guess = guess(members, bound, parameters);
        List<Variable> fibre = Variables.without(bound, guess.orElse(List.of()));
        while (true) {
            MonomialOrder main = MonomialOrder.grevlex(fibre);
            List<Variable> independent = Variables.without(bound, fibre);
            MonomialOrder base = guess.isPresent()
                    ? MonomialOrder.grevlex(Variables.without(constrained, fibre))
                    : MonomialOrder.blocks(List.of(independent, parameters));
            GenericBasis basis = GenericBasis.of(GroebnerBasis.of(members, main.above(base)), main);
            if (basis.staircase().dimension() == 0) {
                return basis;
            }
            fibre = Variables.without(fibre, basis.staircase().independentSet());
        }
    }

    /**
     * The independent set over which there are fewest solutions, judged at one arbitrary point. Nothing rests on the
     * judgement. It is absent if that point has no solutions, as when the stratum lies over a hypersurface.
     */
    private static Optional<List<Variable>> guess(
            List<Polynomial> members, List<Variable> bound, List<Variable> parameters) {
        Random random = new Random(1);
        List<Polynomial> slice = specialize(members, parameters, random);
        GroebnerBasis basis = GroebnerBasis.of(slice, MonomialOrder.grevlex(bound));
        if (basis.isUnit()) {
            return Optional.empty();
        }
        List<Variable> best = basis.staircase().independentSet();
        if (best.isEmpty()) {
            return Optional.of(best);
        }
        List<List<Variable>> candidates = new ArrayList<>(List.of(best));
        candidates.addAll(Subsets.of(bound, best.size(), CANDIDATES));
        int least = Integer.MAX_VALUE;
        for (List<Variable> candidate : candidates) {
            List<Polynomial> fibre = specialize(slice, candidate, random);
            MonomialOrder order = MonomialOrder.grevlex(Variables.without(bound, candidate));
            int degree = Budget.attempt(TRIAL_STEPS, () -> GroebnerBasis.of(fibre, order))
                    .filter(found -> found.dimension() == 0)
                    .map(found -> found.staircase().standardMonomials().size())
                    .orElse(Integer.MAX_VALUE);
            if (degree < least) {
                least = degree;
                best = candidate;
            }
            if (least == 1) {
                break;
            }
        }
        return Optional.of(best);
    }

    private static List<Polynomial> specialize(List<Polynomial> polynomials, List<Variable> variables, Random random) {
        Map<Variable, BigFraction> point = new HashMap<>();
        for (Variable variable : variables) {
            point.put(variable, new BigFraction(BigInteger.valueOf(11 + random.nextInt(200))));
        }
        return polynomials.stream().map(p -> p.specialize(point)).toList();
    }
}
