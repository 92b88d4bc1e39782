package org.realqe.benchmarks.internal.campaign;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.benchmarks.internal.campaign.Peer.Opinion;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;

/**
 * Settles a peer's report that two formulas differ, with the Z3 of the tests and without the engine. Peers err in
 * their quantifier procedures. With the free variables fixed at the reported point, a block of quantifiers is a
 * quantifier-free query, which does not use that procedure.
 */
record Appeal(Formula first, Formula second, Formula assumption) {
    /** A refuted point does not show that no other exists, so the newer Z3 looks for one too. */
    Agreement settle(String point) {
        Agreement there = at(point);
        if (there == Agreement.DIFFERENT) {
            return there;
        }
        Opinion newer = opinion();
        Agreement elsewhere = newer.verdict() == Agreement.DIFFERENT ? at(newer.point()) : newer.verdict();
        if (elsewhere.isObjection()) {
            return elsewhere;
        }
        return there == Agreement.OVERRULED || elsewhere == Agreement.EQUIVALENT
                ? Agreement.OVERRULED
                : Agreement.DISPUTED;
    }

    /** What the newer Z3 makes of the whole question. */
    Opinion opinion() {
        return search(
                Z3Process.difference(first, second, assumption),
                first.isQuantifierFree() && second.isQuantifierFree(),
                Z3Process.freeVariables(first, second, assumption));
    }

    private Agreement at(String point) {
        List<Formula> all = List.of(first, second, assumption);
        if (point.isEmpty()
                && !Z3Process.freeVariables(first, second, assumption).isEmpty()) {
            return Agreement.DISPUTED;
        }
        List<Boolean> values =
                all.stream().flatMap(part -> truth(part, point).stream()).toList();
        if (values.size() < all.size()) {
            return Agreement.DISPUTED;
        }
        if (values.get(0).equals(values.get(1)) || !values.get(2)) {
            return Agreement.OVERRULED;
        }
        return all.stream().anyMatch(Appeal::hasNestedBlocks) ? Agreement.DISPUTED : Agreement.DIFFERENT;
    }

    private static boolean hasNestedBlocks(Formula formula) {
        return formula instanceof Junction junction
                ? junction.parts().stream().anyMatch(Appeal::hasNestedBlocks)
                : formula instanceof Quantified block && !block.body().isQuantifierFree();
    }

    private static Optional<Boolean> truth(Formula formula, String point) {
        if (formula instanceof Junction junction && !junction.isQuantifierFree()) {
            Optional<Boolean> decisive = Optional.of(!(junction instanceof And));
            List<Optional<Boolean>> parts =
                    junction.parts().stream().map(part -> truth(part, point)).toList();
            return parts.contains(decisive)
                    ? decisive
                    : parts.contains(Optional.empty()) ? Optional.empty() : parts.get(0);
        }
        if (formula instanceof Quantified block && block.quantifier() == Quantifier.FORALL) {
            return truth(block.negate(), point).map(holds -> !holds);
        }
        Formula matrix = formula;
        String unknowns = "";
        String term = Z3Process.term(formula);
        if (formula instanceof Quantified block) {
            // The inner binding hides any value that the point gives to a variable of the same name.
            matrix = block.body();
            unknowns = block.variables().stream()
                    .map(variable -> "(declare-const " + variable.name() + "! Real)")
                    .collect(Collectors.joining());
            term = block.variables().stream()
                    .map(variable -> "(" + variable.name() + " " + variable.name() + "!)")
                    .collect(Collectors.joining(" ", "(let (", ") " + Z3Process.term(matrix) + ")"));
        }
        String script = unknowns + "(assert " + (point.isEmpty() ? term : "(let " + point + " " + term + ")") + ")";
        Agreement found = search(script, matrix.isQuantifierFree(), Set.of()).verdict();
        return found == Agreement.UNKNOWN ? Optional.empty() : Optional.of(found == Agreement.DIFFERENT);
    }

    /** Looks for a model of the script: {@code DIFFERENT}, with the values that are wanted, if there is one. */
    private static Opinion search(String script, boolean quantifierFree, Set<Variable> wanted) {
        Opinion opinion = LinkedZ3.search(script, quantifierFree ? "qfnra-nlsat" : "nlqsat", wanted);
        // Instantiation from models settles some alternations on which the quantifier procedure gives up.
        return quantifierFree || opinion.verdict() != Agreement.UNKNOWN
                ? opinion
                : LinkedZ3.search(script, "smt", wanted);
    }
}
