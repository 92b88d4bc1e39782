package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.task.Settings;

/**
 * Decides a theorem. Algebra over Q(u) splits the configurations into families; a family that algebra does not settle
 * counts only if it has an open set of real points, which an exact sample or the real engine shows.
 */
public final class Prover {
    private static final long FIRST_STEPS = 10_000_000;

    private final Theorem theorem;
    private final Engine engine;
    private final Families families;

    private Prover(Families families, Engine engine) {
        this.theorem = families.theorem();
        this.engine = engine;
        this.families = families;
    }

    /** The assumption of the settings is one more hypothesis. */
    public static Judgement prove(Theorem theorem, Settings settings) {
        return begin(quantifierFree(theorem, settings), settings).get().judgement();
    }

    /** Decides a theorem without quantifiers, and leaves for later the search for few conditions, which always ends. */
    static Supplier<Contest.Result> begin(Theorem theorem, Settings settings) {
        return of(theorem, settings).begin();
    }

    /** As {@link #begin}, but empty if the real configurations are fewer than the equations suggest. */
    static Optional<Supplier<Contest.Result>> beginInGeneralPosition(Theorem theorem, Settings settings) {
        return Optional.of(of(theorem, settings)).filter(Prover::isReal).map(Prover::begin);
    }

    private Supplier<Contest.Result> begin() {
        Supplier<Judgement> judgement = theorem.sample()
                .map(sample -> new BranchProver(families, sample, engine).decide())
                .orElseGet(this::decide);
        return () -> new Contest.Result(theorem, judgement.get());
    }

    private static Prover of(Theorem theorem, Settings settings) {
        // Which attempt fits in its steps may tell always from generically. On one thread that repeats exactly.
        Engine engine = new Engine(new Settings(settings.method(), 1, Truth.TRUE, settings.trace()));
        Prover prover = new Prover(Budget.memo(Families.class, theorem, Families::of), engine);
        settings.trace().note(() -> "independent variables: " + prover.families.independent());
        for (Family family : prover.families.members()) {
            settings.trace()
                    .note(() -> "a family of " + family.chain().degree() + " solution(s), on which the conclusion "
                            + (family.fails() == Truth.FALSE
                                    ? "holds"
                                    : family.holds() == Truth.FALSE ? "fails" : "depends on signs"));
        }
        return prover;
    }

    public static Theorem quantifierFree(Theorem theorem, Settings settings) {
        Engine engine = engine(settings, Truth.TRUE);
        Function<Formula, Formula> flat = formula -> Formula.and(formula.conjuncts().stream()
                .map(part -> part.isQuantifierFree() ? part : engine.eliminate(part))
                .toList());
        Theorem assumed = theorem.assuming(settings.assumption());
        return assumed.with(flat.apply(assumed.hypotheses()), flat.apply(assumed.conclusion()));
    }

    public static Engine engine(Settings settings, Formula assumption) {
        return new Engine(new Settings(settings.method(), settings.threads(), assumption, settings.trace()));
    }

    /** For all the configurations, whatever the theorem's sample. A verdict that is not true is {@link Settled}. */
    static Supplier<Judgement> decide(Families families, Engine engine) {
        return new Prover(families, engine).decide();
    }

    private Supplier<Judgement> decide() {
        List<Family> members = families.members();
        Optional<SamplePoint> counterexample = sampled(members, Family::fails);
        if (counterexample.isPresent()) {
            return refuted(counterexample.get());
        }
        if (members.stream().allMatch(family -> family.fails() == Truth.FALSE)) {
            return proved(false);
        }
        // Either question may be much the easier one: is there an open set of counterexamples, and is there any at all?
        boolean someFailure = false;
        for (long steps = FIRST_STEPS; ; steps = grown(steps)) {
            Optional<Optional<SamplePoint>> open = solved(members, Family::fails, steps);
            if (open.isPresent() && open.get().isPresent()) {
                return refuted(open.get().get());
            }
            if (!someFailure) {
                Optional<Boolean> any = Budget.attempt(
                        steps, () -> engine.decide(Formula.exists(theorem.variables(), theorem.failure())));
                if (any.isPresent() && !any.get()) {
                    return proved(true);
                }
                someFailure = any.isPresent();
            }
            if (open.isPresent()) {
                return proved(false);
            }
        }
    }

    private static long grown(long steps) {
        return Math.min(4 * steps, Long.MAX_VALUE / 16);
    }

