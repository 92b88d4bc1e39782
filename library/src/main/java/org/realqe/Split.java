package org.realqe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.qe.internal.engine.PlanText;
import org.realqe.qe.internal.engine.SplitPlan;

/**
 * One problem as independent tasks: cases, branches of a substitution, and strata. The tasks can be solved anywhere, in
 * any order and by any method, and their answers {@linkplain #join joined}.
 */
public final class Split {
    private static final int MOST_TASKS = 100_000;

    private final SplitPlan plan;

    private Split(SplitPlan plan) {
        this.plan = plan;
    }

    /**
     * Divides a problem until there are so many tasks, or none can be divided cheaply. So there may be a few more, or
     * only one. The assumptions of the problem and the options go with the split.
     *
     * @throws IllegalArgumentException if the number is not from 1 to 100,000
     * @throws SyntaxException if the problem asks for an extremum or for points
     */
    public static Split of(Problem problem, int tasks, Options options) {
        if (tasks < 1 || tasks > MOST_TASKS) {
            throw new IllegalArgumentException(
                    "the number of tasks must be from 1 to " + MOST_TASKS + ", not " + tasks);
        }
        return LibraryCall.run(
                options,
                () -> new Split(SplitPlan.of(problem.eliminated().formula(), tasks, problem.settings(options))));
    }

    /**
     * The split whose {@link #plan} is this text.
     *
     * @throws SyntaxException if it is no plan, or was cut short or changed
     */
    public static Split read(Source plan) {
        return LibraryCall.regardless(() -> new Split(PlanText.read(plan.internal())));
    }

    /**
     * The tasks, each a formula in the native syntax. If that cannot spell one of the problem's free variables, they are
     * all called {@code v1}, {@code v2} and so on until the answers are joined.
     */
    public List<String> tasks() {
        return plan.tasks();
    }

    /** All of the split as a text, for {@link #read}. */
    public String plan() {
        return LibraryCall.finishing(() -> PlanText.write(plan));
    }

    /**
     * The short answer to the problem; empty if it depends on a task that has no answer. One answer may be enough, as
     * when one case is true.
     *
     * @param answers by the index of a task in {@link #tasks}, a formula that is equivalent to it under no assumption
     * @throws IllegalArgumentException if an index is not a task's, or an answer has a variable that its task has not
     */
    public Optional<Formula> join(Map<Integer, Formula> answers, Options options) {
        Map<Integer, org.realqe.logic.internal.Formula> internal = new HashMap<>();
        answers.forEach((index, answer) -> internal.put(index, answer.internal()));
        return LibraryCall.run(
                options, () -> plan.join(internal, options.settings()).map(answer -> new Formula(answer, true)));
    }
}
