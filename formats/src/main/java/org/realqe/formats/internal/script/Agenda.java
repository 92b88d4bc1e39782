package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.conjunction;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.TreeInterpreter;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * The problems that a script poses: its bare formulas and its calls for an elimination. If it has neither, the last thing
 * it assigns is the problem. A bare formula or term that a later statement takes up is only a step on the way.
 */
final class Agenda {
    private final Source source;
    private final Warnings warnings;
    private final TreeInterpreter interpreter;
    private final List<Node> assumptions = new ArrayList<>();
    private final Map<String, Node> standing = new HashMap<>();
    private final List<Asked> asked = new ArrayList<>();
    private final List<Result> history = new ArrayList<>();
    private final Map<Integer, Result> labelled = new HashMap<>();
    private @Nullable Supplier<Node> lastAssigned;
    private boolean eliminates;
    private int label = -1;

    private record Asked(Node node, Request request, Call word) {}

    /** What a statement gave. */
    private static final class Result {
        private final Node value;
        private final List<Problem> problems = new ArrayList<>();
        private boolean bare;
        private boolean takenUp;

        Result(Node value) {
            this.value = value;
        }
    }

    Agenda(Source source, Warnings warnings, TreeInterpreter interpreter) {
        this.source = source;
        this.warnings = warnings;
        this.interpreter = interpreter;
    }

    /** Empty if the script has only assignments. */
    List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        List<String> carried = new ArrayList<>();
        for (Result outcome : history) {
            if (outcome.bare && !outcome.takenUp && outcome.problems.isEmpty()) {
                outcome.problems.add(problem(outcome.value, Optional.empty()));
            }
            for (Problem problem : outcome.problems) {
                carried.addAll(problem.warnings());
                if (!(outcome.bare && outcome.takenUp)) {
                    problems.add(problem.with(problem.assumption(), problem.answer(), List.copyOf(carried)));
                    carried.clear();
                }
            }
        }
        return List.copyOf(problems);
    }

    Optional<Node> lastAssigned() {
        return Optional.ofNullable(lastAssigned).map(Supplier::get);
    }

    /** Numbers the next statement, as a prompt does. */
    void label(int number) {
        label = number;
    }

    /** A statement that is an expression alone. */
    void state(Node value) {
        Result outcome = record(value);
        outcome.bare = !eliminates;
        if (eliminates || isFormula(value)) {
            outcome.problems.add(problem(value, Optional.empty()));
        }
    }

    void pose(Node formula, Optional<Formula> answer) {
        record(formula).problems.add(problem(formula, answer));
    }

    /** Notes an assignment, and gives what its name will stand for. */
    Node assigned(Node value) {
        Result outcome = record(value);
        fallback(() -> value);
        if (eliminates) {
            outcome.problems.add(problem(value, Optional.empty()));
        }
        return outcome.value;
    }

    /** What to pose if the script poses nothing. */
    void fallback(Supplier<Node> value) {
        lastAssigned = value;
    }

    /** The result of a call that gives no formula stands as an unknown function, which is refused if it is used. */
    private Result record(Node value) {
        Node result = value;
        for (Asked call : asked) {
            if (!(call.request instanceof Request.SolvedFor)) {
                result = Nodes.call(call.word.offset(), call.word.function());
            }
        }
        Result outcome = new Result(result);
        history.add(outcome);
        labelled.put(label, outcome);
        label = -1;
        return outcome;
    }

    /** Whether an elimination has been called for, and is not yet posed. */
    boolean isEliminating() {
        return eliminates;
    }

    /** Whether a statement that shows this value would only repeat the answer just assigned. */
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    boolean repeats(Node value) {
        Result last = history.isEmpty() ? null : history.get(history.size() - 1);
        return !eliminates && last != null && !last.problems.isEmpty() && bare(last.value) == bare(value);
    }

    boolean hasResults() {
        return !history.isEmpty();
    }

    /** The result with that label, or for a negative number the one so many statements back. */
    Node result(int number, Node place) {
        int back = history.size() + number;
        Result outcome = number >= 0 ? labelled.get(number) : back >= 0 ? history.get(back) : null;
        if (outcome == null) {
            throw source.error(place.offset(), "this refers to a result that is not in the text; assign it to a name");
        }
        outcome.takenUp = true;
        return outcome.value;
    }

    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    private Problem problem(Node node, Optional<Formula> answer) {
        Problem problem = interpreter.problem(node);
        for (Variable variable :
                standing.isEmpty() ? List.<Variable>of() : problem.variables().free()) {
            Node condition = standing.get(variable.name());
            if (condition != null) {
                assumptions.add(condition);
            }
        }
        Formula assumption = assumptions.isEmpty()
                ? Truth.TRUE
                : interpreter.interpret(new Operation(0, Operator.AND, List.copyOf(assumptions)));
        Request request = Request.ELIMINATION;
        for (Asked call : asked) {
            if (call.node == node && request == Request.ELIMINATION) {
                request = call.request;
            } else if (!(call.request instanceof Request.SolvedFor)) {
                throw source.error(call.word.offset(), call.word.function() + " must be a statement of its own");
            }
        }
        asked.clear();
        assumptions.clear();
        eliminates = false;
        return problem.with(assumption, answer, warnings.drain()).asking(request);
    }

    /** Marks the statement as a call for an elimination. */
    Node eliminated(Node node) {
        eliminates = true;
        return node;
    }

    /** Marks the statement as a call that asks more than an elimination. */
    Node asking(Call word, Request request, Node node) {
        asked.add(new Asked(node, request, word));
        return eliminated(node);
    }

    Request.Origin origin(Call word) {
        return new Request.Origin(word.function(), source, word.offset());
    }

    /** For the next problem. */
    void assume(Node condition) {
        assumptions.add(conjunction(condition));
    }

    /** For every problem in which the variable is free. */
    void assumeOf(String variable, Node condition) {
        standing.merge(variable, condition, (a, b) -> operation(a.offset(), Operator.AND, a, b));
    }

    boolean hasAssumptionOf(String variable) {
        return standing.containsKey(variable);
    }
}
