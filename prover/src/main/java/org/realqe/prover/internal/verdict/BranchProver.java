package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.diagram.Likeness;
import org.realqe.prover.internal.theorem.NonDegeneracy;
import org.realqe.prover.internal.theorem.SampleFigure;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;

/**
 * Decides a theorem for the configurations that are like a sample: they have its arrangement, and are the same solution of
 * the same chain. Each of those features is an open condition that holds in the specimen. One becomes a hypothesis when a
 * counterexample lacks it, so the proof is that of an ordinary theorem, whose further hypotheses are printed.
 */
final class BranchProver {
    private static final int MOST_FEATURES = 4;
    private static final int COUNTEREXAMPLES = 12;
    private static final long STEPS_FOR_WORDS = 20_000_000;
    private static final List<String> REMARKS =
            List.of("The verdict is about the configurations that are like the figure.");

    private final Families families;
    private final Engine engine;
    private final SampleFigure sample;
    private final Specimen specimen;
    private final Likeness likeness;

    BranchProver(Families families, SampleFigure sample, Engine engine) {
        this.families = families;
        this.engine = engine;
        this.sample = sample;
        this.specimen = Budget.memo(Specimen.class, families.theorem(), _ -> Specimen.of(families, sample));
        this.likeness = new Likeness(sample, specimen.point());
    }

    Supplier<Judgement> decide() {
        Theorem theorem = families.theorem();
        if (specimen.holds()) {
            return judged(theorem, Family::fails);
        }
        boolean partly = specimen.family().holds() != Truth.FALSE
                && !judged(
                                theorem.with(
                                        theorem.hypotheses(),
                                        theorem.conclusion().negate()),
                                Family::holds)
                        .get()
                        .verdict()
                        .isTrue();
        return () -> Judgement.refuted(partly, families.independent(), specimen.point(), REMARKS);
    }

    /** For a conclusion that holds in the specimen. Features with words are tried first, but may be hard to reason with. */
    private Supplier<Judgement> judged(Theorem theorem, Function<Family, Formula> fails) {
        Supplier<Judgement> found = Budget.attempt(STEPS_FOR_WORDS, () -> narrowed(theorem, fails, true))
                .flatMap(judgement -> judgement)
                .or(() -> narrowed(theorem, fails, false))
                .orElseThrow();
        return () -> {
            Judgement judgement = found.get();
            for (Coincidence pair : judgement.degenerate()) {
                if (pair.holds().holds(specimen.point()::sign)) {
                    throw sample.error(
                            "this figure is degenerate: " + pair.first() + " and " + pair.second() + " coincide");
                }
            }
            return judgement;
        };
    }

    /** Empty if words come first and do not suffice. It ends, as there are finitely many features and none comes twice. */
    private Optional<Supplier<Judgement>> narrowed(
            Theorem theorem, Function<Family, Formula> fails, boolean wordsFirst) {
        List<NonDegeneracy> features = new ArrayList<>();
        while (!wordsFirst || features.size() <= MOST_FEATURES) {
            List<SamplePoint> failures = sampled(fails, features);
            if (failures.isEmpty()) {
                Supplier<Judgement> found =
                        Prover.decide(Families.over(theorem.within(features), families.independent()), engine);
                if (!(found instanceof Prover.Settled(Judgement settled))
                        || settled.verdict().isTrue()) {
                    return Optional.of(found);
                }
                failures = List.of(completed(settled.counterexample().orElseThrow()));
            }
            List<SamplePoint> known = failures;
            Supplier<Optional<NonDegeneracy>> byWords =
                    () -> likeness.against(known, !wordsFirst).map(BranchProver::worded);
            Supplier<Optional<NonDegeneracy>> byFormula = () -> separating(known.getFirst());
            Optional<NonDegeneracy> next =
                    wordsFirst ? byWords.get().or(byFormula) : byFormula.get().or(byWords);
            if (next.isEmpty() && wordsFirst) {
                return Optional.empty();
            }
            if (next.isEmpty()) {
                checkOnChain(known.getFirst());
                return Optional.of(() -> Judgement.refuted(true, families.independent(), known.getFirst(), REMARKS));
            }
            features.add(next.get());
        }
        return Optional.empty();
    }

    /** A variable that a counterexample leaves out is bound by nothing, so the specimen's value serves. */
    private SamplePoint completed(SamplePoint counterexample) {
        SamplePoint point = counterexample;
        for (Variable v : families.theorem().variables()) {
            point = point.assigns(v) ? point : point.with(v, specimen.point().value(v));
        }
        return point;
    }

    private static NonDegeneracy worded(Condition condition) {
        return new NonDegeneracy(condition.holds(), Optional.of(condition.words()));
    }

    private List<SamplePoint> sampled(Function<Family, Formula> fails, List<NonDegeneracy> features) {
        Formula alike = Formula.and(features.stream().map(NonDegeneracy::holds).toList());
        List<SamplePoint> found = new ArrayList<>();
        for (Family family : families.members()) {
            Formula wanted = Formula.and(
                    fails.apply(family),
                    fails.apply(family) == Truth.FALSE ? Truth.FALSE : family.withoutVanishing(alike));
            found.addAll(FamilySampler.several(families.theorem(), family, wanted, COUNTEREXAMPLES));
        }
        return found;
    }

    /**
     * The smallest formula that tells the specimen's solution from this one: that a link of another chain is not zero, or the
     * sign of a derivative of one of its own. By Thom's lemma, those signs single out one root of the link.
     */
    private Optional<NonDegeneracy> separating(SamplePoint other) {
        List<Formula> candidates = new ArrayList<>();
        families.members().stream()
                .flatMap(this::links)
                .forEach(link -> candidates.add(Formula.atom(link.polynomial(), Relation.NE)));
        links(specimen.family()).forEach(link -> {
            for (Polynomial slope = link.separant();
                    slope.contains(link.variable());
                    slope = slope.derivative(link.variable())) {
                Polynomial signed = slope.multiply(link.initial()).primitive();
                candidates.addAll(List.of(Formula.atom(signed, Relation.GT), Formula.atom(signed, Relation.LT)));
            }
        });
        return candidates.stream()
                .sorted(Comparator.comparingInt(formula -> formula.atoms().stream()
                        .mapToInt(atom -> atom.polynomial().size())
                        .sum()))
                .filter(formula -> formula.holds(specimen.point()::sign) && !formula.holds(other::sign))
                .findFirst()
                .map(formula -> new NonDegeneracy(formula, Optional.empty()));
    }

    /** The links that speak of the theorem's own variables alone. */
    private Stream<Link> links(Family family) {
        return family.chain().links().stream()
                .filter(link -> families.theorem()
                        .variables()
                        .containsAll(link.polynomial().variables()));
    }

    private void checkOnChain(SamplePoint counterexample) {
        List<Link> own = links(specimen.family()).toList();
        if (own.size() < specimen.family().chain().links().size()
                || own.stream().anyMatch(link -> counterexample.sign(link.polynomial()) != 0)) {
            throw sample.error(
                    "the branch of this figure cannot be told from another; give the positions of more points");
        }
    }
}
