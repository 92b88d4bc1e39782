package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Effort;
import org.realqe.prover.internal.theorem.NonDegeneracy;
import org.realqe.prover.internal.theorem.Prerequisites.Need;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;

/**
 * Turns sufficient non-degeneracy conditions into few and readable ones. A condition goes only when the theorem is proved
 * without it, so running out of effort leaves the list longer but right.
 */
final class Conditions {
    private static final long ALL_STEPS = 30_000_000;
    private static final int PREMISE_TERMS = 12;
    private static final long CASE_STEPS = 3_000_000;
    private static final long PAIR_STEPS = 10_000_000;
    private static final long IMPLICATION_STEPS = 500_000;

    private final Theorem theorem;
    private final Engine engine;
    private final Predicate<Polynomial> mostlyNonZero;

    /** The predicate tells which polynomials vanish on no family of non-degenerate configurations. */
    Conditions(Theorem theorem, Engine engine, Predicate<Polynomial> mostlyNonZero) {
        this.theorem = theorem;
        this.engine = engine;
        this.mostlyNonZero = mostlyNonZero;
    }

    /** Every counterexample must be a zero of one of the irreducible exceptions. */
    List<NonDegeneracy> fewOf(List<Polynomial> exceptions) {
        List<Polynomial> kept = new ArrayList<>(exceptions);
        kept.removeIf(theorem::excludes);
        kept.sort(Comparator.reverseOrder());
        Effort.inSteps(ALL_STEPS, () -> thin(kept));
        List<Need> plain = new ArrayList<>(theorem.existence().needs());
        kept.stream().sorted().forEach(p -> plain.add(new Need(new NonDegeneracy(nonZero(p), Optional.empty()), true)));
        if (plain.isEmpty()) {
            return List.of();
        }
        List<Need> worded = Effort.inSteps(ALL_STEPS, () -> worded(plain)).orElse(plain);
        Effort.inSteps(ALL_STEPS, () -> byDistinctPoints(worded));
        Effort.inSteps(ALL_STEPS, () -> dropImplied(worded));
        return worded.stream().map(Need::condition).toList();
    }

    /** The cheap arguments go first, and those that make one condition stand in for another go after the exact one. */
    private List<Polynomial> thin(List<Polynomial> kept) {
        List<Formula> hypotheses = theorem.hypotheses().conjuncts();
        drop(kept, (others, p) -> isImplied(hypotheses, nonZero(p)));
        drop(kept, this::holdsOverComplexNumbers);
        drop(
                kept,
                (others, p) -> !others.isEmpty()
                        && isImplied(
                                Formula.and(theorem.hypotheses(), Theorem.all(others, Relation.NE))
                                        .conjuncts(),
                                nonZero(p)));
        drop(kept, (others, p) -> isShown(CASE_STEPS, () -> isUnsatisfiable(failure(others, p))));
        return kept;
    }

    /** A phrase brings its own formula, so the two say the same. */
    private List<Need> worded(List<Need> plain) {
        Phrases phrases = new Phrases(theorem);
        List<Need> worded = new ArrayList<>();
        for (Need need : plain) {
            NonDegeneracy condition = need.condition();
            Optional<Phrases.Phrase> better = Optional.empty();
            if (condition.words().isPresent()) {
                better = phrases.saying(condition.words().get(), condition.holds());
            } else if (condition.holds() instanceof Atom atom && atom.relation() == Relation.NE) {
                better = phrases.excluding(atom.polynomial(), mostlyNonZero);
            }
            worded.add(better.map(Conditions::denying).orElse(need));
        }
        return worded;
    }

    private static Need denying(Phrases.Phrase phrase) {
        return new Need(new NonDegeneracy(nonZero(phrase.polynomial()), Optional.of(phrase.denied())), true);
    }

    /** Replaces an exception that has no words, if the theorem fails on its zeros only where named points coincide. */
    private List<Need> byDistinctPoints(List<Need> needs) {
        for (Need need : List.copyOf(needs)) {
            if (need.condition().words().isPresent()
                    || theorem.existence().needs().contains(need)
                    || theorem.coordinates().size() < 2) {
                continue;
            }
            List<Formula> others = needs.stream()
                    .filter(other -> !other.equals(need))
                    .map(other -> other.condition().holds())
                    .toList();
            Budget.attempt(
                            PAIR_STEPS,
                            () -> failing(Formula.and(
                                            Formula.and(others),
                                            need.condition().holds().negate()))
                                    .flatMap(this::coincidences))
                    .flatMap(found -> found)
                    .ifPresent(pairs -> {
                        needs.remove(need);
                        pairs.stream()
                                .map(Conditions::denying)
                                .filter(pair -> !needs.contains(pair))
                                .forEach(needs::add);
                    });
        }
        return needs;
    }

