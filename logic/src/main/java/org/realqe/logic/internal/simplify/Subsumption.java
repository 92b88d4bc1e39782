package org.realqe.logic.internal.simplify;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;

/** Boolean laws between the compound parts of a junction: absorption, the cut rule, and distribution backwards. */
final class Subsumption {
    private static final int MOST_PARTS = 300;

    private Subsumption() {}

    /** For clauses C and D: D goes if C is within it, and loses a literal if C is within it but for its negation. */
    static List<Formula> prune(boolean and, List<Formula> parts) {
        if (parts.size() < 2 || parts.size() > MOST_PARTS) {
            return parts;
        }
        List<Set<Formula>> clauses = new ArrayList<>();
        for (Formula part : parts) {
            clauses.add(new LinkedHashSet<>(Simplifier.parts(!and, part)));
        }
        for (int i = clauses.size() - 1; i >= 0; i--) {
            Budget.spend(3L * clauses.size());
            for (int j = 0; j < clauses.size(); j++) {
                if (j != i && absorbs(clauses.get(j), clauses.get(i))) {
                    clauses.remove(i);
                    break;
                }
            }
        }
        List<Formula> pruned = new ArrayList<>();
        clauses.forEach(clause -> pruned.add(Junction.of(!and, clause)));
        return pruned;
    }

    /** Whether the small clause makes the large one needless. If it only cuts a literal, that is done here. */
    private static boolean absorbs(Set<Formula> small, Set<Formula> large) {
        if (small.size() > large.size()) {
            return false;
        }
        Formula odd = null;
        for (Formula literal : small) {
            if (!large.contains(literal)) {
                if (odd != null || !(literal instanceof Atom)) {
                    return false;
                }
                odd = literal;
            }
        }
        if (odd != null && !small.contains(odd.negate())) {
            large.remove(odd.negate());
        }
        return odd == null;
    }

    /** {@code (a and b) or (a and c)} becomes {@code a and (b or c)}, and dually. */
    static Formula factorOut(Formula formula) {
        if (!(formula instanceof Junction junction)) {
            return formula;
        }
        boolean and = junction instanceof And;
        Set<Formula> common =
                new LinkedHashSet<>(Simplifier.parts(!and, junction.parts().get(0)));
        for (Formula part : junction.parts()) {
            common.retainAll(new HashSet<>(Simplifier.parts(!and, part)));
            if (common.isEmpty()) {
                return formula;
            }
        }
        List<Formula> rests = new ArrayList<>();
        for (Formula part : junction.parts()) {
            List<Formula> rest = new ArrayList<>(Simplifier.parts(!and, part));
            rest.removeAll(common);
            rests.add(Junction.of(!and, rest));
        }
        common.add(Junction.of(and, rests));
        return Junction.of(!and, common);
    }
}
