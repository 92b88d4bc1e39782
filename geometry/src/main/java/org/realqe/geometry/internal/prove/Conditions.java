package org.realqe.geometry.internal.prove;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;
import org.realqe.geometry.internal.prove.Outcome.NonDegeneracy;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.Engine;

/**
 * Turns sufficient non-degeneracy conditions into few and readable ones. A condition goes only when the theorem is proved
 * without it, so running out of effort leaves the list longer but right.
 */
final class Conditions {
    private static final long ALL_STEPS = 60_000_000;
    private static final long WHOLE_STEPS = 5_000_000;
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
        kept.removeIf(p -> theorem.nonZero().stream().anyMatch(q -> q.tryDivide(p).isPresent()));
        kept.sort(Comparator.reverseOrder());
        if (kept.isEmpty()) {
            return List.of();
        }
        Effort.within(ALL_STEPS, () -> {
            drop(kept, (others, condition) -> isImplied(List.of(), condition));
            drop(kept, this::holdsOverComplexNumbers);
            drop(kept, this::isImplied);
            if (!kept.isEmpty() && isShown(WHOLE_STEPS, () -> isUnsatisfiable(theorem.failure()))) {
                kept.clear();
            }
            if (kept.size() > 1) {
                drop(kept, (others, condition) -> isShown(CASE_STEPS, () -> isUnsatisfiable(failure(others, condition))));
            }
            return kept;
        });
        List<NonDegeneracy> plain = kept.stream()
                .sorted()
                .map(p -> new NonDegeneracy(p, Optional.empty()))
                .toList();
        return Effort.within(ALL_STEPS, () -> worded(plain)).orElse(plain);
    }

    /** A phrase may be stronger than its condition, and so make others needless. */
    private List<NonDegeneracy> worded(List<NonDegeneracy> plain) {
        if (plain.isEmpty()) {
            return plain;
        }
        Phrases phrases = new Phrases(theorem);
        List<NonDegeneracy> worded = new ArrayList<>(plain.stream()
                .map(condition -> phrases.excluding(condition.polynomial(), mostlyNonZero)
                        .map(phrase -> new NonDegeneracy(phrase.polynomial(), Optional.of(phrase.denied())))
                        .orElse(condition))
                .distinct()
                .toList());
        List<Polynomial> needed = new ArrayList<>(worded.stream()
                .sorted(Comparator.comparing(condition -> condition.words().isPresent()))
                .map(NonDegeneracy::polynomial)
                .toList());
        drop(needed, this::isImplied);
        worded.removeIf(condition -> !needed.contains(condition.polynomial()));
        return List.copyOf(worded);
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

    /** Whether the other conditions, or hypotheses in the same variables, keep the polynomial from vanishing. */
    private boolean isImplied(List<Polynomial> others, Polynomial condition) {
        Set<Variable> variables = new HashSet<>(condition.variables());
        List<Formula> parts = new ArrayList<>(theorem.hypotheses().conjuncts());
        parts.addAll(Theorem.all(others, Relation.NE).conjuncts());
        parts.removeIf(part -> part.freeVariables().stream().noneMatch(variables::contains));
        parts.removeIf(part -> part.freeVariables().stream().filter(v -> !variables.contains(v)).count() > 2);
        parts.add(Formula.atom(condition, Relation.EQ));
        return isShown(IMPLICATION_STEPS, () -> isUnsatisfiable(Formula.and(parts)));
    }

    private boolean holdsOverComplexNumbers(List<Polynomial> others, Polynomial condition) {
        // The decomposition speaks for the closures of its chains, so it serves for closed conclusions only.
        if (theorem.conclusion().atoms().stream().anyMatch(atom -> atom.relation().isStrict())
                || theorem.sideConditions().atoms().stream().anyMatch(atom -> atom.relation() == Relation.EQ)) {
            return false;
        }
        Theorem special = theorem.with(Formula.and(theorem.hypotheses(), only(others, condition)), theorem.conclusion());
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
