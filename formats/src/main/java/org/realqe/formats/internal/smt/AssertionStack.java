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
    private final Shorthands shorthands = new Shorthands(lowering);
    private final OpenFunctions functions = new OpenFunctions(lowering, shorthands);
    private final Declarations declarations = new Declarations();
    private final List<Assertion> assertions = new ArrayList<>();
    private final List<SmtObjective> objectives = new ArrayList<>();
    private final boolean abbreviates;
    private final List<Level> levels = new ArrayList<>();
    private boolean globalDeclarations;
    private boolean incomplete;

    /**
     * A term that is asserted or assumed.
     *
     * @param label what an unsatisfiable core calls it, if it may be left out of one
     * @param value the term before its radicals were bound
     */
    public record Assertion(String text, Optional<String> label, SmtValue value, Formula formula) {}

    /** The state that a pop returns to. */
    private record Level(int declarations, int assertions, int objectives, boolean incomplete) {}

    /** @param abbreviates whether large terms get {@link Shorthands}, as suits a solver but not a translation */
    public AssertionStack(boolean abbreviates) {
        this.abbreviates = abbreviates;
    }

    public Lowering lowering() {
        return lowering;
    }

    /** Every formula of this script must pass through these before the engine may see it. */
    public OpenFunctions functions() {
        return functions;
    }

    Optional<Shorthands> shorthands() {
        return abbreviates ? Optional.of(shorthands) : Optional.empty();
    }

    public List<Assertion> assertions() {
        return List.copyOf(assertions);
    }

    public List<SmtObjective> objectives() {
        return List.copyOf(objectives);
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
        return conjunction(assertions);
    }

    public static Formula conjunction(List<Assertion> parts) {
        return Formula.and(parts.stream().map(Assertion::formula).toList());
    }

    /** The assertion, if there is just one. */
    Optional<SmtValue> soleAssertion() {
        return assertions.size() == 1 ? Optional.of(assertions.get(0).value) : Optional.empty();
    }

    /** The terms of a {@code check-sat-assuming}, or those that Z3 takes after {@code check-sat}. */
    public List<Assertion> assumptions(Source source, Sexp command, Warnings warnings) {
        List<Sexp> terms = command.items().subList(1, command.size());
        if (command.head().equals("check-sat-assuming")) {
            Sexp list = shape(source, command, 2, "a list of terms").get(1);
            if (!list.isList()) {
                throw source.error(list.start(), "expected a list of terms");
            }
            terms = list.items();
        }
        return terms.stream()
                .map(term -> assertion(source, term, Optional.of(term.written(source)), warnings))
                .toList();
    }

    private Assertion assertion(Source source, Sexp term, Optional<String> label, Warnings warnings) {
        SmtValue value = value(source, term, warnings);
        return new Assertion(term.written(source), label, value, finish(source, term, value));
    }

    private void objective(Source source, Sexp command, Warnings warnings) {
        if (command.size() < 2 || (command.size() > 2 && command.get(2).kind() != Sexp.SexpKind.KEYWORD)) {
            throw source.error(command.start(), command.head() + " takes one term");
        }
        for (int i = 2; i < command.size(); i += 2) {
            if (!command.get(i).text().equals(":id")) {
                throw source.unsupported(command.get(i).start(), "an objective's only attribute is :id");
            }
        }
        Sexp term = command.get(1);
        SmtValue.Real value = (SmtValue.Real) Theory.check(source, term, value(source, term, warnings), false);
        String label = command.attribute(":id").orElse(term).written(source);
        objectives.add(new SmtObjective(label, value.term(), command.head().equals("maximize")));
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
                    Optional<Sexp> label = term.head().equals("!") ? term.attribute(":named") : Optional.empty();
                    assertions.add(assertion(source, term, label.map(name -> name.written(source)), warnings));
                }
                case "minimize", "maximize" -> objective(source, command, warnings);
                case "push" -> push(source, command);
                case "pop" -> pop(source, command);
                case "reset-assertions" -> restore(new Level(0, 0, 0, false), 0);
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
                names.isEmpty()
                        ? new Declarations.Defined(value, false)
                        : new Declarations.Macro(source, names, sorts, body));
    }

    private void push(Source source, Sexp command) {
        int count = count(source, command);
        if (levels.size() + count > MAX_LEVELS) {
            throw source.error(command.start(), "this passes the limit of " + MAX_LEVELS + " levels");
        }
        Level level = new Level(declarations.size(), assertions.size(), objectives.size(), incomplete);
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
        objectives.subList(level.objectives, objectives.size()).clear();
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
