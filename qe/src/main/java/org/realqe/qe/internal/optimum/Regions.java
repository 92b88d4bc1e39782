package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;
import org.realqe.qe.internal.solved.Unfactoring;
import org.realqe.qe.internal.task.PointFormulas;

/** Sets of values of the parameters, within the engine's assumption. */
record Regions(Engine engine) {
    private static final long STEPS_FOR_SHORTENING = 12_000_000;
    private static final long STEPS_FOR_UNFACTORING = 4_000_000;

    /** Its work is small, and not worth a trace. */
    Regions {
        engine = engine.assuming(engine.settings().assumption());
    }

    boolean isEmpty(Formula region) {
        return !new PointFinder(engine).isSatisfiable(region);
    }

    boolean covers(Formula outer, Formula inner) {
        return isEmpty(Formula.and(inner, outer.negate()));
    }

    /** Whether it has no interior. */
    boolean isThin(Formula region) {
        return isEmpty(offItsWalls(region));
    }

    /** A point of its interior. */
    Optional<SamplePoint> inside(Formula region) {
        return new PointFinder(engine).sample(offItsWalls(region));
    }

    private static Formula offItsWalls(Formula region) {
        List<Formula> inside = new ArrayList<>(List.of(region));
        region.atoms().forEach(atom -> inside.add(Formula.atom(atom.polynomial(), Relation.NE)));
        return Formula.and(inside);
    }

    /** Regions with the same union: its disjuncts, and on a line its isolated points. */
    List<Formula> parts(Formula region) {
        if (region.freeVariables().size() != 1) {
            return region.disjuncts();
        }
        Variable parameter = region.freeVariables().iterator().next();
        List<Formula> parts = new ArrayList<>();
        for (Span span : new Section(region, parameter, SamplePoint.EMPTY).spans()) {
            if (span.isSingle() && span.bounds().get(0) instanceof Bound.Fixed point) {
                parts.add(PointFormulas.describe(parameter, point.value()));
            }
        }
        parts.add(
                0,
                parts.isEmpty()
                        ? region
                        : shortened(Formula.and(region, Formula.or(parts).negate())));
        return parts;
    }

    /** The formulas in which one inequality has lost one of its factors, of either sign. */
    static List<Formula> withoutOneFactor(Formula region) {
        List<Formula> variants = new ArrayList<>();
        for (Atom atom : region.atoms()) {
            List<Polynomial> factors = Section.factors(atom);
            if (factors.size() > 1
                    && atom.freeVariables().size() > 1
                    && atom.relation() != atom.relation().mirror()) {
                for (Polynomial factor : factors) {
                    for (Relation relation :
                            List.of(atom.relation(), atom.relation().mirror())) {
                        Formula smaller = Formula.atom(atom.polynomial().divideExact(factor), relation);
                        variants.add(region.mapAtoms(each -> each.equals(atom) ? smaller : each));
                    }
                }
            }
        }
        return variants;
    }

    /** An equivalent formula, as short as a few steps make it. */
    Formula shortened(Formula region) {
        Formula simple = Simplifier.simplify(region);
        return simple instanceof Truth
                ? simple
                : Budget.ifAffordable(STEPS_FOR_SHORTENING, () -> engine.eliminate(simple))
                        .orElse(simple);
    }

    /** An equivalent formula with its products taken apart. */
    Formula readable(Formula region) {
        return engine.readable(Budget.ifAffordable(STEPS_FOR_UNFACTORING, () -> new Unfactoring(engine).of(region))
                .orElse(region));
    }
}
