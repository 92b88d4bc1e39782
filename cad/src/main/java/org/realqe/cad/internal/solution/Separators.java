package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.cad.internal.covering.CellTree;
import org.realqe.cad.internal.covering.Factor;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.cad.internal.covering.Sample;
import org.realqe.cad.internal.solution.Evidence.KnownPoint;

/** Chooses the polynomials whose signs are to tell the inside of a region from the outside. */
final class Separators {
    private static final int MAX_SPARE_FACTORS = 40;

    private final Projection projection;
    private final Sample origin;
    private final CellTree region;
    private final Evidence evidence;
    private final Set<Factor> cuts = new LinkedHashSet<>();

    /** Starts the evidence off with the factors that bound a cell of constant value. */
    Separators(Projection projection, Sample origin, CellTree region, Evidence evidence) {
        this.projection = projection;
        this.origin = origin;
        this.region = region;
        this.evidence = evidence;
        collect(region);
    }

    private void collect(CellTree part) {
        if (part instanceof CellTree.Stack stack) {
            for (int i = 0; i < stack.cuts().size(); i++) {
                Factor factor = stack.cuts().get(i).factor();
                cuts.add(factor);
                if (stack.parts().get(i) instanceof CellTree.Leaf
                        && stack.parts().get(i + 1) instanceof CellTree.Leaf) {
                    evidence.column(List.of(factor));
                }
            }
            stack.parts().forEach(this::collect);
        }
    }

