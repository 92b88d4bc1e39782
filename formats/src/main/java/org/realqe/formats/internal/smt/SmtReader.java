package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.StatedVariables;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * Reads a script as problems: the conjunction of the assertions at each {@code check-sat}, or at the end, and the term
 * of each {@code get-qe}. A term alone is read too, its undeclared symbols being real variables.
 */
public final class SmtReader {
    private final Source source;
    private final Warnings warnings;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<Variable> undeclared = new HashSet<>();
    private AssertionStack script = new AssertionStack(false);
    private boolean unposed;

    private SmtReader(Source source) {
        this.source = source;
        this.warnings = new Warnings(source);
    }

    public static List<Problem> read(Source source) {
        return new SmtReader(source).problems();
    }

    private List<Problem> problems() {
        SexpParser parser = new SexpParser(source);
        Sexp first = parser.next().orElseThrow(() -> source.error(0, "expected a script or a term, found the end"));
        if (isTerm(first)) {
            Elaborator elaborator = new Elaborator(script, source, warnings, true);
            SmtValue value = elaborator.value(first);
            undeclared.addAll(elaborator.undeclared());
            pose(first, script.finish(source, first, value), Optional.of(value), Truth.TRUE);
            Optional<Sexp> more = parser.next();
            if (more.isPresent()) {
                throw source.error(more.get().start(), "expected the end after one term");
            }
            return problems;
        }
        Sexp last = first;
        for (Optional<Sexp> next = Optional.of(first); next.isPresent(); next = parser.next()) {
            last = next.get();
            if (last.head().equals("exit")) {
                break;
            }
            command(last);
        }
        if (unposed || problems.isEmpty()) {
            if (!unposed) {
                throw source.error(last.start(), "this script asserts nothing");
            }
            pose(last, script.conjunction(), script.soleAssertion(), Truth.TRUE);
        }
        return problems;
    }

    private static boolean isTerm(Sexp first) {
        return !first.isList()
                || Theory.has(first.head())
                || List.of("let", "exists", "forall", "!", "iff", "equiv", "implies")
                        .contains(first.head());
    }

    private void command(Sexp command) {
        String head = command.head();
        if (script.execute(source, command, warnings)) {
            if (head.equals("minimize") || head.equals("maximize")) {
                warnings.add(command.start(), "only the assertions are read; 'realqe smt' finds the optimum");
            }
            unposed = head.equals("assert") || (unposed && !head.equals("pop") && !head.equals("reset-assertions"));
            return;
        }
        switch (head) {
            case "check-sat", "check-sat-using", "apply" -> {
                if (head.equals("check-sat") && command.size() > 1) {
                    throw source.error(command.get(1).start(), "check-sat takes no arguments");
                }
                Formula conjunction = script.conjunction();
                if (unposed
                        || problems.isEmpty()
                        || !problems.get(problems.size() - 1).formula().equals(conjunction)) {
                    pose(command, conjunction, script.soleAssertion(), Truth.TRUE);
                }
            }
            case "check-sat-assuming" -> {
                Formula formula = Formula.and(
                        script.conjunction(),
                        AssertionStack.conjunction(script.assumptions(source, command, warnings)));
                pose(
                        command,
                        formula,
                        command.get(1).size() == 0 ? script.soleAssertion() : Optional.empty(),
                        Truth.TRUE);
            }
            case "get-qe" -> {
                Sexp term = AssertionStack.shape(source, command, 2, "one term").get(1);
                SmtValue value = script.value(source, term, warnings);
                pose(command, script.finish(source, term, value), Optional.of(value), script.conjunction());
            }
            case "reset" -> {
                script = new AssertionStack(false);
                unposed = false;
            }
            case "set-option" -> {
                if (command.size() == 3 && command.get(1).text().equals(":global-declarations")) {
                    script.setGlobalDeclarations(command.get(2).text().equals("true"));
                }
            }
            default -> {
                if (!head.startsWith("get-")
                        && !List.of("set-logic", "set-info", "echo").contains(head)) {
                    throw source.error(
                            command.start(),
                            head.isEmpty() ? "expected a command" : "unknown command " + Typography.quote(head));
                }
            }
        }
    }

    /** The term is the one that the formula was made from, unless it was made from several. */
    private void pose(Sexp where, Formula formula, Optional<SmtValue> term, Formula assumption) {
        for (Declarations.Constant constant : script.declarations().constants()) {
            if (constant.isBoolean() && formula.freeVariables().contains(constant.variable())) {
                String name = Typography.quote(constant.name());
                warnings.add(where.start(), "the Boolean " + name + " is treated as a real that is positive for true");
            }
        }
        try {
            Formula given = withoutQuotients(where, assumption);
            Formula posed = withoutQuotients(where, formula);
            StatedVariables variables = new SmtVariables(source, where, script).of(formula, term, undeclared);
            problems.add(new Problem(posed, given, Optional.empty(), warnings.drain(), variables));
        } catch (LimitExceeded limit) {
            throw source.unsupported(where.start(), String.valueOf(limit.getMessage()));
        }
        unposed = false;
    }

    /** Where the formula rules out zero divisors, their cases vanish. Any left are projected away, as in a model. */
    private Formula withoutQuotients(Sexp where, Formula formula) {
        OpenFunctions functions = script.functions();
        Formula simplified = functions.simplified(formula);
        List<Variable> left = functions.among(simplified);
        if (!left.isEmpty()) {
            warnings.add(
                    where.start(),
                    "a divisor may be zero; the formula counts as true where some value of t/0 makes it so");
        }
        return left.isEmpty() ? simplified : functions.exactly(source, where, formula);
    }
}
