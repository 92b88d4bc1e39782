package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.rootcount.internal.QueryCombination;
import org.realqe.rootcount.internal.QuotientAlgebra;

/**
 * The weights whose Hermite matrices count the solutions of a system under its conditions. Refutations save matrices: a
 * condition that the others imply needs none, nor do signs that cannot occur.
 */
final class TarskiQueries {
    private static final int MOST_SIGN_VECTORS = 250;

    /** What every solution demands of the signs of the parameters. */
    private final Formula necessary;

    private final List<Polynomial> polynomials = new ArrayList<>();
    private final List<List<Integer>> vectors;
    private final QueryCombination queries;

    /** The algebra, of any segment, shows which conditions have small matrices. Those are the last to be dropped. */
    TarskiQueries(
            QuotientAlgebra algebra,
            List<Variable> unknowns,
            Constraints constraints,
            Formula context,
            Feasibility feasibility) {
        Formula equations = Formula.and(context, Constraints.all(constraints.equations(), Relation.EQ));
        List<Formula> demands = new ArrayList<>();
        List<Formula> conditions = new ArrayList<>();
        for (Formula part : constraints.condition().conjuncts()) {
            (Collections.disjoint(part.freeVariables(), unknowns) ? demands : conditions).add(part);
        }
        if (!conditions.isEmpty()) {
            for (Variable parameter : Variables.without(List.copyOf(equations.freeVariables()), unknowns)) {
                int signs = Signs.NONE;
                for (int sign = -1; sign <= 1; sign++) {
                    Formula signed = Formula.sign(Polynomial.of(parameter), Signs.of(sign));
                    signs |= feasibility.mayHold(equations, constraints.condition(), signed) ? Signs.of(sign) : 0;
                }
                demands.add(Formula.sign(Polynomial.of(parameter), signs));
            }
        }
        this.necessary = Formula.and(demands);
        Formula known = Formula.and(equations, necessary);
        Map<Formula, Integer> costs = new HashMap<>();
        conditions.sort(Ordering.comparing(part -> costs.computeIfAbsent(
                part,
                key -> key.atoms().stream()
                        .mapToInt(atom -> algebra.hermite(atom.polynomial()).terms())
                        .sum())));
        for (int i = conditions.size() - 1; i >= 0; i--) {
            Formula part = conditions.remove(i);
            if (feasibility.mayHold(known, Formula.and(conditions), part.negate())) {
                conditions.add(i, part);
            }
        }
        Formula condition = Formula.and(conditions);
        condition.atoms().stream().map(Atom::polynomial).distinct().forEach(polynomials::add);
        this.vectors = signVectors(known, feasibility);
        this.queries = QueryCombination.of(vectors, signs -> condition.holds(p -> signs.get(polynomials.indexOf(p))));
    }

    private List<List<Integer>> signVectors(Formula solutions, Feasibility feasibility) {
        Map<List<Integer>, Formula> known = Map.of(List.of(), solutions);
        for (Polynomial polynomial : polynomials) {
            Map<List<Integer>, Formula> longer = new LinkedHashMap<>();
            known.forEach((vector, formula) -> {
                for (int sign = -1; sign <= 1; sign++) {
                    Formula next = Formula.and(formula, Formula.sign(polynomial, Signs.of(sign)));
                    if (feasibility.mayHold(next)) {
                        longer.put(
                                Stream.concat(vector.stream(), Stream.of(sign)).toList(), next);
                    }
                }
            });
            if (longer.size() > MOST_SIGN_VECTORS) {
                throw new LimitExceeded("too many inequalities in one count");
            }
            known = longer;
        }
        return List.copyOf(known.keySet());
    }

    Formula necessary() {
        return necessary;
    }

    /** All signs that the polynomials can have at a real solution, where the necessary condition holds. */
    List<List<Integer>> vectors() {
        return vectors;
    }

    QueryCombination combination() {
        return queries;
    }

    Polynomial weight(List<Integer> exponents) {
        return Polynomial.product(IntStream.range(0, exponents.size())
                .mapToObj(i -> polynomials.get(i).pow(exponents.get(i)))
                .toList());
    }
}
