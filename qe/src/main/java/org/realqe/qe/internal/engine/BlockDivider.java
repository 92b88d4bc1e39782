package org.realqe.qe.internal.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.cgs.MainQe;
import org.realqe.qe.internal.method.CaseSplit;
import org.realqe.qe.internal.method.OpenCells;
import org.realqe.qe.internal.method.QuadraticForms;
import org.realqe.qe.internal.method.SparseResultants;
import org.realqe.qe.internal.method.Step;
import org.realqe.qe.internal.method.SymmetricFunctions;
import org.realqe.qe.internal.method.VirtualSubstitution;
import org.realqe.qe.internal.symmetric.Copies;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Genericity;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;
import org.realqe.qe.internal.task.Trace;
import org.realqe.qe.internal.task.Weights;

/**
 * Divides a formula into blocks of quantifiers that can be eliminated apart. Each division replaces a block by what a
 * rewrite or a step of the search makes of it, so the whole stays equivalent wherever the assumption holds. Where the
 * search would race its steps, this must choose one; a bad choice costs time, never truth.
 */
final class BlockDivider {
    /** Splitting is serial, so a step that needs more is left for a task to take. */
    private static final long STEPS_FOR_A_STEP = 3_000_000;

    private static final long STEPS_FOR_A_BLOCK = 4 * STEPS_FOR_A_STEP;

    /** Rewrites may lead back to where they began. */
    private static final int LONGEST_RUN = 200;

    /** A step is refused if a block that it leaves has this many times the terms. */
    private static final int MOST_SWELLING = 4;

    private final Settings settings;
    private final Planner planner;

    BlockDivider(Settings settings) {
        this.settings = settings;
        this.planner = new Planner(new Strategy(settings, Genericity.NONE), Trace.SILENT);
    }

    /** An equivalent with at least so many blocks, or else all that were found. The largest block is divided first. */
    Formula divide(Formula formula, int wanted) {
        Formula whole = formula;
        Set<Formula> tried = new HashSet<>();
        for (int round = 0; round < 4 * wanted && blocks(whole).size() < wanted; round++) {
            Optional<Quantified> largest = blocks(whole).stream()
                    .filter(block -> !tried.contains(block))
                    .max(Ordering.comparingInt(BlockDivider::terms));
            if (largest.isEmpty()) {
                break;
            }
            Quantified block = largest.get();
            tried.add(block);
            Formula parts = Budget.ifAffordable(STEPS_FOR_A_BLOCK, () -> branches(block))
                    .orElse(block);
            whole = mapBlocks(whole, each -> each.equals(block) ? parts : each);
        }
        return whole;
    }

    /** Steps that do not branch are kept only if one that does follows: the search may well do better without them. */
    private Formula branches(Quantified block) {
        Formula context = Planner.relevant(settings.assumption(), block.freeVariables());
        Formula current = Simplifier.simplify(block, context);
        List<String> taken = new ArrayList<>();
        for (int run = 0; run < LONGEST_RUN && blocks(current).size() == 1; run++) {
            Optional<Formula> next = advance(blocks(current).getFirst(), taken);
            if (next.isEmpty()) {
                return block;
            }
            current = mapBlocks(current, _ -> next.get());
        }
        int count = blocks(current).size();
        if (count == 1) {
            return block;
        }
        settings.trace()
                .note(() -> block.variables() + " (" + terms(block) + " terms): " + count + " tasks"
                        + (taken.isEmpty() ? "" : " by " + String.join(", ", taken)));
        return current;
    }

    private Optional<Formula> advance(Quantified block, List<String> taken) {
        if (block.quantifier() == Quantifier.FORALL) {
            return advance((Quantified) block.negate(), taken).map(Formula::negate);
        }
        Task task = new Task(
                block.variables(), block.body(), Planner.relevant(settings.assumption(), block.freeVariables()));
        if (hasStructure(task)) {
            return Optional.empty();
        }
        Optional<Formula> rewritten = planner.rewrite(task);
        if (rewritten.isPresent()) {
            return rewritten;
        }
        for (Step step : steps(task)) {
            Optional<Formula> result = take(step, task)
                    .filter(next -> !next.equals(block)
                            && blocks(next).stream().allMatch(part -> terms(part) <= MOST_SWELLING * terms(block)));
            if (result.isPresent()) {
                taken.add(step.name());
                return result;
            }
        }
        return Optional.empty();
    }

    /** Whether a method takes all its variables at once, by a structure that dividing would hide. */
    private boolean hasStructure(Task task) {
        return settings.method() == MethodChoice.AUTO
                && task.matrix().isQuantifierFree()
                && (Copies.of(task).isPresent()
                        || Stream.of(
                                        new QuadraticForms(),
                                        new SymmetricFunctions(),
                                        new OpenCells(),
                                        new SparseResultants())
                                .anyMatch(method -> !method.propose(task).isEmpty()));
    }

    private static Optional<Formula> take(Step step, Task task) {
        try {
            return Budget.attempt(
                            STEPS_FOR_A_STEP,
                            () -> step.work()
                                    .get()
                                    .map(outcome -> Simplifier.simplify(outcome.formula(), task.context())))
                    .flatMap(result -> result);
        } catch (LimitExceeded tooLarge) {
            return Optional.empty();
        }
    }

    /** The most promising first. The outcome of each is itself equivalent to the task: none has a finish. */
    private List<Step> steps(Task task) {
        MethodChoice choice = settings.method();
        List<Step> steps = new ArrayList<>(new CaseSplit().propose(task));
        if (choice == MethodChoice.AUTO || choice == MethodChoice.VS) {
            steps.addAll(new VirtualSubstitution().propose(task));
        }
        if (!task.matrix().isQuantifierFree()) {
            steps.add(Step.of("inner quantifiers first", Weights.FAVOURITE, () -> task.over(inner(task.matrix()))));
        } else if ((choice == MethodChoice.AUTO || choice == MethodChoice.CGS)
                && !task.equations().isEmpty()) {
            double weight = Weights.groebnerSystem(
                    task.equations().size(), task.variables().size(), Census.of(task.matrix()), 2);
            steps.add(Step.of("strata", weight, () -> new MainQe(Task::formula, Trace.SILENT).strata(task)));
        }
        steps.sort(Ordering.comparingDouble(Step::weight).reversed());
        return steps;
    }

    private Formula inner(Formula matrix) {
        return new Engine(settings).assuming(Truth.TRUE).eliminateUnshortened(matrix);
    }

    private static int terms(Formula formula) {
        return Census.of(formula).terms();
    }

    /** The distinct quantified parts that lie under no quantifier. */
    private static SequencedSet<Quantified> blocks(Formula formula) {
        SequencedSet<Quantified> blocks = new LinkedHashSet<>();
        collect(formula, blocks);
        return blocks;
    }

    private static void collect(Formula formula, Set<Quantified> blocks) {
        Budget.spend(2);
        if (formula instanceof Quantified block) {
            blocks.add(block);
        } else if (formula instanceof Junction junction && !junction.isQuantifierFree()) {
            junction.parts().forEach(part -> collect(part, blocks));
        }
    }

    /** Replaces each of the {@link #blocks}. */
    private static Formula mapBlocks(Formula formula, UnaryOperator<Formula> image) {
        return switch (formula) {
            case Quantified block -> image.apply(block);
            case Junction junction when !junction.isQuantifierFree() -> junction.map(part -> mapBlocks(part, image));
            default -> formula;
        };
    }
}
