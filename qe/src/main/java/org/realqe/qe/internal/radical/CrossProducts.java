package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;

/**
 * Bounds areas by lengths. Where radicands are sums of two squares of linear forms, the cross product of two such
 * vectors is at most the product of their roots. Each product of two coordinates is then taken as a variable of its
 * own, which leaves a task that is linear in all but the lengths.
 */
public final class CrossProducts {
    private static final int MOST_VECTORS = 5;

    private final Task task;
    private final List<Arrow> arrows = new ArrayList<>();
    private final Set<Variable> coordinates = new TreeSet<>();
    private final Set<Variable> lengths = new TreeSet<>();

    /** A vector whose length is the absolute value of the given polynomial. */
    private record Arrow(Polynomial x, Polynomial y, Polynomial length) {}

    private CrossProducts(Task task) {
        this.task = task;
    }

    /** Empty unless the task has two such vectors, and an atom with a term of their cross product. */
    public static Optional<CrossProducts> of(Task task) {
        CrossProducts products = new CrossProducts(task);
        List<Formula> others = new ArrayList<>(task.matrix().conjuncts());
        for (SquareRoot root : SquareRoot.of(task, task.facts())) {
            if (root.radicand().denominator().isOne() && products.add(root)) {
                others.remove(root.definition());
            }
        }
        if (products.arrows.size() < 2
                || products.arrows.size() > MOST_VECTORS
                || !task.variables().containsAll(products.coordinates)) {
            return Optional.empty();
        }
        products.addAxes(Formula.and(others));
        return Optional.of(products).filter(found -> !found.pairs(Formula.and(others)).isEmpty());
    }

    /** Completes squares. Only integer forms with a coefficient 1 are found, which is what coordinates give. */
    private boolean add(SquareRoot root) {
        Polynomial rest = root.radicand().numerator();
        List<Polynomial> forms = new ArrayList<>();
        while (forms.size() < 2 && rest.totalDegree() == 2) {
            Polynomial quadratic = rest;
            Optional<Polynomial> form = rest.variables().stream()
                    .filter(v -> quadratic.coefficient(v, 2).isOne())
                    .findFirst()
                    .flatMap(v -> quadratic.derivative(v).tryDivide(Polynomial.of(2)));
            if (form.isEmpty()) {
                return false;
            }
            forms.add(form.get());
            rest = rest.subtract(form.get().pow(2));
        }
        if (forms.size() < 2 || !rest.isZero()) {
            return false;
        }
        arrows.add(new Arrow(forms.get(0), forms.get(1), Polynomial.of(root.variable())));
        forms.forEach(form -> coordinates.addAll(form.variables()));
        return true;
    }

    /** A coordinate that stands beside the roots, with no other coordinate in its term, is a length along an axis. */
    private void addAxes(Formula others) {
        for (Atom atom : others.atoms()) {
            if (arrows.stream().anyMatch(arrow -> atom.freeVariables().containsAll(arrow.length().variables()))) {
                monomials(atom.polynomial()).stream()
                        .filter(monomial -> monomial.totalDegree() == 1)
                        .forEach(monomial -> lengths.addAll(monomial.variables()));
            }
        }
        for (Variable v : lengths) {
            Polynomial p = Polynomial.of(v);
            boolean across = arrows.stream().anyMatch(arrow -> arrow.x().contains(v));
            arrows.add(across ? new Arrow(p, Polynomial.ZERO, p) : new Arrow(Polynomial.ZERO, p, p));
        }
    }

    /** The parts of the terms that are in the coordinates. */
    private Set<Polynomial> monomials(Polynomial p) {
        return terms(p).keySet();
    }

    private Map<Polynomial, Polynomial> terms(Polynomial p) {
        Map<Polynomial, Polynomial> terms = new TreeMap<>(Map.of(Polynomial.ONE, p));
        for (Variable v : coordinates) {
            Map<Polynomial, Polynomial> finer = new TreeMap<>();
            terms.forEach((monomial, coefficient) -> {
                List<Polynomial> parts = coefficient.coefficients(v);
                for (int k = 0; k < parts.size(); k++) {
                    if (!parts.get(k).isZero()) {
                        finer.put(monomial.multiply(Polynomial.of(v).pow(k)), parts.get(k));
                    }
                }
            });
            terms = finer;
        }
        return terms;
    }

    private static Polynomial cross(List<Arrow> pair) {
        return pair.get(0).x().multiply(pair.get(1).y()).subtract(pair.get(0).y().multiply(pair.get(1).x()));
    }

    /** The pairs whose cross product has a term that the formula has. */
    private List<List<Arrow>> pairs(Formula formula) {
        Set<Polynomial> used = new HashSet<>();
        formula.atoms().forEach(atom -> used.addAll(monomials(atom.polynomial())));
        used.removeIf(monomial -> monomial.totalDegree() < 2);
        return Subsets.of(arrows, 2, Integer.MAX_VALUE).stream()
                .filter(pair -> !Collections.disjoint(used, monomials(cross(pair))))
                .toList();
    }

    /** A quantifier-free formula that every solution of the matrix satisfies, for some values of its new variables. */
    public Formula relaxed() {
        List<Formula> parts = new ArrayList<>(task.matrix().conjuncts());
        for (List<Arrow> pair : pairs(task.matrix())) {
            Polynomial product = pair.get(0).length().multiply(pair.get(1).length());
            parts.add(Formula.or(within(cross(pair), product), within(cross(pair), product.negate())));
        }
        Set<Variable> taken = new HashSet<>(task.matrix().freeVariables());
        taken.addAll(task.context().freeVariables());
        Map<Polynomial, Polynomial> names = new HashMap<>();
        Function<Polynomial, Polynomial> name = monomial -> {
            if (monomial.totalDegree() < 2 || lengths.containsAll(monomial.variables())) {
                return monomial;
            }
            Variable fresh = Variable.fresh("product", taken);
            taken.add(fresh);
            return Polynomial.of(fresh);
        };
        return Formula.and(parts).mapAtoms(atom -> {
            List<Polynomial> sum = new ArrayList<>();
            terms(atom.polynomial())
                    .forEach((monomial, factor) -> sum.add(factor.multiply(names.computeIfAbsent(monomial, name))));
            return Formula.atom(Polynomial.sum(sum), atom.relation());
        });
    }

    private static Formula within(Polynomial value, Polynomial bound) {
        return Formula.and(
                Formula.atom(bound, Relation.GE),
                Formula.atom(bound.subtract(value), Relation.GE),
                Formula.atom(bound.add(value), Relation.GE));
    }

    /** That each vector is parallel to an axis. There the bounds of perpendicular ones are tight. */
    public Formula upright() {
        return Formula.and(arrows.stream()
                .map(arrow -> Formula.or(Formula.atom(arrow.x(), Relation.EQ), Formula.atom(arrow.y(), Relation.EQ)))
                .toList());
    }
}
