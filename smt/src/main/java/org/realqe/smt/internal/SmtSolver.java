package org.realqe.smt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.AssertionStack.Assertion;
import org.realqe.formats.internal.smt.CommandStream;
import org.realqe.formats.internal.smt.Sexp;
import org.realqe.formats.internal.smt.SexpParser;
import org.realqe.formats.internal.smt.SmtValue;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/** One SMT-LIB dialogue. Each command is answered before the next is read, and an error does not end it. */
public final class SmtSolver {
    /** Real arithmetic, alone or beside theories whose declarations are refused one by one. */
    private static final String LOGICS = "ALL(_SUPPORTED)?|(QF_)?(UF|A?(UF)?(DT)?([LN]I?RAT?|RDL))";

    private static final List<String> CHANGES =
            List.of("assert", "push", "pop", "reset-assertions", "reset", "minimize", "maximize");
    private static final List<String> UNSUPPORTED = List.of("get-proof", "get-qe-disjunct", "assert-soft", "simplify");

    private final Engine engine;
    private final Budget budget;
    private final String version;
    private final Consumer<String> replies;
    private final Consumer<String> diagnostics;
    private AssertionStack script = new AssertionStack(true);
    private SmtOptions options = new SmtOptions();
    private @Nullable LastCheck last;
    private @Nullable String reasonUnknown;
    private int errors;

    /** The budget bounds the engine's work alone, so that commands are still answered once it has ended. */
    public SmtSolver(
            Engine engine, Budget budget, String version, Consumer<String> replies, Consumer<String> diagnostics) {
        this.engine = engine;
        this.budget = budget;
        this.version = version;
        this.replies = replies;
        this.diagnostics = diagnostics;
    }

    /** Answers commands up to {@code exit} or the end, and tells how many were in error. */
    public int run(CommandStream commands) {
        for (Optional<Source> next = commands.next(); next.isPresent(); next = commands.next()) {
            if (!answer(next.get())) {
                break;
            }
        }
        return errors;
    }

    private boolean answer(Source source) {
        Warnings warnings = new Warnings(source);
        Optional<Sexp> command = Optional.empty();
        try {
            script.lowering().renew();
            command = new SexpParser(source).next();
            boolean wasOn = options.isOn(":print-success");
            String reply = command.isPresent() ? reply(source, command.get(), warnings) : "";
            if (!reply.isEmpty()) {
                print(reply);
            } else if (options.isOn(":print-success")
                    || (wasOn && command.orElseThrow().head().equals("reset"))) {
                print("success");
            }
        } catch (InputError error) {
            String where = "line " + error.line() + " column " + error.column() + ": " + error.reason();
            if (error.isUnsupported()) {
                if (command.isEmpty()) {
                    script.markIncomplete();
                }
                note(where);
                print("unsupported");
            } else {
                errors++;
                print("(error " + string(where) + ")");
            }
        }
        for (String warning : warnings.drain()) {
            if (options.number(":verbosity") > 0) {
                note("warning: " + warning);
            }
        }
        return command.isEmpty() || !command.get().head().equals("exit");
    }

    private void print(String reply) {
        (options.is(":regular-output-channel", "\"stdout\"") ? replies : diagnostics).accept(reply);
    }

    private void note(String text) {
        if (!options.is(":diagnostic-output-channel", "\"/dev/null\"")) {
            (options.is(":diagnostic-output-channel", "\"stdout\"") ? replies : diagnostics).accept("; " + text);
        }
    }