    /** Adds columns until no point inside has the signs of a point outside. */
    void resolveConflicts() {
        for (List<List<KnownPoint>> conflicts = evidence.conflicts();
                !conflicts.isEmpty();
                conflicts = evidence.conflicts()) {
            Set<Factor> candidates = new LinkedHashSet<>();
            for (List<KnownPoint> conflict : conflicts) {
                addCandidates(conflict, candidates);
            }
            Factor best = null;
            double bestScore = 0;
            for (Factor candidate : candidates) {
                double score = separated(candidate, conflicts)
                        / Column.of(0, List.of(candidate)).cost();
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
            evidence.column(List.of(Objects.requireNonNull(best)));
        }
    }

    /** The number of pairs in conflict to which the factor gives different signs. */
    private static double separated(Factor factor, List<List<KnownPoint>> conflicts) {
        double pairs = 0;
        for (List<KnownPoint> conflict : conflicts) {
            double[] inside = new double[3];
            double[] outside = new double[3];
            for (KnownPoint point : conflict) {
                (point.inside() ? inside : outside)[point.sample().sign(factor) + 1]++;
            }
            for (int sign = 0; sign < 3; sign++) {
                pairs += inside[sign] * (outside[(sign + 1) % 3] + outside[(sign + 2) % 3]);
            }
        }
        return pairs;
    }

    /** Adds factors of which at least one separates a pair of the conflict. */
    private void addCandidates(List<KnownPoint> conflict, Set<Factor> into) {
        KnownPoint first = conflict.get(0);
        Sample a = first.sample();
        Sample b = conflict.stream()
                .filter(p -> p.inside() != first.inside())
                .findFirst()
                .orElseThrow()
                .sample();
        CellTree.Stack stack = (CellTree.Stack) region;
        while (stack.locate(a) == stack.locate(b)) {
            stack = (CellTree.Stack) stack.parts().get(stack.locate(a));
        }
        int from = Math.min(stack.locate(a), stack.locate(b));
        int to = Math.max(stack.locate(a), stack.locate(b));
        Set<Factor> found = new LinkedHashSet<>();
        for (int i = from; i < to; i++) {
            found.add(stack.cuts().get(i).factor());
        }
        Factor cut = stack.cuts().get(from).factor();
        if (!separates(found, a, b)) {
            addRelatives(cut, found);
        }
        if (!separates(found, a, b)) {
            addSturmSequence(cut, a, b, found);
        }
        into.addAll(found);
    }

    private static boolean separates(Set<Factor> factors, Sample a, Sample b) {
        return factors.stream().anyMatch(factor -> a.sign(factor) != b.sign(factor));
    }

    /** Rational points between the roots of a univariate factor; else its derivatives and leading coefficient. */
    private void addRelatives(Factor f, Set<Factor> into) {
        Variable v = f.variable();
        if (f.polynomial().variables().size() == 1) {
            List<RealAlgebraic> roots = origin.roots(f);
            for (int i = 1; i < roots.size(); i++) {
                BigFraction point = RealAlgebraic.between(roots.get(i - 1), roots.get(i));
                add(
                        Polynomial.of(v).multiply(point.getDenominator()).subtract(Polynomial.of(point.getNumerator())),
                        into);
            }
            return;
        }
        for (Variable u : f.polynomial().variables()) {
            add(Polynomial.of(u), into);
            add(f.polynomial().derivative(u), into);
        }
        for (Polynomial p = f.polynomial().derivative(v); !p.isZero(); p = p.derivative(v)) {
            add(p, into);
            if (!p.contains(v)) {
                break;
            }
        }
    }

    /**
     * The place of a point among the roots of f follows from the signs of the subresultants of f and f', of their
     * coefficients and of their derivatives (Sturm and Habicht), so one of these separates points in different places.
     */
    private void addSturmSequence(Factor f, Sample a, Sample b, Set<Factor> into) {
        Variable v = f.variable();
        Polynomial p = f.polynomial();
        while (a.point().sign(p.leadingCoefficient(v)) == 0) {
            p = p.reductum(v);
        }
        List<Polynomial> sequence = new ArrayList<>(List.of(p));
        if (p.degree(v) > 1) {
            sequence.addAll(Resultants.subresultants(p, p.derivative(v), v));
        }
        SortedSet<Polynomial> candidates = new TreeSet<>();
        for (Polynomial member : sequence) {
            candidates.addAll(member.coefficients(v));
            for (Polynomial q = member; q.contains(v); q = q.derivative(v)) {
                candidates.add(q);
            }
        }
        for (Polynomial candidate : candidates) {
            if (a.point().sign(candidate) != b.point().sign(candidate)) {
                add(candidate, into);
                return;
            }
        }
        throw new IllegalStateException("no subresultant of " + f + " separates " + a.point() + " from " + b.point());
    }

    private void add(Polynomial p, Set<Factor> into) {
        into.addAll(projection.factorize(p).factors());
    }

    /** Offers simple factors that are not needed but may shorten the formula. */
    void addSpares(Shape shape) {
        Set<Factor> used = new LinkedHashSet<>();
        shape.collectFactors(used);
        Set<Factor> spares = new LinkedHashSet<>(cuts);
        for (Factor factor : used) {
            addRelatives(factor, spares);
        }
        spares.removeAll(new HashSet<>(evidence.factors()));
        List<Factor> sorted = new ArrayList<>(spares);
        sorted.sort(Ordering.comparing(Factor::polynomial));
        for (Factor factor : sorted.subList(0, Math.min(sorted.size(), MAX_SPARE_FACTORS))) {
            evidence.column(List.of(factor));
        }
    }

    /** Offers products of the formula's factors: all of them if they are few, and otherwise the pairs. */
    void addProducts(Shape shape) {
        Set<Factor> used = new LinkedHashSet<>();
        shape.collectFactors(used);
        List<Factor> factors = new ArrayList<>(used);
        int most = factors.size() <= 6 ? factors.size() : factors.size() <= 9 ? 3 : factors.size() <= 20 ? 2 : 0;
        addProducts(List.of(), factors, most);
        if (factors.size() > 1) {
            evidence.column(factors);
        }
    }

    private void addProducts(List<Factor> chosen, List<Factor> rest, int most) {
        for (int i = 0; i < rest.size() && chosen.size() < most; i++) {
            List<Factor> product = new ArrayList<>(chosen);
            product.add(rest.get(i));
            evidence.column(product);
            addProducts(product, rest.subList(i + 1, rest.size()), most);
        }
    }
}
