package org.realqe.qe.internal.cgs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.cad.internal.Cad;
import org.realqe.cgs.internal.GenericBasis;
import org.realqe.cgs.internal.Segment;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

/**
 * Eliminates existential quantifiers with a comprehensive Gröbner system that is built as it is needed. Each step takes
 * a stratum of the solution set, answers for its generic segment, and leaves strata that cover the rest. Each of those
 * has a larger ideal, or the same ideal and one more of the condition's factors known not to vanish. So the recursion
 * ends.
 */
public final class MainQe {
    private static final long COVER_STEPS = 3_000_000;
    private static final long SAMPLING_STEPS = 5_000_000;

    private final Function<Task, Formula> fallback;
    private final Trace trace;
    private final long samplingSteps;

    /** The fallback takes the tasks that have no equation of degree above 2 left, and must not call back. */
    public MainQe(Function<Task, Formula> fallback, Trace trace) {
        this(fallback, trace, SAMPLING_STEPS);
    }

    /** Sampling gets these steps on a segment before Descartes' rule is expanded instead. */
    MainQe(Function<Task, Formula> fallback, Trace trace, long samplingSteps) {
        this.samplingSteps = samplingSteps;
        this.fallback = fallback;
        this.trace = trace;
    }

    /** A quantifier-free formula that is equivalent to the task wherever its context holds. */
    public Formula eliminate(Task task) {
        return eliminate(task, Genericity.NONE);
    }

    /** The same, but strata that a generic answer may skip are left as cases with quantifiers, for the caller. */
    public Formula eliminate(Task task, Genericity genericity) {
        List<Formula> special = new ArrayList<>();
        boolean ordinary = genericity.confinement(task.context()).isEmpty();
        Formula answer = Truth.FALSE;
        Set<Formula> seen = new HashSet<>();
        Set<List<Object>> ideals = new HashSet<>();
        Deque<Stratum> pending = new ArrayDeque<>(List.of(Stratum.of(task.matrix())));
        while (!pending.isEmpty() && answer != Truth.TRUE) {
            Stratum stratum = pending.removeFirst();
            Formula open = Formula.and(task.context(), answer.negate());
            if (ordinary && isSpecial(stratum, answer, genericity)) {
                special.add(task.over(stratum.formula()));
            } else if (seen.add(stratum.formula()) && !isCovered(stratum.formula(), task.variables(), open)) {
                StratumProjection step = step(stratum, task, open, ideals);
                answer = Simplifier.simplify(Formula.or(answer, step.answer()), task.context());
                pending.addAll(step.rest());
            }
        }
        return Formula.or(answer, Formula.or(special));
    }

    /** One step only: an equivalent of the task, in which the strata that are left are cases with quantifiers. */
    public Formula strata(Task task) {
        StratumProjection step = step(Stratum.of(task.matrix()), task, task.context(), new HashSet<>());
        List<Formula> cases = new ArrayList<>(List.of(step.answer()));
        step.rest().forEach(stratum -> cases.add(task.over(stratum.formula())));
        return Formula.or(cases);
    }

    /** Whether the stratum lies over a hypersurface, while the answer so far does not. */
    private static boolean isSpecial(Stratum stratum, Formula answer, Genericity genericity) {
        return stratum.equations().stream().anyMatch(genericity::mayAssume)
                && answer.disjuncts().stream()
                        .anyMatch(part -> genericity.confinement(part).isEmpty());
    }