    /** Empty for plain success. */
    private String reply(Source source, Sexp command, Warnings warnings) {
        String head = command.head();
        if (CHANGES.contains(head)) {
            last = null;
        }
        if (script.execute(source, command, warnings)) {
            return "";
        }
        return switch (head) {
            case "check-sat", "check-sat-assuming" -> check(script.assumptions(source, command, warnings));
            case "check-sat-using" -> check(List.of());
            case "get-model" -> model(source, command).describe(options::write);
            case "get-value" -> values(source, command, warnings);
            case "eval" -> {
                if (command.size() < 2) {
                    throw source.error(command.start(), "eval takes a term");
                }
                yield value(source, command.get(1), warnings);
            }
            case "get-assignment" -> assignment(source, command);
            case "get-unsat-core", "get-unsat-assumptions" -> core(source, command);
            case "get-objectives" -> {
                if (last == null) {
                    throw source.error(command.start(), "no optimum is available: that needs a check-sat just before");
                }
                yield Optima.describe(script.objectives(), last.optima(), options::write);
            }
            case "get-assertions" ->
                list(script.assertions().stream().map(Assertion::text).toList());
            case "get-qe" -> {
                Formula formula = script.formula(source, argument(source, command, "one term"), warnings);
                yield eliminate(source, command, formula, Long.MAX_VALUE)
                        .map(queries()::write)
                        .orElse("unknown");
            }
            case "apply" -> apply(source, command);
            case "get-option" -> options.get(source, argument(source, command, "a keyword"));
            case "get-info" -> info(source, argument(source, command, "a keyword"));
            case "echo" -> string(argument(source, command, "a string").text());
            default -> {
                configure(source, command);
                yield "";
            }
        };
    }

    private void configure(Source source, Sexp command) {
        switch (command.head()) {
            case "set-info", "exit" -> {}
            case "set-logic" -> {
                if (!argument(source, command, "the name of a logic").text().matches(LOGICS)) {
                    throw source.unsupported(
                            command.get(1).start(), "the logics are those of real arithmetic, such as NRA");
                }
            }
            case "set-option" -> {
                options.set(source, command);
                script.setGlobalDeclarations(options.isOn(":global-declarations"));
            }
            case "reset" -> {
                script = new AssertionStack(true);
                options = new SmtOptions();
            }
            case "" -> throw source.error(command.start(), "expected a command");
            default ->
                throw UNSUPPORTED.contains(command.head())
                        ? source.unsupported(command.start(), command.head() + " is unsupported")
                        : source.error(command.start(), "unknown command " + Typography.quote(command.head()));
        }
    }

    private String check(List<Assertion> assumptions) {
        LastCheck check = new LastCheck(queries(), assumptions);
        last = check;
        Optional<String> reply = timed(() -> check.run(options.is(":opt.priority", "box")));
        if (reply.equals(Optional.of("unknown"))) {
            reasonUnknown = "incomplete";
        }
        return reply.orElse("unknown");
    }

    private Model model(Source source, Sexp command) {
        if (last == null || !last.hasModel()) {
            throw source.error(
                    command.start(), "no model is available: that needs a check-sat that has just given sat");
        }
        Optional<Model> model = last.builtModel();
        return model.isPresent() ? model.get() : timed(last::model).orElseThrow(() -> exhausted(source, command));
    }

    private String values(Source source, Sexp command, Warnings warnings) {
        Sexp terms = argument(source, command, "a list of terms");
        if (terms.size() == 0) {
            throw source.error(terms.start(), "expected a list of terms");
        }
        model(source, command);
        return list(terms.items().stream()
                .map(term -> list(List.of(term.written(source), value(source, term, warnings))))
                .toList());
    }

    /** The value of a declared constant needs no work, and so no time. */
    private String value(Source source, Sexp term, Warnings warnings) {
        Model model = model(source, term);
        SmtValue value = script.value(source, term, warnings);
        return script.declarations()
                .constant(term)
                .map(constant -> Model.text(value, model.valueOf(constant.variable()), options::write))
                .orElseGet(() -> evaluate(source, term, model, value));
    }

    private String evaluate(Source source, Sexp where, Model model, SmtValue term) {
        return timed(() -> model.evaluate(term))
                .orElseThrow(() -> exhausted(source, where))
                .map(value -> Model.text(term, value, options::write))
                .orElseThrow(() -> openQuotient(source, where));
    }

