package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.term.Lowering;

/** The assertion stack of an SMT-LIB script, and the commands that change it. A command that fails changes nothing. */
public final class AssertionStack {
    private static final int MAX_LEVELS = 1_000_000;

    private final Lowering lowering = new Lowering();
    private final Quotients quotients = new Quotients(lowering);
    private final Declarations declarations = new Declarations();
    private final List<Formula> assertions = new ArrayList<>();

    /** The same assertions, before their radicals were bound. */
    private final List<SmtValue> asserted = new ArrayList<>();

    private final List<Level> levels = new ArrayList<>();
    private boolean globalDeclarations;
    private boolean incomplete;

    /** The state that a pop returns to. */
    private record Level(int declarations, int assertions, boolean incomplete) {}

    public Lowering lowering() {
        return lowering;
    }

    public Quotients quotients() {
        return quotients;
    }

    public Declarations declarations() {
        return declarations;
    }

    public int levels() {
        return levels.size();
    }

    public void setGlobalDeclarations(boolean global) {
        globalDeclarations = global;
    }

    /** Records that an assertion at this level could not be taken in. */
    public void markIncomplete() {
        incomplete = true;
    }

    /** Whether some assertion is missing, so that only unsatisfiability can be trusted. */
    public boolean isIncomplete() {
        return incomplete;
    }

    public Formula conjunction() {
        return Formula.and(assertions);
    }

    /** The assertion, if there is just one. */
    Optional<SmtValue> soleAssertion() {
        return asserted.size() == 1 ? Optional.of(asserted.get(0)) : Optional.empty();
    }

    /** The assertions together with the terms of a {@code check-sat-assuming}. */
    public Formula assuming(Source source, Sexp command, Warnings warnings) {
        Sexp terms = shape(source, command, 2, "a list of terms").get(1);
        if (!terms.isList()) {
            throw source.error(terms.start(), "expected a list of terms");
        }
        List<Formula> parts = new ArrayList<>(assertions);
        for (Sexp term : terms.items()) {
            parts.add(formula(source, term, warnings));
        }
        return Formula.and(parts);
    }

    /** Carries out a command that declares, defines, asserts, pushes or pops; false for any other. */
    public boolean execute(Source source, Sexp command, Warnings warnings) {
        int declared = declarations.size();
        try {
            switch (command.head()) {
                case "declare-const" -> declare(source, shape(source, command, 3, "a name and a sort"));
                case "declare-fun" -> declare(source, shape(source, command, 4, "a name, () and a sort"));
                case "define-const" -> define(source, shape(source, command, 4, "a name, a sort and a term"), warnings);
                case "define-fun" ->
                    define(source, shape(source, command, 5, "a name, parameters, a sort and a term"), warnings);
                case "define-sort" -> alias(source, shape(source, command, 4, "a name, () and a sort"));
                case "assert" -> {
                    Sexp term = shape(source, command, 2, "one term").get(1);
                    SmtValue value = value(source, term, warnings);
                    assertions.add(finish(source, term, value));
                    asserted.add(value);
                }
                case "push" -> push(source, command);
                case "pop" -> pop(source, command);
                case "reset-assertions" -> restore(new Level(0, 0, false), 0);
                case "declare-sort", "declare-datatype", "declare-datatypes", "define-fun-rec", "define-funs-rec" ->
                    throw source.unsupported(
                            command.start(), command.head() + " is unsupported: only real arithmetic is");
                default -> {
                    return false;
                }
            }
        } catch (InputError error) {
            declarations.truncate(declared);
            if (error.isUnsupported() && command.head().equals("assert")) {
                incomplete = true;
            } else if (error.isUnsupported()) {
                declarations.addForeign();
            }
            throw error;
        }
        return true;
    }

    /** The command, if it has so many items. */
    public static Sexp shape(Source source, Sexp command, int size, String arguments) {
        if (command.size() != size) {
            throw source.error(command.start(), command.head() + " takes " + arguments);
        }
        return command;
    }

