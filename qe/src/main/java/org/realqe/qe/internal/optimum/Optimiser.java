package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.SolvedForm;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Finds an extremum with parameters in three stages. Each claims only what it proves, and leaves the rest of the
 * parameters to the next: critical points whose Lagrangian is convex; critical points that no rival beats; and the end of
 * the set of values.
 */
final class Optimiser {
    /** With fewer, all faces are soon tried, which also finds tied points. */
    private static final int MANY_INEQUALITIES = 8;

    /** An exam problem needs a twentieth of this. Past it, the faces are too many or their equations too hard. */
    private static final long STEPS_FOR_CANDIDATES = 20_000_000;

    /** Generous, as every step of the walk gives a case, and nothing else is likely to solve so large a programme. */
    private static final long STEPS_FOR_WALK = 300_000_000;

    /** After this the caller's own way, which may race other statements of the problem, is the better bet. */
    private static final long STEPS_FOR_DOMAIN = 20_000_000;

    /** For one value against a set of values. What it fails to claim falls to the far dearer last stage. */
    private static final long STEPS_FOR_CONTEST = 30_000_000;

    /** For one value against all points, and for all such contests: a long shot, since the set of values was hard. */
    private static final long STEPS_FOR_DIRECT_CONTEST = 4_000_000;

    private static final long STEPS_FOR_DIRECT_CONTESTS = 30_000_000;

    /** The answer is in hand by then, as a formula. */
    private static final long STEPS_FOR_CLOSED_FORMS = 80_000_000;

    private final Engine engine;
    private final Objective objective;
    private final Optional<Supplier<Formula>> values;
    private final Regions regions;
    private final CaseList found;
    private final Set<Candidate> candidates = new LinkedHashSet<>();

    private @Nullable Formula domain;

    /** The parameters that have no case yet. */
    private Formula rest = Truth.TRUE;

    /** The caller may have a way of its own to the set of all values. It is left to that if no other is quick. */
    Optimiser(Engine engine, Objective objective, Optional<Supplier<Formula>> values) {
        this.engine = engine;
        this.objective = objective;
        this.values = values;
        this.regions = new Regions(engine);
        this.found = new CaseList(regions, objective.value());
    }

    List<Optimum.Case> cases() {
        Optional<Programmes> graph = Budget.ifAffordable(STEPS_FOR_CANDIDATES, () -> new Programmes(engine, objective));
        Optional<Programme> whole = graph.flatMap(known -> Budget.ifAffordable(STEPS_FOR_CANDIDATES, known::whole))
                .flatMap(one -> one);
        whole.filter(programme -> programme.inequalities().size() >= MANY_INEQUALITIES)
                .flatMap(programme -> ActiveSet.of(programme, objective.greatest()))
                .ifPresent(guide -> Budget.ifAffordable(STEPS_FOR_WALK, () -> walk(guide)));
        if (rest == Truth.TRUE || !regions.isEmpty(Formula.and(rest, domain()))) {
            gather(whole.stream().toList(), true);
            Formula open = rest;
            candidates.forEach(
                    each -> claim(Attainment.ATTAINED, each, regions.shortened(Formula.and(open, each.best()))));
        }
        if (regions.isEmpty(rest)) {
            return found.cases();
        }
        found.add(Attainment.INFEASIBLE, domain().negate());
        rest = Formula.and(rest, domain());
        candidates.forEach(each ->
                claim(Attainment.APPROACHED, each, regions.shortened(Formula.and(each.approached(), domain()))));
        if (remains()) {
            byRivals(graph.flatMap(known -> Budget.ifAffordable(STEPS_FOR_CANDIDATES, known::pieces))
                    .flatMap(all -> all)
                    .orElse(List.of()));
        }
        return found.cases();
    }

    private void gather(List<Programme> programmes, boolean whole) {
        Budget.ifAffordable(STEPS_FOR_CANDIDATES, () -> {
            programmes.forEach(
                    each -> Candidate.of(each, whole, objective.greatest()).forEachOrdered(candidates::add));
            return candidates;
        });
        note(candidates.size() + " critical points in closed form");
    }

    /** From face to face: each is the best one at some parameters that have no case yet. Gives those that are left. */
    private Formula walk(ActiveSet guide) {
        while (true) {
            Optional<SamplePoint> typical = regions.inside(Formula.and(rest, domain()))
                    .map(point -> PointFormulas.complete(point, objective.parameters()));
            Optional<Candidate> next = typical.filter(point -> point.variables().stream()
                            .allMatch(v -> point.value(v).isRational()))
                    .flatMap(point -> Candidate.guessed(guide, PointFormulas.rationalPart(point), objective.greatest())
                            .filter(each -> each.best().holds(point::sign))
                            .findFirst());
            if (next.isEmpty()) {
                return rest;
            }
            claim(Attainment.ATTAINED, next.get(), regions.shortened(next.get().best()));
        }
    }

    private void note(String line) {
        engine.settings().trace().note(() -> line);
    }

    private void claim(Attainment attainment, Candidate candidate, Formula region) {
        if (region != Truth.FALSE) {
            found.add(
                    attainment,
                    candidate.value(),
                    candidate.point().filter(point -> attainment == Attainment.ATTAINED),
                    region);
            rest = Formula.and(rest, region.negate());
        }
    }

