package org.realqe.qe.internal.numeric;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Census;

/**
 * Seeks a point of a quantifier-free formula from seeded random starts. Where a {@link Descent} arrives, the variables
 * are fixed one by one at simple fractions while the others make up for it, and the equations are solved exactly for
 * those that are left. Only a point at which the formula holds in exact arithmetic is returned.
 */
public final class ModelSearch {
    private static final int DESCENT_STEPS = 45;
    private static final int REPAIR_STEPS = 12;
    private static final long EXACT_STEPS = 20_000_000;
    /** How far a variable may move to reach a fraction, as parts of its magnitude. */
    private static final double[] TOLERANCES = {0.3, 1e-2, 1e-4, 1e-7};

    /** In more variables, simple fractions cost too many repairs. Where there is room, near ones are taken instead. */
    private static final int FEW_VARIABLES = 16;

    private static final double[] FINE_TOLERANCES = {1e-4, 1e-7};
    private static final int FINE_REPAIR_STEPS = 4;

    private final Formula formula;
    private final Descent descent;
    private final Random random = new Random(0);
    /** The signs that the conjuncts allow each variable. */
    private final int[] signs;

    /** How often a descent has arrived. The two ways to fix many variables take turns. */
    private int arrivals;

    private ModelSearch(Formula formula) {
        this.formula = formula;
        descent = new Descent(formula);
        Facts facts = Facts.of(formula);
        signs = descent.variables.stream()
                .mapToInt(variable -> facts.signs(Polynomial.of(variable)))
                .toArray();
    }

    /** A point that assigns all the variables. That none is found from so many starts means nothing. */
    public static Optional<SamplePoint> find(Formula quantifierFree, int starts) {
        ModelSearch search = new ModelSearch(quantifierFree);
        // Near misses are mostly the same miss, and cost far more than a descent.
        for (int start = 0, spent = 0; spent < starts; start++, spent++) {
            search.start(start);
            if (search.descent.settle(DESCENT_STEPS, 0.1)) {
                Optional<SamplePoint> point = search.exact();
                if (point.isPresent()) {
                    return point;
                }
                spent += 10;
            }
        }
        return Optional.empty();
    }

    /** The starts take turns at the two scales, and at narrow and wide ranges of magnitudes. */
    private void start(int number) {
        boolean logarithmic = number % 2 == 1;
        double spread = number % 6 < 2 ? 0.5 : number % 6 < 4 ? 1.5 : 4;
        // Short steps do better among many atoms that press on each other, and long ones in a narrow valley.
        descent.restart(logarithmic, number % 8 == 6 ? 0.01 : 1, number % 5 == 1 || number % 5 == 3 ? 1e-4 : 1, random);
        boolean mixed = random.nextInt(4) > 0;
        Budget.spend(20L * signs.length);
        for (int i = 0; i < signs.length; i++) {
            boolean negative = (signs[i] & Signs.POSITIVE) == 0
                    || (mixed && (signs[i] & Signs.NEGATIVE) != 0 && random.nextBoolean());
            descent.point[i] = (negative ? -1 : 1) * StrictMath.exp(spread * random.nextGaussian());
        }
        if (number % 4 == 3) {
            descent.leap(random);
        }
    }

    private Optional<SamplePoint> exact() {
        Map<Variable, BigFraction> known = new LinkedHashMap<>();
        boolean fine = signs.length > FEW_VARIABLES && arrivals++ % 2 == 0 && descent.moveInside(REPAIR_STEPS);
        for (int place : fixingOrder()) {
            fix(place, fine).ifPresent(value -> known.put(descent.variables.get(place), value));
        }
        Map<Variable, Double> estimates = new LinkedHashMap<>();
        for (int i = 0; i < signs.length; i++) {
            if (!descent.fixed[i]) {
                estimates.put(descent.variables.get(i), descent.point[i]);
            }
        }
        List<Polynomial> equations = new ArrayList<>();
        equations().forEach(atom -> equations.add(atom.polynomial()));
        Optional<SamplePoint> point = completed(known, estimates, equations);
        if (point.isEmpty()
                && equations.addAll(
                        descent.tight().stream().map(Atom::polynomial).toList())) {
            point = completed(known, estimates, equations);
        }
        return point;
    }

    private Optional<SamplePoint> completed(
            Map<Variable, BigFraction> known, Map<Variable, Double> estimates, List<Polynomial> equations) {
        return Budget.attempt(
                        EXACT_STEPS,
                        () -> new ExactCompletion(known, estimates)
                                .solve(equations)
                                .filter(point -> formula.specialize(known).holds(point::sign)))
                .flatMap(point -> point);
    }

    private List<Atom> equations() {
        return descent.implicant().stream()
                .filter(atom -> atom.relation() == Relation.EQ)
                .toList();
    }

    /** First the variables that do most to make the equations nonlinear, so that those left are easy to solve for. */
    private List<Integer> fixingOrder() {
        Census census = Census.of(Formula.and(equations().stream()
                .filter(atom -> atom.polynomial().totalDegree() > 1)
                .toList()));
        return IntStream.range(0, signs.length)
                .boxed()
                .sorted(Ordering.<Integer>comparingInt(place -> -census.degree(descent.variables.get(place)))
                        .thenComparingInt(place -> -census.weight(descent.variables.get(place))))
                .toList();
    }

    private Optional<BigFraction> fix(int place, boolean fine) {
        double[] before = descent.point.clone();
        double value = before[place];
        Set<BigFraction> candidates = new LinkedHashSet<>();
        if (!fine) {
            candidates.add(SimpleFractions.near(value, 0.5));
        }
        for (double tolerance : fine ? FINE_TOLERANCES : TOLERANCES) {
            candidates.add(SimpleFractions.near(value, tolerance * Math.abs(value)));
        }
        descent.fixed[place] = true;
        for (BigFraction candidate : candidates) {
            descent.point[place] = candidate.doubleValue();
            if (fine ? descent.settle(FINE_REPAIR_STEPS, 1e-6) : descent.settle(REPAIR_STEPS, 1e-3)) {
                return Optional.of(candidate);
            }
            System.arraycopy(before, 0, descent.point, 0, before.length);
        }
        descent.fixed[place] = false;
        return Optional.empty();
    }
}