    /** Pairs of points that mostly differ, of which one is at distance zero on each of the chains. */
    private Optional<List<Phrases.Phrase>> coincidences(List<RegularChain> chains) {
        List<RegularChain> left = chains;
        List<Phrases.Phrase> pairs = new ArrayList<>();
        for (Phrases.Phrase pair : new Phrases(theorem).coincidences()) {
            Polynomial distance = pair.polynomial();
            if (mostlyNonZero.test(distance)
                    && left.stream()
                            .flatMap(chain -> chain.split(distance).stream())
                            .anyMatch(RegularChain.Part::zero)) {
                pairs.add(pair);
                left = left.stream()
                        .flatMap(chain -> chain.without(distance).stream())
                        .toList();
            }
        }
        return left.isEmpty() ? Optional.of(pairs) : Optional.empty();
    }

    /** A phrase may be stronger than its condition, and so make others needless. */
    private List<Need> dropImplied(List<Need> needs) {

        Comparator<Need> wordiest = Comparator.comparingInt(
                need -> -need.condition().words().map(String::length).orElse(Integer.MAX_VALUE));
        for (Need need : needs.stream().sorted(wordiest).toList()) {
            List<Need> others = new ArrayList<>(needs);
            others.remove(need);
            List<Formula> premises = new ArrayList<>(theorem.existence().stated());
            others.stream()
                    .filter(Need::alone)
                    .forEach(other -> premises.add(other.condition().holds()));
            if (isImplied(premises, need.condition().holds())) {
                needs.remove(need);
            }
        }
        return needs;
    }

    private static void drop(List<Polynomial> kept, BiPredicate<List<Polynomial>, Polynomial> needless) {
        for (Polynomial condition : List.copyOf(kept)) {
            List<Polynomial> others = new ArrayList<>(kept);
            others.remove(condition);
            if (needless.test(others, condition)) {
                kept.remove(condition);
            }
        }
    }

    /** Looks only at small premises that have few variables besides the condition's own. */
    private boolean isImplied(List<Formula> premises, Formula condition) {
        if (premises.contains(condition)) {
            return true;
        }
        Set<Variable> variables = condition.freeVariables();
        List<Formula> parts = new ArrayList<>(premises);
        parts.removeIf(part -> part.freeVariables().stream().noneMatch(variables::contains)
                || part.freeVariables().stream()
                                .filter(v -> !variables.contains(v))
                                .count()
                        > 2
                || part.atoms().stream().anyMatch(atom -> atom.polynomial().size() > PREMISE_TERMS));
        parts.add(condition.negate());
        return isShown(IMPLICATION_STEPS, () -> isUnsatisfiable(Formula.and(parts)));
    }

    private static Formula nonZero(Polynomial polynomial) {
        return Formula.atom(polynomial, Relation.NE);
    }

    private boolean holdsOverComplexNumbers(List<Polynomial> others, Polynomial condition) {
        return isShown(
                CASE_STEPS,
                () -> failing(only(others, condition)).filter(List::isEmpty).isPresent());
    }

    /** Chains whose closures hold all the counterexamples of a special case, if the conclusion is closed. */
    private Optional<List<RegularChain>> failing(Formula special) {
        if (theorem.conclusion().atoms().stream()
                .anyMatch(atom -> atom.relation().isStrict())) {
            return Optional.empty();
        }
        Theorem narrower = theorem.with(Formula.and(theorem.hypotheses(), special), theorem.conclusion());
        if (narrower.sideConditions().atoms().stream().anyMatch(atom -> atom.relation() == Relation.EQ)) {
            return Optional.empty();
        }
        return Optional.of(Families.over(narrower, List.of()).members().stream()
                .filter(family -> family.fails() != Truth.FALSE)
                .map(Family::chain)
                .toList());
    }

    private Formula failure(List<Polynomial> others, Polynomial condition) {
        return Formula.and(theorem.failure(), only(others, condition));
    }

    private static Formula only(List<Polynomial> others, Polynomial violated) {
        return Formula.and(Theorem.all(others, Relation.NE), Formula.atom(violated, Relation.EQ));
    }

    private boolean isUnsatisfiable(Formula formula) {
        return !engine.decide(Formula.exists(formula.freeVariables(), formula));
    }

    private static boolean isShown(long steps, BooleanSupplier claim) {
        return Budget.attempt(steps, claim::getAsBoolean).orElse(false);
    }
}
