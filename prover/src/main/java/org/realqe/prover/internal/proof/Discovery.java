package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.prover.internal.verdict.Phrases;
import org.realqe.prover.internal.verdict.Prover;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/**
 * Where a statement is true. Of the values of the independent variables that have a configuration, the condition holds
 * at just those for which the conclusion is true in all their configurations.
 *
 * @param words the condition, with geometric words for the atoms that have some
 */
public record Discovery(Formula condition, String words) {
    private static final long PHRASE_STEPS = 1_000_000;

    static Discovery of(Theorem theorem, List<Variable> independent, Settings settings) {
        List<Variable> dependent = theorem.dependent(independent);
        Formula direct = Formula.and(theorem.hypotheses().conjuncts().stream()
                .filter(part -> independent.containsAll(part.freeVariables()))
                .toList());
        Formula possible = dependent.isEmpty()
                ? direct
                : Formula.and(
                        direct,
                        Prover.engine(settings, direct).eliminate(Formula.exists(dependent, theorem.hypotheses())));
        Formula condition = Prover.engine(settings, possible)
                .eliminate(Formula.forall(
                        dependent,
                        dependent.isEmpty()
                                ? theorem.conclusion()
                                : theorem.failure().negate()));
        Wording wording = new Wording(new Phrases(theorem), Prover.engine(settings, Formula.and()), possible);
        return new Discovery(condition, wording.of(condition));
    }

    private record Wording(Phrases phrases, Engine engine, Formula possible) {
        String of(Formula formula) {
            if (formula.atoms().stream().allMatch(atom -> atom(atom).isEmpty())) {
                return TextWriter.inline(formula);
            }
            if (formula instanceof Junction junction) {
                return junction.parts().stream()
                        .map(part -> part instanceof Junction ? "(" + of(part) + ")" : of(part))
                        .collect(Collectors.joining(junction instanceof And ? " and " : " or "));
            }
            return atom((Atom) formula).orElseThrow();
        }

        private Optional<String> atom(Atom atom) {
            boolean zero = atom.relation() == Relation.EQ;
            if (!zero && atom.relation() != Relation.NE) {
                return Optional.empty();
            }
            List<String> said = new ArrayList<>();
            for (Polynomial factor : Factorization.of(atom.polynomial()).bases()) {
                Optional<Phrases.Phrase> phrase = phrases.multiples(factor).stream()
                        .filter(candidate -> means(candidate, factor))
                        .findFirst();
                if (phrase.isPresent()) {
                    said.add(zero ? phrase.get().affirmed() : phrase.get().denied());
                } else if (!isImpossible(Formula.atom(factor, Relation.EQ))) {
                    return Optional.empty();
                }
            }
            String all = String.join(zero ? " or " : " and ", said);
            return said.isEmpty() ? Optional.empty() : Optional.of(said.size() > 1 ? "(" + all + ")" : all);
        }

        /** Whether the phrase, whose polynomial is a multiple of the factor, has no further zero. */
        private boolean means(Phrases.Phrase phrase, Polynomial factor) {
            Formula further = Formula.or(Factorization.of(phrase.polynomial()).bases().stream()
                    .filter(other -> !other.equals(factor))
                    .map(other -> Formula.atom(other, Relation.EQ))
                    .toList());
            return isImpossible(Formula.atom(phrase.guard(), Relation.EQ))
                    && isImpossible(Formula.and(further, Formula.atom(factor, Relation.NE)));
        }

        private boolean isImpossible(Formula formula) {
            Formula both = Formula.and(possible, formula);
            return Budget.attempt(PHRASE_STEPS, () -> !engine.decide(Formula.exists(both.freeVariables(), both)))
                    .orElse(false);
        }
    }
}
