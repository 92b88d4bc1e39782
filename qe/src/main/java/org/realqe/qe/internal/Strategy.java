package org.realqe.qe.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.method.CaseSplit;
import org.realqe.qe.internal.method.ConicParametrisation;
import org.realqe.qe.internal.method.Decomposition;
import org.realqe.qe.internal.method.FiniteSet;
import org.realqe.qe.internal.method.GroebnerSystem;
import org.realqe.qe.internal.method.InnerFirst;
import org.realqe.qe.internal.method.Method;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.method.VirtualSubstitution;
import org.realqe.qe.internal.search.Search;

/** Which methods compete for a task, given the user's choice. */
final class Strategy implements Method {
    private final MethodChoice choice;
    private final Method inner = new InnerFirst();
    private final Method split = new CaseSplit();
    private final Method substitution = new VirtualSubstitution();
    private final Method decomposition = new Decomposition();
    private final List<Method> algebraic;

    Strategy(MethodChoice choice, Trace trace) {
        this(choice, List.of(new GroebnerSystem(task -> withoutEquations(task, trace), trace), new FiniteSet()));
    }

    private Strategy(MethodChoice choice, List<Method> algebraic) {
        this.choice = choice;
        this.algebraic = algebraic;
    }

    /** What CGS-QE hands over never comes back to it, which keeps its recursion finite. */
    private static Formula withoutEquations(Task task, Trace trace) {
        Planner planner = new Planner(new Strategy(MethodChoice.AUTO, List.of()), trace);
        return Search.answer(planner.plan(task.formula(), task.context()), 1);
    }

    @Override
    public List<Step> propose(Task task) {
        return switch (choice) {
            case AUTO -> everything(task);
            case CGS -> otherwiseEverything(all(task, List.of(inner, algebraic.get(0))), task);
            case VS -> {
                List<Step> steps = all(task, List.of(inner, substitution));
                yield steps.isEmpty() ? everything(task) : all(task, List.of(inner, substitution, split));
            }
            case CAD -> all(task, List.of(inner, split, decomposition));
        };
    }

    private List<Step> everything(Task task) {
        List<Step> steps = all(task, List.of(inner, split, substitution, new ConicParametrisation(), decomposition));
        steps.addAll(all(task, algebraic));
        return steps;
    }

    private List<Step> otherwiseEverything(List<Step> steps, Task task) {
        return steps.isEmpty() ? everything(task) : steps;
    }

    private static List<Step> all(Task task, List<Method> methods) {
        List<Step> steps = new ArrayList<>();
        for (Method method : methods) {
            steps.addAll(method.propose(task));
        }
        return steps;
    }
}
