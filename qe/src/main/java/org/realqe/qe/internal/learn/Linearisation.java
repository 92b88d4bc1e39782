package org.realqe.qe.internal.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.simplex.HalfSpace;

/**
 * Decides a formula by refining its {@link Abstraction} with lemmas on products. Those may go on for ever, so now and
 * then a complete method is asked about the conjunction in hand, and a small part that it refutes is learned.
 */
public final class Linearisation {
    private static final long FIRST_CASE_STEPS = 300_000;

    private final Abstraction abstraction;
    private final Predicate<Formula> satisfiable;
    private final Budget lemmaWork = Budget.current().child(Long.MAX_VALUE);
    private final Budget caseWork = Budget.current().child(Long.MAX_VALUE);
    private final Set<List<HalfSpace>> stated = new HashSet<>();
    private long caseSteps = FIRST_CASE_STEPS;

    private Linearisation(Formula formula, Predicate<Formula> satisfiable) {
        this.abstraction = Abstraction.of(formula);
        this.satisfiable = satisfiable;
    }

    /** Whether the variables that universal quantifiers bind, and those bound within them, occur linearly. */
    public static boolean appliesTo(Formula formula) {
        return QuantifierShape.bindLinearly(formula, false);
    }

    /** The predicate decides conjunctions of atoms. */
    public static Decision decide(Formula formula, Predicate<Formula> satisfiable) {
        return decide(formula, List.of(), satisfiable);
    }

    /** As {@link #decide(Formula, Predicate)}, for the conjunction with further parts, of which a refutation names some. */
    public static Decision decide(Formula formula, List<Formula> optional, Predicate<Formula> satisfiable) {
        List<Formula> parts = new ArrayList<>(List.of(formula));
        List<Formula> guards = new ArrayList<>();
        Set<Variable> taken = new HashSet<>(formula.freeVariables());
        optional.forEach(part -> taken.addAll(part.freeVariables()));
        for (Formula part : optional) {
            guards.add(Formula.atom(Polynomial.of(Variable.fresh("guard" + guards.size(), taken)), Relation.GT));
            parts.add(Formula.implies(guards.get(guards.size() - 1), part));
        }
        Linearisation linearisation = new Linearisation(Formula.and(parts), satisfiable);
        return linearisation.search(guards.stream()
                .mapToInt(linearisation.abstraction.player().skeleton()::literal)
                .toArray());
    }

    private Decision search(int[] guards) {
        while (true) {
            Optional<Player.Move> next =
                    lemmaWork.run(() -> abstraction.player().move(guards));
            if (next.isEmpty()) {
                Set<Integer> core = Arrays.stream(abstraction.player().solver().core())
                        .boxed()
                        .collect(Collectors.toSet());
                return new Decision.Refutation(IntStream.range(0, guards.length)
                        .filter(i -> core.contains(guards[i]))
                        .boxed()
                        .toList());
            }
            Player.Move move = next.get();
            Optional<Decision> model = abstraction.model(move);
            if (model.isPresent()) {
                return model.get();
            }
            Set<List<HalfSpace>> lemmas =
                    lemmaWork.run(() -> ProductLemmas.against(move, abstraction.columns(), stated));
            lemmaWork.run(() -> {
                lemmas.forEach(abstraction.player().solver()::add);
                return lemmas;
            });
            if ((lemmas.isEmpty() || caseWork.spent() + caseSteps < lemmaWork.spent() / 2)
                    && caseWork.run(() -> examine(move.polyhedron()))) {
                return new Decision.SatisfiableCase(abstraction.columns().formula(move.polyhedron()));
            }
        }
    }

    /** Whether the conjunction is found satisfiable. If it is refuted, that is learned. */
    private boolean examine(List<HalfSpace> polyhedron) {
        Budget budget = Budget.current().child(caseSteps);
        Optional<Boolean> answer =
                budget.tryRun(() -> satisfiable.test(abstraction.columns().formula(polyhedron)));
        if (answer.isEmpty()) {
            caseSteps *= 2;
        } else if (!answer.get()) {
            List<HalfSpace> reason = shrink(polyhedron, FIRST_CASE_STEPS / 3 + 2 * budget.spent());
            abstraction
                    .player()
                    .solver()
                    .add(reason.stream().map(HalfSpace::negate).toList());
        }
        return answer.orElse(false);
    }

    /** Drops ever shorter runs while the rest is still refuted within the steps. */
    private List<HalfSpace> shrink(List<HalfSpace> refuted, long steps) {
        List<HalfSpace> kept = refuted;
        Budget all = Budget.current().child(Long.MAX_VALUE);
        for (int run = kept.size() / 2; run > 0; run /= 2) {
            for (int end = kept.size(); end > 0 && all.spent() < 10 * steps; end -= run) {
                List<HalfSpace> fewer = new ArrayList<>(kept);
                fewer.subList(Math.max(0, end - run), end).clear();
                if (!all.child(steps)
                        .tryRun(() -> satisfiable.test(abstraction.columns().formula(fewer)))
                        .orElse(true)) {
                    kept = fewer;
                }
            }
        }
        return kept;
    }
}
