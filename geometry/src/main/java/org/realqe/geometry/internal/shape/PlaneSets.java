package org.realqe.geometry.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.FinitePoints;

/** The questions about sets of the plane that recognising a shape needs. Their formulas are in {@link #X} and {@link #Y}. */
public record PlaneSets(Engine engine) {
    public static final Variable X = Variable.of("x");
    public static final Variable Y = Variable.of("y");

    static SamplePoint point(RealAlgebraic x, RealAlgebraic y) {
        return SamplePoint.EMPTY.with(X, x).with(Y, y);
    }

    static Formula zeros(Polynomial f) {
        return Formula.atom(f, Relation.EQ);
    }

    /** The irreducible factors of its comparisons, the simplest first. */
    static List<Polynomial> factors(Formula set) {
        return set.atoms().stream()
                .flatMap(atom -> Factorization.of(atom.polynomial()).bases().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Polynomial::totalDegree).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    boolean isEmpty(Formula set) {
        return !engine.decide(Formula.exists(set.freeVariables(), set));
    }

    boolean same(Formula first, Formula second) {
        return isEmpty(Formula.iff(first, second).negate());
    }

    /** Its points, if it has only a few. */
    Optional<List<SamplePoint>> points(Formula set) {
        return FinitePoints.of(engine, set, List.of(X, Y));
    }

    /** The formula without quantifiers that a formula becomes when some of its variables have these values. */
    Formula with(Map<Variable, RealAlgebraic> values, Formula formula) {
        List<Formula> parts = new ArrayList<>(List.of(formula));
        values.forEach((variable, value) -> parts.add(new Bound.Fixed(value).equalTo(Polynomial.of(variable))));
        return engine.eliminate(Formula.exists(values.keySet(), Formula.and(parts)));
    }
}
