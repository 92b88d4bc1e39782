package org.realqe.qe.internal.engine;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.task.Settings;

/**
 * A problem as independent tasks, and the way from their answers to its own.
 *
 * @param outline has no quantifier. With each task for its atom {@code marker > 0}, it is equivalent to the problem where
 *     the assumption holds
 * @param marker followed by a task's number, from 1, it names a variable that occurs in that atom alone
 * @param tasks at least one, in the native syntax, each on one line
 * @param names the problem's own variable for each that stands in for one, as the native syntax cannot spell them all
 */
public record SplitPlan(
        Formula outline, Formula assumption, String marker, List<String> tasks, Map<Variable, Variable> names) {
    /** Stops dividing once there are so many tasks. */
    public static SplitPlan of(Formula formula, int wanted, Settings settings) {
        Formula known = new Engine(settings).eliminateUnshortened(settings.assumption());
        TreeSet<Variable> free = new TreeSet<>(formula.freeVariables());
        free.addAll(known.freeVariables());
        Map<Variable, Variable> standIns = new HashMap<>();
        Map<Variable, Variable> names = new HashMap<>();
        if (!free.stream().allMatch(SplitPlan::canBeSpelt)) {
            for (Variable variable : free) {
                Variable standIn = Variable.of("v" + (names.size() + 1));
                standIns.put(variable, standIn);
                names.put(standIn, variable);
            }
        }
        Formula assumption = known.rename(standIns);
        Formula whole = new BlockDivider(
                        new Settings(settings.method(), 1, assumption, settings.trace(), settings.switches()))
                .divide(formula.rename(standIns), wanted);
        String marker = "task";
        while (beginsAny(marker, free)) {
            marker += "s";
        }
        if (whole.isQuantifierFree()) {
            return new SplitPlan(atom(marker, 0), assumption, marker, List.of(line(whole)), Map.copyOf(names));
        }
        Map<Formula, Formula> atoms = new LinkedHashMap<>();
        String stem = marker;
        Formula outline =
                outline(whole, assumption, task -> atoms.computeIfAbsent(task, _ -> atom(stem, atoms.size())));
        List<String> tasks = atoms.keySet().stream().map(SplitPlan::line).toList();
        return new SplitPlan(outline, assumption, marker, tasks, Map.copyOf(names));
    }

    /**
     * Makes a task of each block, and puts its atom in the block's place. A part of a junction matters only where the
     * parts without quantifiers leave the whole undecided. So that context may be joined to the task, and narrows it.
     */
    private static Formula outline(Formula formula, Formula context, UnaryOperator<Formula> atomOfTask) {
        if (formula.isQuantifierFree()) {
            return formula;
        }
        if (formula instanceof Junction junction) {
            boolean conjunction = junction instanceof And;
            Formula known = Junction.of(
                    conjunction,
                    junction.parts().stream().filter(Formula::isQuantifierFree).toList());
            Formula narrower = Formula.and(context, conjunction ? known : known.negate());
            return junction.map(part -> outline(part, narrower, atomOfTask));
        }
        return atomOfTask.apply(Formula.and(Planner.relevant(context, formula.freeVariables()), formula));
    }

    private static boolean canBeSpelt(Variable variable) {
        return Syntax.TEXT
                .write(Formula.atom(Polynomial.of(variable), Relation.GT))
                .renamings()
                .isEmpty();
    }

    private static boolean beginsAny(String marker, TreeSet<Variable> variables) {
        return variables.stream().anyMatch(variable -> variable.name().startsWith(marker));
    }

    static String line(Formula formula) {
        Written written = Syntax.TEXT.write(formula);
        if (formula.freeVariables().stream()
                .anyMatch(free -> written.renamings().containsKey(free.name()))) {
            throw new IllegalStateException("a free variable of a task was renamed");
        }
        return written.text().replace('\n', ' ');
    }

    private static Variable variable(String marker, int index) {
        return Variable.of(marker + (index + 1));
    }

    private static Formula atom(String marker, int index) {
        return Formula.atom(Polynomial.of(variable(marker, index)), Relation.GT);
    }

    /**
     * The short answer to the problem, from answers to tasks by their indices; nothing if it depends on a task that has
     * none. Such a task's atom stays, and is independent of all else: what simplifies it away holds whatever its answer.
     *
     * @throws IllegalArgumentException if an answer cannot be its task's
     */
    public Optional<Formula> join(Map<Integer, Formula> answers, Settings settings) {
        Map<Formula, Formula> values = new HashMap<>();
        answers.forEach((index, answer) -> {
            if (index < 0 || index >= tasks.size()) {
                throw new IllegalArgumentException("there is no task of index " + index);
            }
            if (!Formulas.parse(tasks.get(index)).freeVariables().containsAll(answer.freeVariables())) {
                throw new IllegalArgumentException(
                        "the answer to task " + (index + 1) + " has a variable that is not free in that task");
            }
            values.put(atom(marker, index), answer);
        });
        Formula joined = Simplifier.simplify(outline.mapAtoms(atom -> values.getOrDefault(atom, atom)), assumption);
        List<Variable> markers = IntStream.range(0, tasks.size())
                .mapToObj(index -> variable(marker, index))
                .toList();
        if (!Collections.disjoint(joined.freeVariables(), markers)) {
            return Optional.empty();
        }
        Settings assuming = new Settings(
                settings.method(),
                settings.threads(),
                Formula.and(assumption.rename(names), settings.assumption()),
                settings.trace(),
                settings.switches());
        return Optional.of(new Engine(assuming).answer(joined.rename(names)));
    }
}
