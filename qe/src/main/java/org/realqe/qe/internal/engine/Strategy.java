package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.method.CadElimination;
import org.realqe.qe.internal.method.CaseSplit;
import org.realqe.qe.internal.method.ConicParametrisation;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.FiniteSet;
import org.realqe.qe.internal.method.GroebnerSystem;
import org.realqe.qe.internal.method.InnerFirst;
import org.realqe.qe.internal.method.SliceGuess;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.method.VirtualSubstitution;
import org.realqe.qe.internal.search.Search;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;

/** Which methods compete for a task, given the user's choice. */
final class Strategy implements EliminationMethod {
    private static final EliminationMethod INNER = new InnerFirst();
    private static final EliminationMethod SPLIT = new CaseSplit();
    private static final EliminationMethod SUBSTITUTION = new VirtualSubstitution();
    private static final EliminationMethod DECOMPOSITION = new CadElimination();

    /** The methods that never call the engine back. Those that do are given only these, so the recursion ends. */
    private static final List<EliminationMethod> ELEMENTARY =
            List.of(INNER, SPLIT, SUBSTITUTION, new ConicParametrisation(), DECOMPOSITION, new FiniteSet());

    private final MethodChoice choice;
    private final EliminationMethod groebner;
    private final EliminationMethod slices;

    Strategy(MethodChoice choice, Trace trace) {
        this.choice = choice;
        this.groebner = new GroebnerSystem(task -> elementary(task, trace), trace);
        this.slices = new SliceGuess(task -> elementary(task, Trace.SILENT));
    }

    private static Formula elementary(Task task, Trace trace) {
        Planner planner = new Planner(each -> all(each, ELEMENTARY), trace);
        return Search.answer(planner.plan(task.formula(), task.context()), 1);
    }

    @Override
    public List<Step> propose(Task task) {
        List<Step> steps =
                switch (choice) {
                    case AUTO -> all(task, List.of(groebner, slices));
                    case CGS -> all(task, List.of(INNER, groebner));
                    case VS -> all(task, List.of(INNER, SUBSTITUTION));
                    case CAD -> all(task, List.of(INNER, DECOMPOSITION));
                };
        if (choice == MethodChoice.AUTO || steps.isEmpty()) {
            steps.addAll(0, all(task, ELEMENTARY));
        } else if (choice != MethodChoice.CGS) {
            steps.addAll(SPLIT.propose(task));
        }
        return steps;
    }

    private static List<Step> all(Task task, List<EliminationMethod> methods) {
        List<Step> steps = new ArrayList<>();
        for (EliminationMethod method : methods) {
            steps.addAll(method.propose(task));
        }
        return steps;
    }
}
