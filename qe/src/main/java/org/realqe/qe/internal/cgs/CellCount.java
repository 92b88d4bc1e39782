package org.realqe.qe.internal.cgs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.rootcount.internal.HermiteMatrix;
import org.realqe.rootcount.internal.QuotientAlgebra;

/**
 * Counts real solutions at one point of each cell. On a zero-dimensional segment their number is locally constant where
 * the Hermite matrices of 1 and of the condition's factors keep their ranks.
 */
final class CellCount implements CountRegions {
    private final List<Variable> unknowns;
    private final Formula condition;
    private final Formula context;
    private final SortedMap<Integer, Formula> finite = new TreeMap<>();

    private CellCount(List<Variable> unknowns, Formula condition, Formula context) {
        this.unknowns = unknowns;
        this.condition = condition;
        this.context = context;
    }

    static CountRegions of(
            List<Variable> unknowns, Formula condition, Formula context, GenericBasis basis, Formula region) {
        CellCount cells = new CellCount(unknowns, condition, context);
        cells.count(basis, region);
        return cells;
    }

    @Override
    public SortedSet<Integer> counts() {
        return new TreeSet<>(finite.keySet());
    }

    @Override
    public Formula atLeast(int count) {
        return Formula.or(finite.tailMap(count).values());
    }

    @Override
    public Formula exactly(int count) {
        return finite.getOrDefault(count, Truth.FALSE);
    }

    /** Each minor's factors lie outside the equations' ideal, so the recursion ends. */
    private void count(GenericBasis basis, Formula region) {
        QuotientAlgebra algebra = new QuotientAlgebra(basis);
        HermiteMatrix plain = algebra.hermite(Polynomial.ONE);
        HermiteMatrix.GenericRank rank = plain.genericRank();
        Set<Polynomial> boundaries =
                new TreeSet<>(Factorization.of(rank.minor()).bases());
        for (Polynomial factor : Constraints.factors(condition)) {
            Polynomial norm = algebra.norm(factor);
            Polynomial minor =
                    norm.isZero() ? algebra.hermite(factor).genericRank().minor() : norm;
            boundaries.addAll(Factorization.of(minor).bases());
        }
        Formula rest = region;
        for (Polynomial boundary : boundaries) {
            Formula special = Formula.and(rest, Formula.atom(boundary, Relation.EQ));
            if (Cad.sample(Formula.and(special, context)).isPresent()) {
                count(basis.restrictedTo(List.of(boundary)), special);
            }
            rest = Formula.and(rest, Formula.atom(boundary, Relation.NE));
        }
        Map<SamplePoint, Integer> counts = new HashMap<>();
        List<Polynomial> walls = List.copyOf(boundaries);
        Set<Integer> wanted = new TreeSet<>(List.of(1));
        for (int count = 1; count <= rank.rank(); count++) {
            // The first pass looks at every cell, and so learns which counts occur.
            if (wanted.contains(count)) {
                int current = count;
                Formula cells = Cad.project(
                        List.of(),
                        rest,
                        walls,
                        point -> counts.computeIfAbsent(point, at -> countAt(at, basis, plain)) == current,
                        context);
                wanted.addAll(counts.values());
                if (counts.containsValue(count)) {
                    finite.merge(count, cells, Formula::or);
                }
            }
        }
    }

    private int countAt(SamplePoint sample, GenericBasis basis, HermiteMatrix plain) {
        Formula system = Formula.and(Constraints.all(basis.members(), Relation.EQ), condition);
        List<Variable> parameters = Variables.without(List.copyOf(system.freeVariables()), unknowns);
        SamplePoint point = PointFormulas.complete(sample, parameters);
        return condition == Truth.TRUE
                ? plain.specialize(PointFormulas.rationalPart(point)).signature(point::sign)
                : FiniteSolutions.count(PointFormulas.over(point, system), Integer.MAX_VALUE);
    }
}
