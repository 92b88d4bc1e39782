package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;

/**
 * Reads a script as problems: the conjunction of the assertions at each {@code check-sat}, or at the end, and the term
 * of each {@code get-qe}. A term alone is read too, its undeclared symbols being real variables.
 */
public final class SmtReader {
    private final Source source;
    private final Warnings warnings;
    private final List<Problem> problems = new ArrayList<>();
    private AssertionStack script = new AssertionStack();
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
            SmtValue value = new Elaborator(script, source, warnings, true).value(first);
            pose(first, script.finish(source, first, value), Truth.TRUE);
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
            pose(last, script.conjunction(), Truth.TRUE);
        }
        return problems;
    }

    private static boolean isTerm(Sexp first) {
        return !first.isList()
                || Theory.has(first.head())
                || List.of("let", "exists", "forall", "!").contains(first.head());
    }

    private void command(Sexp command) {
        String head = command.head();
        if (script.execute(source, command, warnings)) {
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
                    pose(command, conjunction, Truth.TRUE);
                }
            }
            case "check-sat-assuming" -> pose(command, script.assuming(source, command, warnings), Truth.TRUE);
            case "get-qe" -> {
                Formula term = script.formula(
                        source,
                        AssertionStack.shape(source, command, 2, "one term").get(1),
                        warnings);
                pose(command, term, script.conjunction());
            }
            case "reset" -> {
                script = new AssertionStack();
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

    private void pose(Sexp where, Formula formula, Formula assumption) {
        for (Declarations.Constant constant : script.declarations().constants()) {
            if (constant.isBoolean() && formula.freeVariables().contains(constant.variable())) {
                String name = Typography.quote(constant.name());
                warnings.add(where.start(), "the Boolean " + name + " is treated as a real that is positive for true");
            }
        }
        try {
            Formula given = withoutQuotients(where, assumption);
            problems.add(new Problem(withoutQuotients(where, formula), given, Optional.empty(), warnings.drain()));
        } catch (LimitExceeded limit) {
            throw source.unsupported(where.start(), String.valueOf(limit.getMessage()));
        }
        unposed = false;
    }

    /** Where the formula rules out zero divisors, their cases vanish. Any left are projected away, as in a model. */
    private Formula withoutQuotients(Sexp where, Formula formula) {
        Quotients quotients = script.quotients();
        if (quotients.among(formula.freeVariables()).isEmpty()) {
            return formula;
        }
        Formula simplified = Simplifier.simplify(formula);
        List<Variable> left = quotients.among(simplified.freeVariables());
        if (!quotients.areExact(left)) {
            throw source.unsupported(
                    where.start(),
                    "a divisor may be zero while its numerator has a quantified variable, and SMT-LIB leaves that"
                            + " quotient open; state that the divisor is not zero");
        }
        if (!left.isEmpty()) {
            warnings.add(
                    where.start(),
                    "a divisor may be zero; the formula counts as true where some value of t/0 makes it so");
        }
        return Formula.exists(left, Formula.and(simplified, quotients.congruence(left)));
    }
}
