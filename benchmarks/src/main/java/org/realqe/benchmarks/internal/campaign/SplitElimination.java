package org.realqe.benchmarks.internal.campaign;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.PlanText;
import org.realqe.qe.internal.engine.SplitPlan;
import org.realqe.qe.internal.task.Settings;

/**
 * Eliminates by splitting and joining, with the plan, the tasks and their answers passed as text. The last task is
 * held back at first, so that an answer which claims not to need it is tested too.
 */
record SplitElimination(BiFunction<Formula, Settings, Formula> engine, int tasks, Tally tally) {
    Formula apply(Formula formula, Settings settings) {
        SplitPlan plan = PlanText.read(Source.of("plan", PlanText.write(SplitPlan.of(formula, tasks, settings))));
        int last = plan.tasks().size() - 1;
        tally.count(last == 0 ? "splits into one task" : "splits into several tasks");
        Map<Integer, Formula> answers = new HashMap<>();
        for (int i = 0; i < last; i++) {
            answers.put(i, solve(plan.tasks().get(i)));
        }
        Optional<Formula> early = plan.join(answers, Settings.DEFAULT);
        if (early.isPresent()) {
            tally.count("splits joined without their last task");
            return early.get();
        }
        answers.put(last, solve(plan.tasks().getLast()));
        return plan.join(answers, Settings.DEFAULT).orElseThrow();
    }

    private Formula solve(String task) {
        Formula answer = engine.apply(Formulas.parse(task), Settings.DEFAULT);
        return Formulas.parse(Syntax.TEXT.writeAnswer(answer).text());
    }
}
