package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/**
 * Solves what is assumed of a figure for its coordinates, as far as that takes only division by numbers known not to be
 * zero, and square roots of constants. Each solution follows from the assumptions, so putting it for its coordinate
 * loses no figure. A cube keeps one unknown in place of 24.
 */
public final class Propagation {
    private static final int MOST_TERMS = 60;

    private final Construction c;
    /** The coordinates, the first to be solved for first. */
    private final List<Variable> coordinates;

    private final Set<Variable> numbers = new HashSet<>();
    private final Set<Formula> seen = new HashSet<>();
    private final Map<Variable, Ratio> solved = new LinkedHashMap<>();
    private Set<Atom> facts = new LinkedHashSet<>();

    /** Later coordinates are solved for in terms of earlier ones. */
    public Propagation(Construction c, List<Variable> coordinates) {
        this.c = c;
        this.coordinates = List.copyOf(coordinates).reversed();
    }

    /** A named number, which solutions may mention. */
    public Ratio number(String name) {
        numbers.add(Variable.of(name));
        return c.unknown(name);
    }

    public boolean isSolved(Variable coordinate) {
        return solved.containsKey(coordinate);
    }

    /** Whether the coordinate has a solution, or occurs in one. */
    public boolean involves(Variable coordinate) {
        return isSolved(coordinate)
                || solved.values().stream().anyMatch(value -> value.variables().contains(coordinate));
    }

    /** The same number in the unknowns that are left. */
    public Ratio current(Ratio value) {
        return c.reduce(substitute(value, v -> solved.getOrDefault(v, Ratio.of(v))));
    }

    /**
     * The {@link #current} number in another construction, where its denominator is assumed not to vanish.
     *
     * @param unknowns what each coordinate that is left has become there
     */
    public Ratio carried(Ratio value, Construction other, Function<Variable, Ratio> unknowns) {
        Ratio here = current(value);
        Function<Variable, Ratio> image = v -> isConstantRoot(v)
                ? Roots.sqrt(other, square(v))
                : numbers.contains(v) ? other.unknown(v.name()) : unknowns.apply(v);
        other.normalise(other.compare(substitute(here.denominator(), image), Relation.NE));
        return other.reduce(substitute(here, image));
    }

    /** Takes in what the construction has assumed since the last call. */
    public void advance() {
        for (Formula assumption : c.assumptions()) {
            if (seen.add(assumption) && assumption instanceof Atom atom) {
                Polynomial p = atom.relation() == Relation.EQ ? withoutRoots(atom.polynomial()) : atom.polynomial();
                if (isPlain(Ratio.of(p))) {
                    add(Ratio.of(p), atom.relation());
                }
            }
        }
        for (var next = solution(); next.isPresent(); next = solution()) {
            solved.put(next.get().getKey(), next.get().getValue());
            solved.replaceAll((_, value) -> current(value));
            Set<Atom> earlier = facts;
            facts = new LinkedHashSet<>();
            earlier.forEach(fact -> add(Ratio.of(fact.polynomial()), fact.relation()));
        }
    }

    private void add(Ratio value, Relation relation) {
        Ratio now = current(value);
        if (now.numerator().size() > MOST_TERMS) {
            return;
        }
        Polynomial top = now.numerator();
        Formula fact = Formula.atom(relation.isOrder() ? top.multiply(now.denominator()) : top, relation);
        if (fact instanceof Atom atom && facts.add(atom) && relation != Relation.EQ) {
            seen.add(atom);
            c.give(atom);
        }
    }

    /** The product of the conjugates in each varying square root, which vanishes where the polynomial does. */
    private Polynomial withoutRoots(Polynomial p) {
        Polynomial norm = c.reduce(p);
        for (Variable v : p.variables()) {
            if (c.roots(Ratio.of(v)) > 0 && !isConstantRoot(v) && norm.contains(v) && norm.size() <= MOST_TERMS) {
                norm = c.reduce(norm.multiply(conjugate(norm, v)));
            }
        }
        return norm;
    }

    private static Polynomial conjugate(Polynomial p, Variable root) {
        return p.substitute(root, Polynomial.of(root).negate());
    }

    /** The simplest step first: no division by an unknown, then no such step on a difference of two equations. */
    private Optional<Map.Entry<Variable, Ratio>> solution() {
        List<Polynomial> equations = facts.stream()
                .filter(fact -> fact.relation() == Relation.EQ)
                .map(fact -> essential(fact.polynomial()))
                .toList();
        return solution(equations, false)
                .or(() -> solution(differences(equations), false))
                .or(() -> solution(equations, true))
                .or(() -> solution(differences(equations), true));
    }

