package org.realqe.qe.internal.optimum;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.SolvedForm;

/**
 * Finds an extremum with parameters in three stages. Each claims only what it proves, and leaves the rest of the
 * parameters to the next: critical points whose Lagrangian is convex; critical points that no rival beats; and the
 * definition of "least".
 */
final class Optimiser {
    private static final long STEPS_FOR_CANDIDATES = 20_000_000;
    private static final long FIRST_STEPS_FOR_RIVALS = 8_000_000;
    private static final long MOST_STEPS_FOR_RIVALS = 128_000_000;
    private static final long STEPS_FOR_DOMAIN = 20_000_000;
    private static final long STEPS_FOR_CONTEST = 30_000_000;
    private static final long STEPS_FOR_CLOSED_FORMS = 80_000_000;

    private final Engine engine;
    private final Objective objective;
    private final Supplier<Formula> values;
    private final Regions regions;
    private final CaseList found;
    private final Set<Candidate> candidates = new LinkedHashSet<>();
    private @Nullable Formula allValues;

    /** The parameters that have a point, and no case yet. */
    private Formula rest = Truth.TRUE;

    Optimiser(Engine engine, Objective objective, Supplier<Formula> values) {
        this.engine = engine;
        this.objective = objective;
        this.values = values;
        this.regions = new Regions(engine);
        this.found = new CaseList(regions, objective.value());
    }

    List<Optimum.Case> cases() {
        Optional<Programmes> graph = Budget.ifAffordable(STEPS_FOR_CANDIDATES, () -> new Programmes(engine, objective));
        graph.ifPresent(known -> gather(() -> known.whole().stream().toList(), true));
        candidates.forEach(each -> claim(Attainment.ATTAINED, each, regions.shortened(each.best())));
        if (!regions.isEmpty(rest)) {
            Formula domain = domain();
            found.add(Attainment.INFEASIBLE, domain.negate());
            rest = Formula.and(rest, domain);
            candidates.forEach(each ->
                    claim(Attainment.APPROACHED, each, regions.shortened(Formula.and(each.approached(), domain))));
            if (remains()) {
                List<Programme> pieces = graph.flatMap(known -> Budget.ifAffordable(STEPS_FOR_CANDIDATES, known::pieces))
                        .flatMap(all -> all)
                        .orElse(List.of());
                if (pieces.size() > 1) {
                    gather(() -> pieces, false);
                }
                Formula rivals = rivals(pieces);
                contest(new ValueSet(engine, rivals, objective));
                if (remains()) {
                    byDefinition(rivals);
                }
            }
        }
        return found.cases();
    }

    private void gather(Supplier<List<Programme>> programmes, boolean whole) {
        Budget.ifAffordable(STEPS_FOR_CANDIDATES, () -> {
            programmes.get().forEach(each -> Candidate.find(each, whole, objective.greatest(), candidates::add));
            return candidates;
        });
        note(() -> candidates.size() + " critical points in closed form");
    }

    private void note(Supplier<String> line) {
        engine.settings().trace().note(line);
    }

    private void claim(Attainment attainment, Candidate candidate, Formula region) {
        if (region != Truth.FALSE) {
            found.add(
                    attainment,
                    candidate.value(),
                    attainment == Attainment.ATTAINED ? candidate.point() : Optional.empty(),
                    region);
            rest = Formula.and(rest, region.negate());
        }
    }

    private boolean remains() {
        if (regions.isEmpty(rest)) {
            return false;
        }
        rest = regions.shortened(rest);
        return true;
    }

    private Formula allValues() {
        Formula known = allValues;
        if (known == null) {
            known = values.get();
            allValues = known;
        }
        return known;
    }

    private Formula domain() {
        List<Variable> value = List.of(objective.value());
        return Budget.ifAffordable(STEPS_FOR_DOMAIN, () -> engine.eliminate(Formula.exists(value, objective.values())))
                .orElseGet(() -> engine.eliminate(Formula.exists(value, allValues())));
    }

    /** Values that occur, and have the same extremum as all do, for the rest of the parameters. */
    private Formula rivals(List<Programme> programmes) {
        CriticalValues critical = new CriticalValues(engine, programmes, objective.greatest());
        for (long steps = FIRST_STEPS_FOR_RIVALS; steps <= MOST_STEPS_FOR_RIVALS && !programmes.isEmpty(); steps *= 4) {
            Optional<Optional<Formula>> few = Budget.ifAffordable(steps, () -> critical.within(rest));
            if (few.isPresent()) {
                note(() -> few.get().isPresent()
                        ? "the extremum is attained, so it is a critical value"
                        : "the extremum need not be attained");
                return few.get().orElseGet(this::allValues);
            }
            Optional<Formula> all = Budget.ifAffordable(steps, this::allValues);
            if (all.isPresent()) {
                return all.get();
            }
        }
        return allValues();
    }

    /** Ties are kept, so that neighbouring cases share their border. */
    private void contest(ValueSet rivals) {
        Formula open = rest;
        for (Candidate candidate : candidates) {
            Formula region = Formula.and(open, candidate.feasible());
            Formula wins = Formula.and(region, rivals.beats(candidate.value()).negate());
            Budget.ifAffordable(STEPS_FOR_CONTEST, () -> regions.isEmpty(region) ? Truth.FALSE : engine.eliminate(wins))
                    .ifPresent(won -> claim(Attainment.ATTAINED, candidate, won));
        }
    }

    private void byDefinition(Formula rivals) {
        note(() -> "the rest by the definition of an extremum");
        ValueSet set = new ValueSet(engine, Formula.and(rest, rivals), objective);
        Formula attained = set.attained();
        solved(Attainment.ATTAINED, attained);
        rest = engine.eliminate(Formula.and(rest, set.occurs(attained).negate()));
        if (rest != Truth.FALSE) {
            ValueSet unattained = new ValueSet(engine, Formula.and(rest, rivals), objective);
            Formula bounds = unattained.bounds();
            solved(Attainment.APPROACHED, unattained.tightest(bounds));
            found.add(
                    Attainment.UNBOUNDED,
                    engine.eliminate(Formula.and(rest, set.occurs(bounds).negate())));
        }
    }

    private void solved(Attainment attainment, Formula formula) {
        if (formula == Truth.FALSE) {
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
