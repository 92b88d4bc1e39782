package org.realqe.prover.internal.verdict;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * Looks for an exact, regular, real point of a family by trying small values of its parameters. By the implicit function
 * theorem such a point has an open set of like ones around it. Finding none shows nothing.
 */
final class FamilySampler {
    private static final int TRIES = 300;
    private static final int INTEGER_TRIES = 20;
    private static final long STEPS = 30_000_000;

    private final Family family;
    private final Formula wanted;
    private final Random random = new Random(1);

    private FamilySampler(Family family, Formula wanted) {
        this.family = family;
        this.wanted = wanted;
    }

    /** A point of the family that meets a condition, and at which the hypotheses hold as they were written. */
    static Optional<SamplePoint> find(Theorem theorem, Family family, Formula condition) {
        if (condition == Truth.FALSE) {
            return Optional.empty();
        }
        FamilySampler sampler = new FamilySampler(family, general(theorem, family, condition));
        List<Variable> parameters = theorem.dependent(family.chain().variables());
        return Budget.attempt(STEPS, () -> sampler.search(parameters)).flatMap(point -> point);
    }

    /** Up to so many points as {@link #find} gives, over different parameters. */
    static List<SamplePoint> several(Theorem theorem, Family family, Formula condition, int most) {
        List<SamplePoint> found = new ArrayList<>();
        FamilySampler sampler = new FamilySampler(family, general(theorem, family, condition));
        List<Variable> parameters = theorem.dependent(family.chain().variables());
        int tries = condition == Truth.FALSE ? 0 : parameters.isEmpty() ? 1 : TRIES / 3;
        Budget.attempt(STEPS / 10, () -> {
            for (int attempt = 0; attempt < tries && found.size() < most; attempt++) {
                sampler.over(sampler.choose(parameters, attempt + 4))
                        .findFirst()
                        .ifPresent(found::add);
            }
            return found;
        });
        return found;
    }

    /** All the regular real points over these parameters that meet the hypotheses and are in general position. */
    static List<SamplePoint> allOver(Theorem theorem, Family family, Map<Variable, BigFraction> values) {
        return new FamilySampler(family, general(theorem, family, family.region()))
                .over(values)
                .toList();
    }

    /** The condition, and that none of the theorem's polynomials vanishes unless it does on the whole family. */
    static Formula general(Theorem theorem, Family family, Formula condition) {
        List<Formula> parts = new ArrayList<>(List.of(condition));
        for (Formula formula : List.of(theorem.sideConditions(), theorem.conclusion())) {
            formula.atoms().stream()
                    .filter(atom -> !family.zero().contains(atom.polynomial()))
                    .forEach(atom -> parts.add(Formula.atom(atom.polynomial(), Relation.NE)));
        }
        return Formula.and(parts);
    }

    /** Whether some regular real point over these values of the parameters meets the condition. */
    static boolean liesOver(Family family, Formula condition, SamplePoint parameters) {
        return new FamilySampler(family, condition)
                .lift(parameters, 0, Map.of(), condition)
                .findFirst()
                .isPresent();
    }

    /** As {@link #find}, given parameters over which the condition can be met. As it is open, those nearby serve too. */
    static SamplePoint near(Theorem theorem, Family family, Formula condition, SamplePoint parameters) {
        FamilySampler sampler = new FamilySampler(family, general(theorem, family, condition));
        for (int digits = 1; ; digits++) {
            Map<Variable, BigFraction> values = new LinkedHashMap<>();
            for (Variable v : theorem.dependent(family.chain().variables())) {
                RealAlgebraic value = parameters.value(v);
                BigFraction centre = value.isRational()
                        ? value.rational()
                        : Numerals.parse(value.decimal(digits).abs().toPlainString())
                                .multiply(value.signum());
                BigInteger shift = BigInteger.valueOf(digits == 1 ? 0 : sampler.random.nextInt(19) - 9);
                values.put(v, centre.add(new BigFraction(shift, BigInteger.TEN.pow(digits))));
            }
            Optional<SamplePoint> found = sampler.over(values).findFirst();
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private Optional<SamplePoint> search(List<Variable> parameters) {
        for (int attempt = 0; attempt < (parameters.isEmpty() ? 1 : TRIES); attempt++) {
            Optional<SamplePoint> found = over(choose(parameters, attempt)).findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Stream<SamplePoint> over(Map<Variable, BigFraction> values) {
        Budget.spend(500);
        Formula rest = wanted.specialize(values);
        if (rest == Truth.FALSE) {
            return Stream.empty();
        }
        SamplePoint point = SamplePoint.EMPTY;
        for (Map.Entry<Variable, BigFraction> value : values.entrySet()) {
            point = point.with(value.getKey(), RealAlgebraic.of(value.getValue()));
        }
        return lift(point, 0, values, rest);
    }

    /** Distinct values, so that the figure looks general: first small positive integers, then fractions. */
    private Map<Variable, BigFraction> choose(List<Variable> parameters, int attempt) {
        Map<Variable, BigFraction> values = new LinkedHashMap<>();
        Set<BigFraction> used = new HashSet<>();
        int range = parameters.size() + 2 + attempt / 4;
        for (Variable parameter : parameters) {
            BigFraction value;
            do {
                int sign = attempt < 4 || random.nextInt(3) > 0 ? 1 : -1;
                int denominator = attempt < INTEGER_TRIES ? 1 : 1 + random.nextInt(range);
                value = new BigFraction(sign * (1 + random.nextInt(range)), denominator);
            } while (!used.add(value));
            values.put(parameter, value);
        }
        return values;
    }

    private Stream<SamplePoint> lift(SamplePoint point, int level, Map<Variable, BigFraction> values, Formula rest) {
        List<Link> links = family.chain().links();
        Formula open = rest.mapAtoms(
                atom -> point.variables().containsAll(atom.freeVariables()) ? Truth.of(atom.holds(point::sign)) : atom);
        if (open == Truth.FALSE) {
            return Stream.empty();
        }
        if (level == links.size()) {
            return Stream.of(point);
        }
        Link link = links.get(level);
        if (point.sign(link.initial().specialize(values)) == 0) {
            return Stream.empty();
        }
        Polynomial equation = link.polynomial().specialize(values);
        return point.roots(equation, link.variable()).reversed().stream()
                .map(root -> point.with(link.variable(), root))
                .filter(longer -> longer.sign(equation.derivative(link.variable())) != 0)
                .flatMap(longer -> lift(longer, level + 1, values, open));
    }
}