    private Optional<Map.Entry<Variable, Ratio>> solution(List<Polynomial> equations, boolean dividing) {
        for (Variable v : coordinates) {
            for (Polynomial p : equations) {
                Budget.spend(100);
                Optional<Ratio> value = p.contains(v) ? solve(p, v, dividing) : Optional.empty();
                if (value.isPresent()) {
                    return Optional.of(Map.entry(v, value.get()));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Ratio> solve(Polynomial p, Variable v, boolean dividing) {
        int degree = p.degree(v);
        boolean pure =
                degree == 2 && p.coefficient(v, 1).isZero() && Signs.within(c.signs(Ratio.of(v)), Signs.NONNEGATIVE);
        if (degree != 1 && !pure) {
            return Optional.empty();
        }
        return reciprocal(p.leadingCoefficient(v), dividing)
                .map(scale -> c.reduce(Ratio.of(p.coefficient(v, 0).negate()).times(scale)))
                .map(value -> pure ? Roots.sqrt(c, value) : value)
                .filter(this::isPlain);
    }

    private Optional<Ratio> reciprocal(Polynomial divisor, boolean dividing) {
        if (!divisor.variables().stream().allMatch(this::isConstantRoot)) {
            return Optional.of(Ratio.of(Polynomial.ONE, divisor)).filter(_ -> dividing && isNonzero(divisor));
        }
        Polynomial top = Polynomial.ONE;
        Polynomial bottom = divisor;
        for (Variable root : divisor.variables()) {
            Polynomial other = bottom.contains(root) ? conjugate(bottom, root) : Polynomial.ONE;
            top = c.reduce(top.multiply(other));
            bottom = c.reduce(bottom.multiply(other));
        }
        return bottom.isZero() ? Optional.empty() : Optional.of(Ratio.of(top, bottom));
    }

    /** Two spheres meet in a plane: these are the combinations in which the square of a coordinate cancels. */
    private List<Polynomial> differences(List<Polynomial> equations) {
        List<Polynomial> differences = new ArrayList<>();
        for (int i = 0; i < equations.size(); i++) {
            Polynomial p = equations.get(i);
            for (Polynomial q : equations.subList(0, i)) {
                coordinates.stream()
                        .filter(v -> hasPlainSquare(p, v) && hasPlainSquare(q, v))
                        .findFirst()
                        .map(v -> p.multiply(q.leadingCoefficient(v)).subtract(q.multiply(p.leadingCoefficient(v))))
                        .map(this::essential)
                        .ifPresent(differences::add);
            }
        }
        return differences;
    }

    private static boolean hasPlainSquare(Polynomial p, Variable v) {
        return p.degree(v) == 2 && p.leadingCoefficient(v).isConstant();
    }

    /** The product of the factors that may vanish. */
    private Polynomial essential(Polynomial p) {
        return p.isConstant()
                ? p
                : Polynomial.product(Factorization.of(p).factors().stream()
                        .map(Factorization.Factor::base)
                        .filter(base -> !isNonzero(base))
                        .toList());
    }

    private boolean isNonzero(Polynomial p) {
        return (c.signs(Ratio.of(p)) & Signs.ZERO) == 0;
    }

    private boolean isPlain(Ratio value) {
        return value.variables().stream()
                .allMatch(v -> coordinates.contains(v) || numbers.contains(v) || isConstantRoot(v));
    }

    /** Whether the variable is the positive square root of a number; a sign, whose square is 1, is not. */
    private boolean isConstantRoot(Variable v) {
        return c.roots(Ratio.of(v)) > 0
                && square(v).constant().isPresent()
                && c.assumptions().contains(Formula.atom(Polynomial.of(v), Relation.GE))
                && !square(v).equals(Ratio.ONE);
    }

    private Ratio square(Variable root) {
        return c.reduce(Ratio.of(root).squared());
    }

    private static Ratio substitute(Ratio value, Function<Variable, Ratio> image) {
        return substitute(value.numerator(), image).over(substitute(value.denominator(), image));
    }

    /** Horner's rule, in each variable in turn. */
    private static Ratio substitute(Polynomial p, Function<Variable, Ratio> image) {
        if (p.isConstant()) {
            return Ratio.of(p);
        }
        Variable v = p.variables().getFirst();
        Ratio value = image.apply(v);
        Ratio sum = Ratio.ZERO;
        for (Polynomial coefficient : p.coefficients(v).reversed()) {
            sum = sum.times(value).plus(substitute(coefficient, image));
        }
        return sum;
    }
}