    private StratumProjection step(Stratum given, Task task, Formula open, Set<List<Object>> ideals) {
        // Until a basis has been computed, the equations may be far simpler than it would be.
        if (given.ideal().polynomials().isEmpty()) {
            Optional<StratumProjection> direct = finite(given, task, open).or(() -> given.splitOn(given.equations()));
            if (direct.isPresent()) {
                return direct.get();
            }
        }
        Stratum stratum = given.completed();
        if (stratum.ideal().dimension() > 0) {
            stratum = stratum.saturated();
        }
        List<Polynomial> members = stratum.ideal().polynomials();
        if (stratum.isPlainlyEmpty() || !ideals.add(List.of(members, stratum.nonZero(), stratum.condition()))) {
            return StratumProjection.NOTHING;
        }
        Optional<StratumProjection> step = Optional.empty();
        if (stratum.ideal().dimension() == 0) {
            step = finite(stratum.withZero(members), task, open);
            stratum = step.isPresent() ? stratum : stratum.saturated();
        }
        if (step.isEmpty()) {
            step = stratum.splitOn(
                    stratum.withZero(stratum.ideal().polynomials()).equations());
        }
        if (step.isPresent()) {
            return step.get();
        }
        return stratum.isPlainlyEmpty() ? StratumProjection.NOTHING : segment(stratum, task, open);
    }

    private StratumProjection segment(Stratum stratum, Task task, Formula open) {
        GenericBasis basis = NonZeroDimQe.finiteBasis(stratum, task.variables());
        List<Polynomial> equations = basis.equations().polynomials();
        Optional<StratumProjection> parts = stratum.splitOn(equations);
        if (parts.isPresent()) {
            return parts.get();
        }
        if (isCovered(stratum.withZero(equations).formula(), task.variables(), open)) {
            return StratumProjection.NOTHING;
        }
        FiniteCover cover = new FiniteCover(
                stratum,
                basis,
                Variables.without(task.variables(), basis.order().variables()),
                task.context());
        if (basis.members().isEmpty()) {
            trace.note(() -> "cgs: no equation in " + cover.independent() + " is left" + where(equations, List.of()));
            return new StratumProjection(
                    fallback.apply(new Task(cover.independent(), cover.region(), task.context())), List.of());
        }
        List<Polynomial> leading = basis.leadingFactors();
        if (new Segment(equations, leading, List.of()).isEmpty()) {
            return new StratumProjection(Truth.FALSE, cover.zerosOf(leading));
        }
        trace.note(() -> "cgs: segment" + where(equations, leading) + ": dimension "
                + cover.independent().size()
                + (cover.independent().isEmpty() ? "" : ", independent " + cover.independent()) + ", degree "
                + basis.staircase().standardMonomials().size());
        return new ZeroDimQe(cover, fallback, trace, samplingSteps).eliminate();
    }

    private Optional<StratumProjection> finite(Stratum stratum, Task task, Formula open) {
        Formula matrix = stratum.formula();
        Formula pruned = matrix.freeVariables().containsAll(open.freeVariables()) ? Formula.and(matrix, open) : matrix;
        Optional<Formula> points = FiniteSolutions.eliminate(new Task(task.variables(), pruned, task.context()));
        if (points.isPresent() && points.get() != Truth.FALSE) {
            trace.note(() -> "cgs: finitely many solutions, found exactly");
        }
        return points.map(found -> new StratumProjection(found, List.of()));
    }

    /** Whether what a matrix says of the parameters alone plainly leaves none of the real values that are still open. */
    private static boolean isCovered(Formula matrix, List<Variable> bound, Formula open) {
        List<Formula> known = new ArrayList<>();
        for (Formula part : matrix.conjuncts()) {
            if (Collections.disjoint(part.freeVariables(), bound)) {
                known.add(part);
            }
        }
        if (known.isEmpty()) {
            return false;
        }
        Formula region = Formula.and(Formula.and(known), open);
        return Budget.attempt(COVER_STEPS, () -> Cad.sample(region).isEmpty()).orElse(false);
    }

    private static String where(List<Polynomial> zero, List<Polynomial> nonZero) {
        Formula segment = Segments.formula(new Segment(zero, nonZero, List.of()));
        String text = segment.toString();
        return segment == Truth.TRUE
                ? " everywhere"
                : " where " + (text.length() > 160 ? text.substring(0, 160) + "..." : text);
    }
}
