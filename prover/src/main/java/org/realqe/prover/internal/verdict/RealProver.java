package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/**
 * Decides a theorem by real elimination alone. It serves when the real configurations are fewer than the equations
 * suggest, as when {@code dist(A, M) + dist(M, B) = dist(A, B)} puts M on a segment, or when there are none.
 */
record RealProver(Theorem theorem, Engine engine) {
    Judgement decide() {
        if (!isSatisfiable(theorem.hypotheses())) {
            return Judgement.contradictory();
        }
        List<Variable> independent = independent();
        if (!isSatisfiable(theorem.failure())) {
            return proved(independent, List.of());
        }
        Formula failing = project(theorem.failure(), independent);
        Optional<SamplePoint> counterexample =
                new PointFinder(engine).sample(Formula.and(theorem.failure(), interior(failing)));
        if (counterexample.isEmpty()) {
            // A set without interior lies in the zeros of the polynomials that describe it.
            List<Polynomial> exceptions = failing.atoms().stream()
                    .map(Atom::polynomial)
                    .flatMap(p -> Factorization.of(p).bases().stream())
                    .distinct()
                    .toList();
            return proved(independent, exceptions);
        }
        Formula holding = Formula.and(theorem.hypotheses(), theorem.conclusion());
        for (Coincidence pair : Coincidence.possible(theorem, independent)) {
            if (fillsOpenSet(Formula.and(theorem.failure(), pair.holds()), independent)
                    && fillsOpenSet(
                            Formula.and(theorem.hypotheses(), pair.holds().negate()), independent)
                    && !pair.isSubjectOf(theorem, engine)) {
                return new RealProver(Coincidence.excluded(List.of(pair), theorem), engine)
                        .decide()
                        .apartFrom(List.of(pair));
            }
        }
        return Judgement.refuted(fillsOpenSet(holding, independent), independent, counterexample.get(), List.of());
    }

    private boolean fillsOpenSet(Formula formula, List<Variable> independent) {
        return isSatisfiable(formula) && isSatisfiable(interior(project(formula, independent)));
    }

    private Judgement proved(List<Variable> independent, List<Polynomial> exceptions) {
        Conditions conditions = new Conditions(theorem, engine, p -> independent.containsAll(p.variables()));
        return Judgement.proved(independent, conditions.fewOf(exceptions), List.of());
    }

    /** Each variable in turn that, with those before it, ranges over an open set. */
    private List<Variable> independent() {
        List<Variable> independent = new ArrayList<>();
        for (Variable candidate : theorem.unknowns()) {
            independent.add(candidate);
            if (theorem.hypotheses().freeVariables().contains(candidate)
                    && !fillsOpenSet(theorem.hypotheses(), independent)) {
                independent.remove(candidate);
            }
        }
        return List.copyOf(independent);
    }

    private Formula project(Formula formula, List<Variable> kept) {
        return engine.eliminate(Formula.exists(theorem.dependent(kept), formula));
    }

    /** An open subset that is dense in the interior. */
    private static Formula interior(Formula formula) {
        return formula.mapAtoms(
                atom -> Formula.sign(atom.polynomial(), atom.relation().signs() & Signs.NONZERO));
    }

    private boolean isSatisfiable(Formula formula) {
        return engine.decide(Formula.exists(theorem.variables(), formula));
    }
}
