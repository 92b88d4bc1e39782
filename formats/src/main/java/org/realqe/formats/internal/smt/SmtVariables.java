package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.StatedVariables;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/** The variables that a script has stated when a command poses a problem. */
record SmtVariables(Source source, Sexp command, AssertionStack script) {
    /** The term is the one that the formula was made from, unless it was made from several. */
    StatedVariables of(Formula formula, Optional<SmtValue> term, Set<Variable> undeclared) {
        Set<Variable> free = new TreeSet<>(undeclared);
        Set<Variable> booleans = new HashSet<>();
        for (Declarations.Constant constant : script.declarations().constants()) {
            free.add(constant.variable());
            if (constant.isBoolean()) {
                booleans.add(constant.variable());
            }
        }
        if (term.isEmpty()) {
            return new StatedVariables(List.copyOf(free), List.of(), booleans, () -> withoutQuotients(formula));
        }
        List<Binding> leading = new ArrayList<>();
        SmtValue.Bool rest = (SmtValue.Bool) term.get();
        while (rest.opening().isPresent()) {
            SmtValue.Opening opening = rest.opening().get();
            leading.addAll(opening.variables());
            booleans.addAll(opening.booleans());
            rest = opening.body();
        }
        SmtValue matrix = rest;
        return new StatedVariables(List.copyOf(free), List.copyOf(leading), booleans, () -> {
            script.lowering().renew();
            return withoutQuotients(script.finish(source, command, matrix));
        });
    }

    /** The equations are kept as they are: what simplifies them over the reals would change their complex solutions. */
    private Formula withoutQuotients(Formula marked) {
        OpenFunctions functions = script.functions();
        Formula formula = functions.bare(marked);
        List<Variable> applications = functions.among(formula);
        if (applications.isEmpty()) {
            return formula;
        }
        List<Variable> left = functions.among(functions.simplified(formula));
        if (left.isEmpty()) {
            return underOwnAtoms(functions.atZero(formula));
        }
        if (!functions.areGround(left)) {
            throw OpenFunctions.refusal(source, command);
        }
        try {
            return Formula.exists(applications, Formula.and(formula, functions.congruence(left)));
        } catch (LimitExceeded limit) {
            throw source.unsupported(command.start(), String.valueOf(limit.getMessage()));
        }
    }

    /** Each atom among the conjuncts holds in the others, so {@code a != 0} removes the cases of a zero divisor a. */
    private static Formula underOwnAtoms(Formula formula) {
        Set<Formula> facts = new HashSet<>(formula.conjuncts());
        List<Formula> parts = new ArrayList<>();
        for (Formula part : formula.conjuncts()) {
            parts.add(
                    part instanceof Atom || !part.isQuantifierFree()
                            ? part
                            : part.mapAtoms(atom -> facts.contains(atom)
                                    ? Truth.TRUE
                                    : facts.contains(atom.negate()) ? Truth.FALSE : atom));
        }
        return Formula.and(parts);
    }
}