    /** The outcome when no open set of counterexamples exists, or with {@code everywhere} none at all. */
    private Supplier<Judgement> proved(boolean everywhere) {
        if (!isReal()) {
            return new Settled(new RealProver(theorem, engine).decide());
        }
        List<Polynomial> exceptions = everywhere ? List.of() : new Exceptions(families).polynomials();
        if (exceptions.stream().anyMatch(p -> !Collections.disjoint(p.variables(), theorem.turns()))) {
            // A condition on turns would exclude one value, and not the others for which that stands.
            return new Settled(new RealProver(theorem, engine).decide());
        }
        List<Polynomial> units = new ArrayList<>(exceptions);
        theorem.sideConditions().atoms().stream()
                .map(Atom::polynomial)
                .filter(p -> families.members().stream()
                        .noneMatch(family -> family.zero().contains(p)))
                .forEach(units::add);
        Conditions conditions = new Conditions(theorem, engine, families::isUnit);
        return () -> Judgement.proved(families.independent(), conditions.fewOf(exceptions), units);
    }

    private boolean isReal() {
        return has(families.members(), Family::region);
    }

    /** Whether some family has an open set of real points that meet its condition. */
    private boolean has(List<Family> among, Function<Family, Formula> condition) {
        return sampled(among, condition).isPresent() || solved(among, condition).isPresent();
    }

    private Supplier<Judgement> refuted(SamplePoint counterexample) {
        List<Coincidence> degenerate = Coincidence.degenerate(families, engine);
        if (!degenerate.isEmpty()) {
            Prover general = new Prover(
                    Families.over(Coincidence.excluded(degenerate, theorem), families.independent()), engine);
            if (general.isReal()) {
                Supplier<Judgement> apart = general.decide();
                Supplier<Judgement> whole = () -> apart.get().apartFrom(degenerate);
                return apart instanceof Settled ? new Settled(whole.get()) : whole;
            }
        }
        List<Family> components = families.members().stream()
                .filter(family -> family.holds() != Truth.FALSE && families.isComponent(family))
                .toList();
        boolean partly = has(components, Family::holds);
        return new Settled(
                Judgement.refuted(partly, families.independent(), counterexample, partly ? tally() : List.of()));
    }

    /** A judgement on which no work is left. */
    record Settled(Judgement judgement) implements Supplier<Judgement> {
        @Override
        public Judgement get() {
            return judgement;
        }
    }

    /** How many of the solutions satisfy the conclusion, if algebra alone tells. */
    private List<String> tally() {
        long good = 0;
        long all = 0;
        for (Family family : families.members()) {
            if (!families.isFinite()
                    || !theorem.turns().isEmpty()
                    || !(family.holds() instanceof Truth && family.fails() instanceof Truth)) {
                return List.of();
            }
            all += family.chain().degree();
            good += family.holds() == Truth.TRUE ? family.chain().degree() : 0;
        }
        return List.of("The conclusion holds in " + good + " of the " + all
                + " solutions, real or complex, that general values of the independent variables give.");
    }

    private Optional<SamplePoint> sampled(List<Family> among, Function<Family, Formula> condition) {
        for (Family family : among) {
            Formula wanted = condition.apply(family);
            Optional<SamplePoint> point = Budget.memo(
                    FamilySampler.class,
                    List.of(theorem, family, wanted),
                    _ -> FamilySampler.find(theorem, family, wanted));
            if (point.isPresent()) {
                return point;
            }
        }
        return Optional.empty();
    }

    /** Like {@link #sampled}, but complete. */
    private Optional<SamplePoint> solved(List<Family> among, Function<Family, Formula> condition) {
        for (long steps = FIRST_STEPS; ; steps = grown(steps)) {
            Optional<Optional<SamplePoint>> answer = solved(among, condition, steps);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
    }

    /** Empty if neither method settles some family within so many steps. */
    private Optional<Optional<SamplePoint>> solved(
            List<Family> among, Function<Family, Formula> condition, long steps) {
        boolean settled = true;
        for (Family family : among) {
            Formula wanted = condition.apply(family);
            Optional<Optional<SamplePoint>> answer = Budget.attempt(
                            steps, () -> CellSearch.find(theorem, family, wanted))
                    .or(() -> Budget.attempt(steps, () -> byEngine(family, wanted)));
            if (answer.isPresent() && answer.get().isPresent()) {
                return answer;
            }
            settled &= answer.isPresent();
        }
        return settled ? Optional.of(Optional.empty()) : Optional.empty();
    }

    /** The units are non-zero on a dense part of an open set, so only a sample needs to avoid their zeros. */
    private Optional<SamplePoint> byEngine(Family family, Formula condition) {
        Formula points = family.pointsWith(condition);
        return engine.decide(Formula.exists(points.freeVariables(), points))
                ? new PointFinder(engine).sample(FamilySampler.general(theorem, family, points))
                : Optional.empty();
    }
}
