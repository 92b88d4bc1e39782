package org.realqe.qe.internal.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.shrink.EchelonSpan;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Weights;

/**
 * Gives names to the compound coefficients of the bound variables, eliminates, and substitutes back. An answer that is
 * right for all values of the names is right for those that the coefficients take.
 */
public final class CoefficientNaming implements EliminationMethod {
    private static final int MOST_NAMES = 12;
    private static final long SHORTENING_STEPS = 40_000_000;

    private final AtomicInteger proposals = new AtomicInteger();

    @Override
    public List<Step> propose(Task task) {
        int free = task.formula().freeVariables().size();
        if (free < 2 || !task.matrix().isQuantifierFree()) {
            return List.of();
        }
        CoefficientBasis names = new CoefficientBasis(task);
        for (Atom atom : task.matrix().atoms()) {
            names.collect(atom.polynomial(), task.variables());
        }
        if (!names.choose(Math.min(free, MOST_NAMES))
                || (names.meanings.size() == free
                        && names.meanings.values().stream().allMatch(meaning -> meaning.totalDegree() == 1))) {
            return List.of();
        }
        return List.of(new Step(
                "names for " + names.meanings.size() + " coefficients",
                Weights.naming(names.meanings.size(), free, proposals.incrementAndGet()),
                Weights.NAMING_DELAY,
                () -> Optional.of(named(task, names))));
    }

    /** The signs that the context gives the coefficients are kept for their names. */
    private static Step.Outcome named(Task task, CoefficientBasis names) {
        Facts facts = Facts.of(task.context());
        List<Formula> signs = new ArrayList<>();
        names.meanings.forEach((name, meaning) -> signs.add(Formula.sign(Polynomial.of(name), facts.signs(meaning))));
        Formula known = Formula.and(signs);
        Formula matrix =
                task.matrix().mapAtoms(atom -> Formula.atom(names.inNames(atom.polynomial()), atom.relation()));
        return new Step.Outcome(
                Formula.and(known, task.over(matrix)),
                answer -> Budget.attempt(SHORTENING_STEPS, () -> Cad.simplify(answer, known))
                        .orElse(answer)
                        .substitute(names.meanings));
    }

    /** Names for a basis of the coefficients and 1, so that linear relations among them are not lost. */
    private static final class CoefficientBasis {
        private final List<Variable> bound;
        private final Set<Variable> taken = new HashSet<>();
        private final Set<Polynomial> coefficients = new TreeSet<>();
        private final Map<Polynomial, Variable> labels = new HashMap<>();
        private final Map<Variable, Polynomial> meanings = new LinkedHashMap<>();
        private final Map<Variable, Polynomial> relations = new LinkedHashMap<>();

        CoefficientBasis(Task task) {
            bound = task.variables();
            taken.addAll(task.matrix().freeVariables());
            taken.addAll(task.context().freeVariables());
        }

        void collect(Polynomial polynomial, List<Variable> rest) {
            if (polynomial.isConstant()) {
                return;
            }
            if (rest.isEmpty()) {
                coefficients.add(polynomial.normalized());
                return;
            }
            for (Polynomial coefficient : polynomial.coefficients(rest.get(0))) {
                collect(coefficient, rest.subList(1, rest.size()));
            }
        }

        /** Whether so many names are enough. */
        boolean choose(int most) {
            EchelonSpan span = new EchelonSpan();
            span.add(Polynomial.ONE, Polynomial.ONE);
            for (Polynomial coefficient : coefficients) {
                Variable name = Variable.fresh("c", taken);
                taken.add(name);
                labels.put(coefficient, name);
                span.add(coefficient, Polynomial.of(name))
                        .ifPresentOrElse(
                                relation -> relations.put(name, relation), () -> meanings.put(name, coefficient));
                if (meanings.size() > most) {
                    return false;
                }
            }
            return true;
        }

        /** A positive multiple of the polynomial. */
        Polynomial inNames(Polynomial polynomial) {
            Polynomial named = labelled(polynomial, bound);
            for (Map.Entry<Variable, Polynomial> entry : relations.entrySet()) {
                Variable name = entry.getKey();
                Polynomial slope = entry.getValue().leadingCoefficient(name);
                int sign = slope.leadingSign();
                named = named.substitute(name, entry.getValue().reductum(name).multiply(-sign), slope.multiply(sign));
            }
            return named;
        }

        private Polynomial labelled(Polynomial polynomial, List<Variable> rest) {
            if (polynomial.isConstant()) {
                return polynomial;
            }
            if (rest.isEmpty()) {
                Polynomial name = Polynomial.of(Objects.requireNonNull(labels.get(polynomial.normalized())));
                return name.multiply(polynomial.content()).multiply(polynomial.leadingSign());
            }
            return Polynomial.fromCoefficients(
                    rest.get(0),
                    polynomial.coefficients(rest.get(0)).stream()
                            .map(coefficient -> labelled(coefficient, rest.subList(1, rest.size())))
                            .toList());
        }
    }
}
