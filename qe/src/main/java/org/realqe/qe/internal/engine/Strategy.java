package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.cgs.SolutionsAtLeast;
import org.realqe.qe.internal.inequality.BestConstant;
import org.realqe.qe.internal.inequality.DegreePrinciple;
import org.realqe.qe.internal.inequality.DifferenceSubstitution;
import org.realqe.qe.internal.inequality.NumericSearch;
import org.realqe.qe.internal.inequality.SumOfSquares;
import org.realqe.qe.internal.learn.Decision;
import org.realqe.qe.internal.method.CadElimination;
import org.realqe.qe.internal.method.CaseSplit;
import org.realqe.qe.internal.method.ClauseLearning;
import org.realqe.qe.internal.method.CoefficientNaming;
import org.realqe.qe.internal.method.ConicParametrisation;
import org.realqe.qe.internal.method.CriticalPoints;
import org.realqe.qe.internal.method.DistinctSolutions;
import org.realqe.qe.internal.method.EliminationMethod;
import org.realqe.qe.internal.method.FiniteSet;
import org.realqe.qe.internal.method.GroebnerSystem;
import org.realqe.qe.internal.method.HermiteCounting;
import org.realqe.qe.internal.method.InnerFirst;
import org.realqe.qe.internal.method.NormBounds;
import org.realqe.qe.internal.method.OpenCells;
import org.realqe.qe.internal.method.OrderedSolutions;
import org.realqe.qe.internal.method.QuadraticForms;
import org.realqe.qe.internal.method.RatioSubstitution;
import org.realqe.qe.internal.method.SliceGuess;
import org.realqe.qe.internal.method.SparseResultants;
import org.realqe.qe.internal.method.Stability;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.method.SturmHabicht;
import org.realqe.qe.internal.method.SymmetricFunctions;
import org.realqe.qe.internal.method.VirtualSubstitution;
import org.realqe.qe.internal.search.Search;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/** Which methods compete for a task, given the user's choice. */
final class Strategy implements EliminationMethod {
    private static final EliminationMethod INNER = new InnerFirst();
    private static final EliminationMethod SPLIT = new CaseSplit();
    private static final EliminationMethod SUBSTITUTION = new VirtualSubstitution();
    private static final EliminationMethod DECOMPOSITION = new CadElimination();

    /** The methods that never call the engine back. Those that do are given only these, so the recursion ends. */
    private static final List<EliminationMethod> ELEMENTARY = List.of(
            INNER, SPLIT, SUBSTITUTION, new ConicParametrisation(), DECOMPOSITION, new FiniteSet(), new SturmHabicht());

    private final MethodChoice choice;
    private final Switches switches;
    private final EliminationMethod groebner;
    private final EliminationMethod counting;
    private final ClauseLearning learning;

    /** The methods that only the default choice uses. */
    private final List<EliminationMethod> further;

    /** Those of the default choice that see a task before the rewrites. */
    private final List<EliminationMethod> early;

    Strategy(Settings settings, Genericity genericity) {
        Trace trace = settings.trace();
        this.choice = settings.method();
        this.switches = settings.switches();
        Function<Task, Formula> quiet = task -> elementary(task, Trace.SILENT);
        SolutionsAtLeast counter = new SolutionsAtLeast(quiet, trace, genericity);
        this.early = List.of(
                new QuadraticForms(),
                new SymmetricFunctions(),
                new DistinctSolutions(counter),
                new OpenCells(),
                new NormBounds(quiet),
                new SparseResultants(),
                new NumericSearch(),
                new DifferenceSubstitution(),
                new SumOfSquares(),
                new DegreePrinciple(),
                new BestConstant(quiet));
        this.groebner = new GroebnerSystem(task -> elementary(task, trace), trace, genericity);
        this.counting = new HermiteCounting(counter);
        this.learning = new ClauseLearning(quiet, switches.forced().contains(ClauseLearning.class.getSimpleName()));
        this.further = List.of(
                groebner,
                learning,
                new SliceGuess(quiet),
                new Stability(),
                new OrderedSolutions(),
                new CoefficientNaming(),
                counting,
                new CriticalPoints(quiet),
                new RatioSubstitution());
    }

    private Formula elementary(Task task, Trace trace) {
        Planner planner = new Planner(each -> all(each, ELEMENTARY), trace);
        return Search.answer(planner.plan(task.formula(), task.context()), 1);
    }

    @Override
    public List<Step> propose(Task task) {
        List<Step> forced = forced(task);
        if (!forced.isEmpty()) {
            // A forced step may prove useless.
            all(task, ELEMENTARY)
                    .forEach(step -> forced.add(step.times(Weights.LAST_RESORT).after(Weights.UNFORCED_DELAY)));
            return forced;
        }
        List<Step> steps = switch (choice) {
            case AUTO -> all(task, further);
            case CGS -> all(task, List.of(INNER, groebner, counting));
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

    @Override
    public List<Step> proposeEarly(Task task) {
        List<Step> steps = new ArrayList<>();
        for (EliminationMethod method : choice == MethodChoice.AUTO ? early : List.<EliminationMethod>of()) {
            boolean forced = switches.forced().contains(method.name());
            for (Step step : all(task, List.of(method))) {
                steps.add(forced ? step.after(0).times(1 / Weights.LAST_RESORT) : step);
            }
        }
        return steps;
    }

    /** The steps that take a whole problem as it was posed, before even the simplifier. */
    List<Step> proposeWhole(Formula formula, Formula context, Consumer<Decision> listener) {
        if (choice != MethodChoice.AUTO
                || formula.isQuantifierFree()
                || switches.off().contains(learning.name())) {
            return List.of();
        }
        boolean forced = switches.forced().contains(learning.name());
        List<Step> steps = new ArrayList<>();
        for (Step step : learning.propose(formula, context, listener)) {
            steps.add((forced ? step.after(0).times(1 / Weights.LAST_RESORT) : step).by(learning));
        }
        return steps;
    }

    private List<Step> forced(Task task) {
        List<EliminationMethod> methods = new ArrayList<>(ELEMENTARY);
        methods.addAll(further);
        methods.removeIf(method -> !switches.forced().contains(method.name()));
        List<Step> steps = all(task, methods);
        steps.replaceAll(step -> step.after(0));
        return steps;
    }

    private List<Step> all(Task task, List<EliminationMethod> methods) {
        List<Step> steps = new ArrayList<>();
        for (EliminationMethod method : methods) {
            if (!switches.off().contains(method.name())) {
                for (Step step : method.propose(task)) {
                    steps.add(step.by(method));
                }
            }
        }
        return steps;
    }
}