    public SmtValue value(Source source, Sexp term, Warnings warnings) {
        return new Elaborator(this, source, warnings, false).value(term);
    }

    /** A finished formula. */
    public Formula formula(Source source, Sexp term, Warnings warnings) {
        return finish(source, term, value(source, term, warnings));
    }

    Formula finish(Source source, Sexp term, SmtValue value) {
        try {
            return Lowering.bounded(
                    lowering.finish(((SmtValue.Bool) Theory.check(source, term, value, true)).formula()));
        } catch (LimitExceeded limit) {
            throw source.unsupported(term.start(), String.valueOf(limit.getMessage()));
        }
    }

    private void declare(Source source, Sexp command) {
        if (command.size() == 4) {
            noParameters(source, command.get(2), "functions with arguments");
        }
        boolean isBoolean = declarations.isBoolean(source, command.get(command.size() - 1));
        String name = command.get(1).text();
        Variable variable = Declarations.variable(name);
        declarations.add(
                source,
                command.get(1),
                new Declarations.Constant(name, variable, isBoolean, SmtValue.of(variable, isBoolean)));
    }

    private void alias(Source source, Sexp command) {
        noParameters(source, command.get(2), "sorts with parameters");
        declarations.add(source, command.get(1), new Declarations.Sort(declarations.isBoolean(source, command.get(3))));
    }

    private static void noParameters(Source source, Sexp parameters, String what) {
        if (!parameters.isList()) {
            throw source.error(parameters.start(), "expected ()");
        }
        if (parameters.size() > 0) {
            throw source.unsupported(parameters.start(), what + " are unsupported");
        }
    }

    private void define(Source source, Sexp command, Warnings warnings) {
        Elaborator elaborator = new Elaborator(this, source, warnings, false);
        Sexp body = command.get(command.size() - 1);
        boolean isBoolean = declarations.isBoolean(source, command.get(command.size() - 2));
        List<String> names = new ArrayList<>();
        List<Boolean> sorts = new ArrayList<>();
        for (Sexp parameter : command.size() == 5 ? elaborator.pairs(command.get(2), "(name sort)") : List.<Sexp>of()) {
            names.add(parameter.head());
            sorts.add(declarations.isBoolean(source, parameter.get(1)));
        }
        SmtValue value = names.isEmpty() ? elaborator.value(body) : elaborator.body(command.get(2), body);
        Theory.check(source, body, value, isBoolean);
        declarations.add(
                source,
                command.get(1),
                names.isEmpty() ? new Declarations.Defined(value) : new Declarations.Macro(source, names, sorts, body));
    }

    private void push(Source source, Sexp command) {
        int count = count(source, command);
        if (levels.size() + count > MAX_LEVELS) {
            throw source.error(command.start(), "this passes the limit of " + MAX_LEVELS + " levels");
        }
        Level level = new Level(declarations.size(), assertions.size(), incomplete);
        for (int i = 0; i < count; i++) {
            levels.add(level);
        }
    }

    private void pop(Source source, Sexp command) {
        int remaining = levels.size() - count(source, command);
        if (remaining < 0) {
            throw source.error(command.start(), "cannot pop more than the " + levels.size() + " levels pushed");
        }
        if (remaining < levels.size()) {
            restore(levels.get(remaining), remaining);
        }
    }

    private void restore(Level level, int remaining) {
        if (!globalDeclarations) {
            declarations.truncate(level.declarations);
        }
        assertions.subList(level.assertions, assertions.size()).clear();
        asserted.subList(level.assertions, asserted.size()).clear();
        levels.subList(remaining, levels.size()).clear();
        incomplete = level.incomplete;
    }

    private static int count(Source source, Sexp command) {
        if (command.size() == 1) {
            return 1;
        }
        Sexp count = shape(source, command, 2, "a number of levels").get(1);
        if (count.kind() != Sexp.SexpKind.NUMBER
                || count.text().contains(".")
                || count.text().length() > 8) {
            throw source.error(count.start(), "expected a number of levels");
        }
        return Integer.parseInt(count.text());
    }
}