    private String assignment(Source source, Sexp command) {
        Model model = model(source, command);
        List<String> pairs = new ArrayList<>();
        script.declarations()
                .labelledFormulas()
                .forEach((name, term) ->
                        pairs.add(list(List.of(SmtWriter.symbol(name), evaluate(source, command, model, term)))));
        return list(pairs);
    }

    /** When time runs out, the core in hand is the reply. */
    private String core(Source source, Sexp command) {
        LastCheck check = last;
        if (check == null || !check.isRefuted()) {
            throw source.error(
                    command.start(), "no core is available: that needs a check-sat that has just given unsat");
        }
        UnsatCore core = check.core(command.head().equals("get-unsat-core"));
        return list(
                timed(() -> core.shrink(queries(), check.steps())).orElse(core).labels());
    }

    private String apply(Source source, Sexp command) {
        if (command.size() < 2) {
            throw source.error(command.start(), "apply takes a tactic");
        }
        long nanos = Tactics.nanos(source, command.get(1));
        if (script.isIncomplete()) {
            throw source.unsupported(command.start(), "an earlier assertion was unsupported");
        }
        Optional<Formula> answer = eliminate(source, command, script.conjunction(), nanos);
        if (answer.isEmpty()) {
            return "unknown";
        }
        StringBuilder goals = new StringBuilder("(goals\n(goal\n");
        for (Formula part : answer.get().conjuncts()) {
            goals.append("  ").append(queries().write(part)).append('\n');
        }
        return goals.append("  :precision precise :depth 1)\n)").toString();
    }

    private Optional<Formula> eliminate(Source source, Sexp command, Formula formula, long nanos) {
        return timed(nanos, () -> queries().eliminate(formula).orElseThrow(() -> openQuotient(source, command)));
    }

    private static InputError exhausted(Source source, Sexp where) {
        return source.error(where.start(), "out of time or memory");
    }

    private static InputError openQuotient(Source source, Sexp where) {
        return source.unsupported(
                where.start(), "this may depend on the value of a division by zero, which is left open");
    }

    private String info(Source source, Sexp keyword) {
        if (keyword.text().equals(":all-statistics")) {
            return "(:steps " + (last == null ? 0 : last.steps()) + ")";
        }
        String value = switch (keyword.text()) {
            case ":name" -> string("realqe");
            case ":version" -> string(version);
            case ":authors" -> string("The realqe project");
            case ":error-behavior" -> "continued-execution";
            case ":assertion-stack-levels" -> String.valueOf(script.levels());
            case ":reason-unknown" -> {
                if (reasonUnknown == null) {
                    throw source.error(keyword.start(), "the last query did not give unknown");
                }
                yield reasonUnknown;
            }
            default -> throw source.unsupported(keyword.start(), "this information is not kept");
        };
        return "(" + keyword.text() + " " + value + ")";
    }

    private <T> Optional<T> timed(Supplier<T> work) {
        return timed(Long.MAX_VALUE, work);
    }

    /** Nothing if time or memory ran out. */
    private <T> Optional<T> timed(long nanos, Supplier<T> work) {
        reasonUnknown = null;
        try {
            return Optional.of(budget.child(options.steps(), Math.min(nanos, options.nanos()))
                    .run(work));
        } catch (Budget.Exhausted end) {
            if (end.reason() == Budget.Reason.CANCELLED) {
                throw end;
            }
            reasonUnknown = "timeout";
        } catch (OutOfMemoryError | LimitExceeded tooLarge) {
            reasonUnknown = "memout";
        }
        return Optional.empty();
    }

    private Queries queries() {
        return new Queries(script, engine);
    }

    private static Sexp argument(Source source, Sexp command, String what) {
        return AssertionStack.shape(source, command, 2, what).get(1);
    }

    private static String list(List<String> items) {
        return "(" + String.join(" ", items) + ")";
    }

    private static String string(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
