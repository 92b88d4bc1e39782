package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.vs.RootExpression;

/** Turns a quantifier-free formula into one over forms, which has a solution just when the first has. */
public final class HomogeneousFormulas {
    private static final String UNIT = "unit";

    private HomogeneousFormulas() {}

    /** Whether it seems to be the variable that {@link #withUnit} adds. */
    static boolean isUnit(Variable variable) {
        return variable.name().contains(UNIT);
    }

    public static boolean isHomogeneous(Polynomial polynomial) {
        return graded(polynomial).size() == 1;
    }

    static boolean isHomogeneous(Formula formula) {
        return formula.atoms().stream().allMatch(atom -> isHomogeneous(atom.polynomial()));
    }

    /** With a new positive variable as the unit. */
    static Formula withUnit(Formula formula) {
        Polynomial unit = Polynomial.of(Variable.fresh(UNIT, formula.freeVariables()));
        return Formula.and(Formula.atom(unit, Relation.GT), withPowers(formula, unit, BigInteger.ONE, 1));
    }

    /**
     * Without a conjunct that equates a form with a constant. Each point where the form has the constant's sign can be
     * scaled to meet it, so the root of their ratio serves as the unit. If the degrees of each polynomial differ by
     * multiples of the form's, no root is needed. Otherwise only square roots are taken, and only if so allowed.
     */
    static Optional<Formula> byEquation(Formula formula, Atom equation, boolean squareRoots) {
        BigInteger constant = equation.polynomial().constantTerm();
        NavigableMap<Integer, Polynomial> parts = graded(equation.polynomial());
        if (constant.signum() == 0 || parts.size() != 2) {
            return Optional.empty();
        }
        int degree = parts.lastKey();
        Polynomial form = parts.lastEntry().getValue().multiply(-constant.signum());
        Formula rest = Formula.and(formula.conjuncts().stream()
                .filter(part -> !part.equals(equation))
                .toList());
        Formula scalable = Formula.atom(form, Relation.GT);
        if (rest.atoms().stream()
                .allMatch(atom -> graded(atom.polynomial()).keySet().stream()
                        .allMatch(each -> (atom.polynomial().totalDegree() - each) % degree == 0))) {
            return Optional.of(Formula.and(scalable, withPowers(rest, form, constant.abs(), degree)));
        }
        if (degree != 2 || !squareRoots) {
            return Optional.empty();
        }
        Variable unit = Variable.fresh(UNIT, formula.freeVariables());
        RootExpression root = new RootExpression(
                Polynomial.ZERO, 1, form.multiply(constant.abs()), Polynomial.of(constant.abs()), scalable);
        return Optional.of(root.into(withPowers(rest, Polynomial.of(unit), BigInteger.ONE, 1), unit));
    }

    /**
     * Without a conjunct that says a monomial in all the variables is 1, if they are positive. Each is then a power of
     * another, over the monomial in those. That keeps all symmetry, at the price of a high degree.
     */
    static Optional<Formula> byProduct(Formula formula, Atom equation) {
        Polynomial monomial = equation.polynomial().add(Polynomial.ONE);
        Facts facts = Facts.of(formula);
        if (monomial.size() != 1
                || !monomial.content().equals(BigInteger.ONE)
                || !monomial.variables().containsAll(formula.freeVariables())
                || monomial.variables().stream().anyMatch(v -> (facts.signs(Polynomial.of(v)) & Signs.NEGATIVE) != 0)) {
            return Optional.empty();
        }
        Variable unit = Variable.fresh(UNIT, formula.freeVariables());
        Map<Variable, Polynomial> powers = new HashMap<>(Map.of(unit, monomial));
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : monomial.variables()) {
            powers.put(variable, Polynomial.of(variable).pow(monomial.totalDegree()));
            parts.add(Formula.atom(Polynomial.of(variable), Relation.GT));
        }
        parts.add(withPowers(formula, Polynomial.of(unit), BigInteger.ONE, 1).substitute(powers));
        return Optional.of(Formula.and(parts));
    }

    /** Fills up the degrees of all terms with powers of {@code form / divisor}, where the form has the given degree. */
    private static Formula withPowers(Formula formula, Polynomial form, BigInteger divisor, int degree) {
        return formula.mapAtoms(atom -> {
            NavigableMap<Integer, Polynomial> parts = graded(atom.polynomial());
            Polynomial sum = Polynomial.ZERO;
            BigInteger scale = BigInteger.ONE;
            for (int each = parts.firstKey(); each <= parts.lastKey(); each += degree) {
                sum = sum.multiply(form)
                        .add(parts.getOrDefault(each, Polynomial.ZERO).multiply(scale));
                scale = Integers.multiply(scale, divisor);
            }
            return Formula.atom(sum, atom.relation());
        });
    }

    /** The homogeneous parts that are not zero, by their degrees. */
    static NavigableMap<Integer, Polynomial> graded(Polynomial polynomial) {
        Map<Integer, Polynomial.Builder> builders = new HashMap<>();
        int[] exponents = new int[polynomial.variables().size()];
        for (int term = 0; term < polynomial.size(); term++) {
            Budget.spend(5 + exponents.length);
            int degree = 0;
            for (int i = 0; i < exponents.length; i++) {
                exponents[i] = polynomial.exponent(term, i);
                degree += exponents[i];
            }
            builders.computeIfAbsent(degree, key -> new Polynomial.Builder(polynomial.variables()))
                    .add(polynomial.coefficient(term), exponents.clone());
        }
        NavigableMap<Integer, Polynomial> parts = new TreeMap<>();
        builders.forEach((degree, builder) -> parts.put(degree, builder.build()));
        return parts;
    }
}
