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
import org.realqe.formats.internal.smt.CommandStream;
import org.realqe.formats.internal.smt.Sexp;
import org.realqe.formats.internal.smt.SexpParser;
import org.realqe.formats.internal.smt.SmtValue;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/** One SMT-LIB dialogue. Each command is answered before the next is read, and an error does not end it. */
public final class SmtSolver {
    private static final List<String> LOGICS = List.of("NRA", "QF_NRA", "LRA", "QF_LRA", "QF_RDL", "ALL");
    private static final List<String> TACTICS =
            List.of("then", "and-then", "qe", "qe2", "qe_rec", "qe-light", "simplify", "ctx-solver-simplify");
    private static final List<String> UNSUPPORTED = List.of(
            "get-assertions",
            "get-assignment",
            "get-proof",
            "get-unsat-core",
            "get-unsat-assumptions",
            "get-qe-disjunct",
            "minimize",
            "maximize",
            "assert-soft",
            "get-objectives",
            "simplify",
            "eval");

    private final Engine engine;
    private final Budget budget;
    private final String version;
    private final Consumer<String> replies;
    private final Consumer<String> diagnostics;
    private AssertionStack script = new AssertionStack();
    private SmtOptions options = new SmtOptions();
    private @Nullable Supplier<Model> promised;
    private @Nullable Model model;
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
                replies.accept(reply);
            } else if (options.isOn(":print-success")
                    || (wasOn && command.orElseThrow().head().equals("reset"))) {
                replies.accept("success");
            }
        } catch (InputError error) {
            String where = "line " + error.line() + " column " + error.column() + ": " + error.reason();
            if (error.isUnsupported()) {
                if (command.isEmpty()) {
                    script.markIncomplete();
                }
                diagnostics.accept("; " + where);
                replies.accept("unsupported");
            } else {
                errors++;
                replies.accept("(error " + string(where) + ")");
            }
        }
        for (String warning : warnings.drain()) {
            diagnostics.accept("; warning: " + warning);
        }
        return command.isEmpty() || !command.get().head().equals("exit");
    }

    /** Empty for plain success. */
    private String reply(Source source, Sexp command, Warnings warnings) {
        String head = command.head();
        if (List.of("assert", "push", "pop", "reset-assertions", "reset").contains(head)) {
            promised = null;
        }
        if (script.execute(source, command, warnings)) {
            return "";
        }
        return switch (head) {
            case "check-sat" -> {
                AssertionStack.shape(source, command, 1, "no arguments");
                yield check(script.conjunction());
            }
            case "check-sat-using" -> check(script.conjunction());
            case "check-sat-assuming" -> check(script.assuming(source, command, warnings));
            case "get-model" -> model(source, command).describe();
            case "get-value" -> values(source, command, warnings);
            case "get-qe" -> {
                Formula formula = script.formula(source, argument(source, command, "one term"), warnings);
                yield eliminate(source, command, formula).map(queries()::write).orElse("unknown");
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
                if (!LOGICS.contains(
                        argument(source, command, "the name of a logic").text())) {
                    throw source.unsupported(command.get(1).start(), "the logics are " + String.join(", ", LOGICS));
                }
            }
            case "set-option" -> {
                options.set(source, command);
                script.setGlobalDeclarations(options.isOn(":global-declarations"));
            }
            case "reset" -> {
                script = new AssertionStack();
                options = new SmtOptions();
            }
            case "" -> throw source.error(command.start(), "expected a command");
            default ->
                throw UNSUPPORTED.contains(command.head())
                        ? source.unsupported(command.start(), command.head() + " is unsupported")
                        : source.error(command.start(), "unknown command " + Typography.quote(command.head()));
        }
    }

    private String check(Formula formula) {
        promised = null;
        model = null;
        Optional<Queries.Verdict> verdict = timed(() -> queries().check(formula));
        if (verdict.isEmpty()) {
            return "unknown";
        }
        Optional<Supplier<Model>> found = verdict.get().model();
        if (!verdict.get().certain() || (found.isPresent() && script.isIncomplete())) {
            reasonUnknown = "incomplete";
            return "unknown";
        }
        promised = found.orElse(null);
        return found.isPresent() ? "sat" : "unsat";
    }

    private Model model(Source source, Sexp command) {
        if (promised == null) {
            throw source.error(
                    command.start(), "no model is available: that needs a check-sat that has just given sat");
        }
        if (model == null) {
            model = timed(promised).orElseThrow(() -> source.error(command.start(), "out of time or memory"));
        }
        return model;
    }

    private String values(Source source, Sexp command, Warnings warnings) {
        Sexp terms = argument(source, command, "a list of terms");
        if (terms.size() == 0) {
            throw source.error(terms.start(), "expected a list of terms");
        }
        Model current = model(source, command);
        List<String> pairs = new ArrayList<>();
        for (Sexp term : terms.items()) {
            SmtValue value = script.value(source, term, warnings);
            String text = current.lookUp(term)
                    .or(() -> timed(() -> current.evaluate(value, engine))
                            .orElseThrow(() -> source.error(term.start(), "out of time or memory")))
                    .orElseThrow(() -> openQuotient(source, term));
            pairs.add("(" + source.text().substring(term.start(), term.end()) + " " + text + ")");
        }
        return "(" + String.join(" ", pairs) + ")";
    }

    private String apply(Source source, Sexp command) {
        if (command.size() < 2) {
            throw source.error(command.start(), "apply takes a tactic");
        }
        for (Sexp tactic : command.get(1).isList() ? command.get(1).items() : List.of(command.get(1))) {
            if (!TACTICS.contains(tactic.text())) {
                throw source.unsupported(tactic.start(), "only the tactics that eliminate and simplify are supported");
            }
        }
        if (script.isIncomplete()) {
            throw source.unsupported(command.start(), "an earlier assertion was unsupported");
        }
        Optional<Formula> answer = eliminate(source, command, script.conjunction());
        if (answer.isEmpty()) {
            return "unknown";
        }
        StringBuilder goals = new StringBuilder("(goals\n(goal\n");
        for (Formula part : answer.get().conjuncts()) {
            goals.append("  ").append(queries().write(part)).append('\n');
        }
        return goals.append("  :precision precise :depth 1)\n)").toString();
    }

    private Optional<Formula> eliminate(Source source, Sexp command, Formula formula) {
        return timed(() -> queries().eliminate(formula).orElseThrow(() -> openQuotient(source, command)));
    }

    private static InputError openQuotient(Source source, Sexp where) {
        return source.unsupported(
                where.start(), "this may depend on the value of a division by zero, which is left open");
    }

    private String info(Source source, Sexp keyword) {
        String value =
                switch (keyword.text()) {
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

    /** Nothing if time or memory ran out. */
    private <T> Optional<T> timed(Supplier<T> work) {
        reasonUnknown = null;
        try {
            return Optional.of(budget.child(Long.MAX_VALUE, options.nanos()).run(work));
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

    private static String string(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
