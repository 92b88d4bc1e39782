package org.realqe.formats.internal.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;

/** QEPCAD's quantifiers F, G, C and Xk in terms of the usual two. */
final class CountingQuantifiers {
    private CountingQuantifiers() {}

    /** A semi-algebraic subset of the line is infinite just if it contains an interval. */
    static Formula infinitelyMany(Variable x, Formula body) {
        List<Variable> ends = fresh(2, x, body);
        Formula between = Formula.and(less(ends.get(0), x), less(x, ends.get(1)));
        Formula filled = Formula.forall(List.of(x), Formula.implies(between, body));
        return Formula.exists(ends, Formula.and(less(ends.get(0), ends.get(1)), filled));
    }

    /** The values form an interval, or as in QEPCAD there are none. */
    static Formula connected(Variable x, Formula body) {
        List<Variable> ends = fresh(2, x, body);
        Formula below = Formula.exists(ends, Formula.and(less(ends.get(0), x), at(ends.get(0), x, body)));
        Formula above = Formula.exists(ends, Formula.and(less(x, ends.get(1)), at(ends.get(1), x, body)));
        return Formula.exists(List.of(x), Formula.and(body.negate(), below, above))
                .negate();
    }

    static Formula exactly(int count, Variable x, Formula body) {
        Lowering.bound((2L * count + 1) * (body.size() + 1L));
        return Formula.and(atLeast(count, x, body), atLeast(count + 1, x, body).negate());
    }

    private static Formula atLeast(int count, Variable x, Formula body) {
        List<Variable> values = fresh(count, x, body);
        List<Formula> parts = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            parts.add(at(values.get(i), x, body));
            if (i > 0) {
                parts.add(less(values.get(i - 1), values.get(i)));
            }
        }
        return Formula.exists(values, Formula.and(parts));
    }

    private static Formula at(Variable value, Variable x, Formula body) {
        return body.rename(Map.of(x, value));
    }

    private static Formula less(Variable a, Variable b) {
        return Formula.atom(Polynomial.of(a).subtract(Polynomial.of(b)), Relation.LT);
    }

    private static List<Variable> fresh(int count, Variable x, Formula body) {
        Set<Variable> taken = new HashSet<>(body.freeVariables());
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            variables.add(Variable.fresh(x.name(), taken));
            taken.add(variables.get(i));
        }
        return variables;
    }
}
