package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;

/**
 * Bounds areas by lengths. Where radicands are sums of two squares of linear forms, the cross product of two such
 * vectors is at most the product of their roots. Each area in the task becomes a variable with such bounds, and
 * the equations of the lengths are dropped.
 */
public final class CrossProducts {
    /** Two roots are better squared away. */
    private static final int LEAST_VECTORS = 3;

    private static final int MOST_VECTORS = 6;

    private final Task task;
    private final Facts facts;

    /** The conjuncts apart from the equations of the lengths. */
    private final List<Formula> conditions;

    private final List<Arrow> arrows = new ArrayList<>();
    private final Set<Variable> coordinates = new TreeSet<>();
    private final Map<Polynomial, List<Arrow>> pairs = new TreeMap<>();
    private final Set<Variable> lengths = new TreeSet<>();

    /** A vector whose length is the absolute value of the given polynomial. */
    private record Arrow(Polynomial x, Polynomial y, Polynomial length) {}

    private CrossProducts(Task task) {
        this.task = task;
        this.conditions = new ArrayList<>(task.matrix().conjuncts());
        this.facts = task.facts();
    }

    /** Empty unless the task has a few such vectors, and an atom with a term of their cross products. */
    public static Optional<CrossProducts> of(Task task) {
        CrossProducts products = new CrossProducts(task);
        List<Formula> others = products.conditions;
        for (SquareRoot root : SquareRoot.of(task, products.facts)) {
            if (root.radicand().denominator().isOne() && products.add(root)) {
                others.remove(root.definition());
            }
        }
        if (products.arrows.size() < LEAST_VECTORS
                || products.arrows.size() > MOST_VECTORS
                || !task.variables().containsAll(products.coordinates)) {
            return Optional.empty();
        }
        products.addAxes(Formula.and(others));
        products.addPairs();
        return Optional.of(products)
                .filter(found -> Formula.and(others).atoms().stream()
                        .anyMatch(atom -> found.area(atom.polynomial()).isPresent()));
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
            if (arrows.stream()
                    .anyMatch(arrow ->
                            atom.freeVariables().containsAll(arrow.length().variables()))) {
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

    /** A radicand does not tell a vector from its mirror image, so both count. */
    private void addPairs() {
        for (List<Arrow> pair : Subsets.of(arrows, 2, Integer.MAX_VALUE)) {
            Polynomial first = pair.get(0).x().multiply(pair.get(1).y());
            Polynomial second = pair.get(0).y().multiply(pair.get(1).x());
            for (Polynomial cross : List.of(first.subtract(second), first.add(second))) {
                if (!cross.isZero()) {
                    pairs.put(upToSign(cross), pair);
                }
            }
        }
    }

    private static Polynomial upToSign(Polynomial p) {
        return p.leadingSign() < 0 ? p.negate() : p;
    }

    /** The primitive form in the coordinates that the polynomial's terms from cross products are a multiple of. */
    private Optional<Area> area(Polynomial p) {
        Set<Polynomial> mixed = new HashSet<>();
        pairs.keySet().forEach(cross -> mixed.addAll(monomials(cross)));
        Map<Polynomial, Polynomial> terms = terms(p);
        terms.keySet().removeIf(monomial -> monomial.totalDegree() < 2 || !mixed.contains(monomial));
        if (terms.isEmpty()) {
            return Optional.empty();
        }
        Polynomial sum = Polynomial.sum(terms.entrySet().stream()
                .map(term -> term.getKey().multiply(term.getValue()))
                .toList());
        Polynomial form = sum.divideExact(Gcd.of(List.copyOf(terms.values()))).normalized();
        return Optional.of(new Area(form, sum.divideExact(form)))
                .filter(area -> coordinates.containsAll(form.variables()));
    }

    private record Area(Polynomial form, Polynomial factor) {}

    /** The ways to write the form as one cross product, or as the sum or difference of two. */
    private List<List<List<Arrow>>> dissections(Polynomial form) {
        List<Arrow> whole = pairs.get(form);
        if (whole != null) {
            return List.of(List.of(whole));
        }
        List<List<List<Arrow>>> found = new ArrayList<>();
        pairs.forEach((cross, pair) -> {
            for (Polynomial rest : List.of(form.add(cross), form.subtract(cross))) {
                List<Arrow> other = pairs.get(upToSign(rest));
                if (other != null) {
                    found.add(List.of(pair, other));
                }
            }
        });
        return found;
    }

    /** A quantifier-free formula that every solution of the matrix satisfies, for some values of its new variables. */
    public Formula relaxed() {
        Lengths names = new Lengths(task, facts);
        Map<Polynomial, Polynomial> areas = new TreeMap<>();
        List<Formula> parts = new ArrayList<>();
        for (Formula condition : conditions) {
            parts.add(condition.mapAtoms(atom -> {
                Polynomial p = atom.polynomial();
                Optional<Area> area = area(p);
                if (area.isPresent()) {
                    Polynomial form = area.get().form();
                    Polynomial name =
                            areas.computeIfAbsent(form, key -> names.unknown().numerator());
                    p = p.add(name.subtract(form).multiply(area.get().factor()));
                }
                return Formula.atom(withLengths(p), atom.relation());
            }));
        }
        areas.forEach((form, name) -> {
            for (List<List<Arrow>> triangles : dissections(form)) {
                PolynomialFraction bound = triangles.stream()
                        .map(pair -> length(pair.get(0), names).times(length(pair.get(1), names)))
                        .reduce(PolynomialFraction::plus)
                        .orElseThrow();
                parts.add(names.notNegative(bound.plus(PolynomialFraction.of(name))));
                parts.add(names.notNegative(bound.minus(PolynomialFraction.of(name))));
            }
        });
        parts.addAll(names.definitions());
        return Formula.and(parts);
    }

    private static PolynomialFraction length(Arrow arrow, Lengths names) {
        PolynomialFraction length = PolynomialFraction.of(arrow.length());
        return arrow.x().isZero() || arrow.y().isZero() ? names.root(length.power(2)) : length;
    }

    /** Gives back the squares of lengths that were written out, as in the square of a perimeter. */
    private Polynomial withLengths(Polynomial p) {
        List<Polynomial> rows = new ArrayList<>();
        arrows.forEach(arrow -> rows.add(
                arrow.x().pow(2).add(arrow.y().pow(2)).subtract(arrow.length().pow(2))));
        Polynomial rest = p.multiply(1L << rows.size());
        // Radicands share squares, so those with a product of two coordinates, and more terms, go first.
        rows.sort(Ordering.comparingInt(row -> -row.size()));
        while (!rows.isEmpty()) {
            Polynomial row = rows.remove(0);
            Optional<Polynomial> pivot = monomials(row).stream()
                    .filter(monomial -> monomial.totalDegree() == 2 && !lengths.containsAll(monomial.variables()))
                    .filter(monomial ->
                            rows.stream().noneMatch(other -> monomials(other).contains(monomial)))
                    .findFirst();
            if (pivot.isPresent()) {
                Polynomial share = terms(rest).getOrDefault(pivot.get(), Polynomial.ZERO);
                Polynomial own = terms(row).getOrDefault(pivot.get(), Polynomial.ONE);
                rest = rest.subtract(row.multiply(share.tryDivide(own).orElse(Polynomial.ZERO)));
            }
        }
        return rest;
    }

    /** That all the lengths are equal, as they are where the means of these bounds are tight. */
    public Formula equilateral() {
        Polynomial first = arrows.get(0).length();
        return Formula.and(arrows.stream()
                .map(arrow -> Formula.atom(arrow.length().subtract(first), Relation.EQ))
                .toList());
    }
}
