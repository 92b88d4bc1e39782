package org.realqe.qe.internal;

import java.util.ArrayList;
import java.util.List;
import org.realqe.qe.internal.method.CaseSplit;
import org.realqe.qe.internal.method.Decomposition;
import org.realqe.qe.internal.method.InnerFirst;
import org.realqe.qe.internal.method.Method;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.method.VirtualSubstitution;

/** Which methods compete for a task, given the user's choice. */
final class Strategy implements Method {
    private final MethodChoice choice;
    private final Method inner = new InnerFirst();
    private final Method split = new CaseSplit();
    private final Method substitution = new VirtualSubstitution();
    private final Method decomposition = new Decomposition();

    Strategy(MethodChoice choice) {
        this.choice = choice;
    }

    @Override
    public List<Step> propose(Task task) {
        return switch (choice) {
            case AUTO, CGS -> all(task, inner, split, substitution, decomposition);
            case VS -> orDecomposition(all(task, inner, split, substitution), task);
            case CAD -> all(task, inner, split, decomposition);
        };
    }

    private List<Step> orDecomposition(List<Step> steps, Task task) {
        return steps.isEmpty() ? decomposition.propose(task) : steps;
    }

    private static List<Step> all(Task task, Method... methods) {
        List<Step> steps = new ArrayList<>();
        for (Method method : methods) {
            steps.addAll(method.propose(task));
        }
        return steps;
    }
}
