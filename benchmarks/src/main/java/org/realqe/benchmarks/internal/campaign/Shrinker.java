package org.realqe.benchmarks.internal.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;

/** Makes a failing formula smaller, one change at a time, for as long as it still fails. */
final class Shrinker {
    private Shrinker() {}

    static Formula shrink(Formula formula, Predicate<Formula> fails) {
        Formula smallest = formula;
        while (true) {
            long weight = weight(smallest);
            Optional<Formula> next = changes(smallest).stream()
                    .distinct()
                    .filter(change -> weight(change) < weight)
                    .sorted((a, b) -> Long.compare(weight(a), weight(b)))
                    .filter(fails)
                    .findFirst();
            if (next.isEmpty()) {
                return smallest;
            }
            smallest = next.get();
        }
    }

    private static long weight(Formula formula) {
        if (formula instanceof Atom atom) {
            Polynomial p = atom.polynomial();
            return 5 + 3L * p.size() + 2L * p.variables().size() + p.totalDegree() + p.bitLength();
        }
        if (formula instanceof Junction junction) {
            return junction.parts().stream().mapToLong(Shrinker::weight).sum();
        }
        return formula instanceof Quantified block ? block.variables().size() + weight(block.body()) : 0;
    }

    private static List<Formula> changes(Formula formula) {
        List<Formula> changes = new ArrayList<>();
        for (Variable variable : formula.freeVariables()) {
            for (int value = -1; value <= 1; value++) {
                changes.add(formula.substitute(Map.of(variable, Polynomial.of(value))));
            }
        }
        if (formula instanceof Atom atom) {
            for (int t = 0; t < atom.polynomial().size(); t++) {
                changes.add(Formula.atom(without(atom.polynomial(), t), atom.relation()));
            }
        } else if (formula instanceof Quantified block) {
            changes.add(block.body());
            changes(block.body()).forEach(body -> changes.add(block.with(body)));
        } else if (formula instanceof Junction junction) {
            changes.addAll(junction.parts());
            for (int i = 0; i < junction.parts().size(); i++) {
                List<Formula> rest = new ArrayList<>(junction.parts());
                Formula part = rest.remove(i);
                changes.add(junction instanceof And ? Formula.and(rest) : Formula.or(rest));
                changes(part).forEach(change -> changes.add(junction.map(old -> old.equals(part) ? change : old)));
            }
        }
        return changes;
    }

    private static Polynomial without(Polynomial p, int term) {
        int[] exponents = new int[p.variables().size()];
        for (int v = 0; v < exponents.length; v++) {
            exponents[v] = p.exponent(term, v);
        }
        return p.subtract(new Polynomial.Builder(p.variables())
                .add(p.coefficient(term), exponents)
                .build());
    }
}