    private boolean remains() {
        rest = regions.isEmpty(rest) ? Truth.FALSE : regions.shortened(rest);
        return rest != Truth.FALSE;
    }

    /** The parameters that have a feasible point. */
    private Formula domain() {
        Formula known = domain;
        if (known == null) {
            known = eliminatedDomain();
            domain = known;
        }
        return known;
    }

    private Formula eliminatedDomain() {
        List<Variable> value = List.of(objective.value());
        Supplier<Formula> direct = () -> engine.eliminate(Formula.exists(value, objective.values()));
        return values.map(own -> Budget.ifAffordable(STEPS_FOR_DOMAIN, direct)
                        .orElseGet(() -> engine.eliminate(Formula.exists(value, own.get()))))
                .orElseGet(direct);
    }

    private void byRivals(List<Programme> pieces) {
        if (pieces.size() > 1) {
            gather(pieces, false);
        }
        Optional<ValueSet> quick = Rounds.first(ways(pieces), Rounds.FEW);
        if (quick.isEmpty()) {
            note("the critical points are held against all points");
            Function<Bound, Formula> beaten = value ->
                    Formula.exists(List.of(objective.value()), Formula.and(objective.values(), objective.beats(value)));
            Budget.ifAffordable(STEPS_FOR_DIRECT_CONTESTS, () -> contest(beaten, STEPS_FOR_DIRECT_CONTEST));
            if (!remains()) {
                return;
            }
        }
        ValueSet rivals = quick.or(() -> values.isPresent() ? Optional.empty() : Rounds.first(ways(pieces), Rounds.ALL))
                .orElseGet(this::allValues);
        note("the critical points are held against a set of values");
        contest(rivals::beats, STEPS_FOR_CONTEST);
        if (remains()) {
            note("the rest is read off the end of that set");
            byEnd(ray(rivals));
        }
    }

    private ValueSet ray(ValueSet rivals) {
        List<Supplier<Optional<ValueSet>>> ways = List.of(
                () -> Optional.of(rivals.asRay(engine)), () -> Optional.of(ValueSet.reached(engine, objective, rest)));
        return Rounds.first(ways, values.isPresent() ? 0 : Rounds.ALL).orElseGet(() -> rivals.asRay(engine));
    }

    /** To a set of values that is right for the rest of the parameters. */
    private List<Supplier<Optional<ValueSet>>> ways(List<Programme> pieces) {
        return List.of(
                () -> pieces.isEmpty()
                        ? Optional.empty()
                        : new CriticalValues(engine, pieces, objective.greatest())
                                .within(rest)
                                .map(few -> new ValueSet(objective, few, false)),
                () -> Optional.of(ValueSet.reached(engine, objective, rest)),
                () -> Optional.of(allValues()));
    }

    private ValueSet allValues() {
        Formula all = values.map(Supplier::get)
                .orElseGet(() -> engine.eliminateUnshortened(Formula.and(rest, objective.values())));
        return new ValueSet(objective, all, false);
    }

    /** Claims each candidate where it is feasible and not beaten. Ties are kept, so that cases share their borders. */
    private Formula contest(Function<Bound, Formula> beaten, long stepsForOne) {
        Formula open = rest;
        Map<Bound, List<Candidate>> byValue = new LinkedHashMap<>();
        for (Candidate candidate : candidates) {
            byValue.computeIfAbsent(candidate.value(), _ -> new ArrayList<>()).add(candidate);
        }
        byValue.forEach((value, tied) -> {
            Formula region = Formula.and(
                    open, Formula.or(tied.stream().map(Candidate::feasible).toList()));
            Formula wins = Formula.and(region, beaten.apply(value).negate());
            Formula won = Budget.ifAffordable(
                            stepsForOne,
                            () -> regions.isEmpty(region) ? Truth.FALSE : engine.eliminateUnshortened(wins))
                    .map(regions::shortened)
                    .orElse(Truth.FALSE);
            for (Candidate each : tied) {
                claim(
                        Attainment.ATTAINED,
                        each,
                        tied.size() == 1 ? won : regions.shortened(Formula.and(won, each.feasible())));
            }
        });
        return rest;
    }

    private void byEnd(ValueSet ray) {
        Formula unbounded = regions.shortened(Formula.and(rest, ray.unbounded()));
        found.add(Attainment.UNBOUNDED, unbounded);
        rest = Formula.and(rest, unbounded.negate());
        if (remains()) {
            Regions within =
                    new Regions(engine.assuming(Formula.and(engine.settings().assumption(), rest)));
            ValueSet shorter = new ValueSet(objective, within.shortened(ray.values()), true);
            solved(Attainment.ATTAINED, engine.eliminate(Formula.and(rest, shorter.attained())));
            solved(Attainment.APPROACHED, engine.eliminate(Formula.and(rest, shorter.approached())));
        }
    }

    private void solved(Attainment attainment, Formula formula) {
        if (formula == Truth.FALSE || regions.isEmpty(formula)) {
            return;
        }
        Budget.ifAffordable(STEPS_FOR_CLOSED_FORMS, () -> new SolvedForm(engine, formula, objective.value()).find())
                .flatMap(cases -> cases)
                .ifPresentOrElse(
                        cases -> cases.forEach(each -> found.add(
                                attainment, each.spans().get(0).bounds().get(0), Optional.empty(), each.condition())),
                        () -> found.add(attainment, formula));
    }
}
