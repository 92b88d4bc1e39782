package org.realqe.geometry.internal.prove;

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
import org.realqe.geometry.internal.prove.Outcome.NonDegeneracy;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;

/**
 * Turns sufficient non-degeneracy conditions into few and readable ones. A condition goes only when the theorem is proved
 * without it, so running out of effort leaves the list longer but right.
 */
final class Conditions {
    private static final long ALL_STEPS = 30_000_000;
    private static final int PREMISE_TERMS = 12;
    private static final long CASE_STEPS = 3_000_000;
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
        Effort.within(ALL_STEPS, () -> thin(kept));
        List<NonDegeneracy> plain = new ArrayList<>();
        theorem.existence()
                .forEach(needed -> plain.add(new NonDegeneracy(needed.holds(), Optional.of(needed.words()))));
        kept.stream().sorted().forEach(p -> plain.add(new NonDegeneracy(nonZero(p), Optional.empty())));
        if (plain.isEmpty()) {
            return plain;
        }
        List<NonDegeneracy> worded =
                Effort.within(ALL_STEPS, () -> worded(plain)).orElse(plain);
        Effort.within(ALL_STEPS, () -> dropImplied(worded));
        return List.copyOf(worded);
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

    private List<NonDegeneracy> worded(List<NonDegeneracy> plain) {
        Phrases phrases = new Phrases(theorem);
        List<NonDegeneracy> worded = new ArrayList<>();
        for (NonDegeneracy condition : plain) {
            Optional<NonDegeneracy> better = Optional.empty();
            if (condition.words().isPresent()) {
                // A construction's formula leaves out what earlier ones have excluded; its words do not.
                better = phrases.saying(condition.words().get(), condition.holds())
                        .map(phrase -> new NonDegeneracy(nonZero(phrase.polynomial()), Optional.of(phrase.denied())));
            } else if (condition.holds() instanceof Atom atom) {
                better = phrases.excluding(atom.polynomial(), mostlyNonZero)
                        .map(phrase -> new NonDegeneracy(nonZero(phrase.polynomial()), Optional.of(phrase.denied())));
            }
            worded.add(better.orElse(condition));
        }
        return worded;
    }

    /** A phrase may be stronger than its condition, and so make others needless. */
    private List<NonDegeneracy> dropImplied(List<NonDegeneracy> conditions) {
        List<Formula> stated = new ArrayList<>(theorem.hypotheses().conjuncts());
        theorem.existence().forEach(needed -> stated.removeAll(needed.holds().conjuncts()));
        stated.removeIf(part -> theorem.auxiliaries().stream()
                .anyMatch(root -> part.freeVariables().contains(root.variable())));
        Comparator<NonDegeneracy> wordiest = Comparator.comparingInt(
                condition -> -condition.words().map(String::length).orElse(Integer.MAX_VALUE));
        for (NonDegeneracy condition : conditions.stream().sorted(wordiest).toList()) {
            List<NonDegeneracy> others = new ArrayList<>(conditions);
            others.remove(condition);
            List<Formula> premises = new ArrayList<>(stated);
            others.forEach(other -> premises.add(other.holds()));
            if (isImplied(premises, condition.holds())) {
                conditions.remove(condition);
            }
        }
        return conditions;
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
        // The decomposition speaks for the closures of its chains, so it serves for closed conclusions only.
        if (theorem.conclusion().atoms().stream()
                        .anyMatch(atom -> atom.relation().isStrict())
                || theorem.sideConditions().atoms().stream().anyMatch(atom -> atom.relation() == Relation.EQ)) {
            return false;
        }
        Theorem special =
                theorem.with(Formula.and(theorem.hypotheses(), only(others, condition)), theorem.conclusion());
        return isShown(CASE_STEPS, () -> {
            Families all = Families.over(special, List.of());
            return all.members().stream().allMatch(family -> family.fails() == Truth.FALSE);
        });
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
