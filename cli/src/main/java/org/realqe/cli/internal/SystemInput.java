package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.TextParser;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;

/** A formula in unknowns and parameters. A leading {@code exists} names the unknowns; without one, all variables are. */
record SystemInput(String name, List<Variable> unknowns, Formula formula, Formula assumption) {
    static final String UNKNOWNS =
            "The unknowns are the variables of a leading 'exists', and the others are parameters. "
                    + "Without 'exists', all variables are unknowns.";

    static SystemInput read(InputOptions input, Session session) {
        Source source = input.source(session);
        Syntax syntax = InputOptions.syntax(input.from, source);
        Problem problem = InputOptions.single(source, syntax, session);
        Set<Variable> unknowns = new LinkedHashSet<>(syntax == Syntax.TEXT ? written(source) : List.of());
        Formula formula = problem.formula();
        if (formula instanceof Quantified prefix && prefix.quantifier() == Quantifier.EXISTS) {
            if (syntax != Syntax.TEXT) {
                prefix.variables().stream().filter(v -> !v.name().contains("%")).forEach(unknowns::add);
            }
            List<Variable> inner = new ArrayList<>(prefix.variables());
            inner.removeAll(unknowns);
            formula = Formula.exists(inner, prefix.body());
        }
        if (unknowns.isEmpty()) {
            unknowns.addAll(formula.freeVariables());
        }
        return new SystemInput(source.name(), List.copyOf(unknowns), formula, problem.assumption());
    }

    /** The list as it was typed. The formula has lost the variables that cancel or never occur, which are still free. */
    private static List<Variable> written(Source source) {
        Node node = TextParser.parse(source, 0, source.text().length(), new Warnings(source));
        return node instanceof Node.Quantification prefix && prefix.quantifier() == Quantifier.EXISTS
                ? prefix.variables().stream()
                        .map(name -> Variable.of(name.text()))
                        .toList()
                : List.of();
    }

    List<String> unknownNames() {
        return unknowns.stream().map(Variable::name).toList();
    }

    List<String> parameterNames() {
        return formula.freeVariables().stream()
                .filter(variable -> !unknowns.contains(variable))
                .map(Variable::name)
                .toList();
    }
}
