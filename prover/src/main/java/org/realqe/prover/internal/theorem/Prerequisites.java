package org.realqe.prover.internal.theorem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Script;
import org.realqe.logic.internal.Formula;

/**
 * The hypotheses that the author did not state, but that the constructions need. A figure simplifies each formula under
 * the conditions before it, so such a formula may say less than its words, or more. Only one that says the same may be
 * printed beside them, or make another condition needless.
 *
 * @param stated the hypotheses that say what was written whether or not the conditions hold
 */
public record Prerequisites(List<Need> needs, List<Formula> stated) {

    private static final long LITERAL_STEPS = 20_000_000;
    private static final int READABLE_TERMS = 12;

    /**
     * A condition to report.
     *
     * @param alone whether it means the same without the other conditions
     */
    public record Need(NonDegeneracy condition, boolean alone) {}

    /** For a theorem without constructions. */
    static Prerequisites none(Formula hypotheses) {
        return new Prerequisites(List.of(), hypotheses.conjuncts());
    }

    /** @param assumed the figure up to its last given, if its conditions count among the author's hypotheses */
    static Prerequisites of(Script script, Placement placement, Figure figure, Optional<Figure> assumed) {
        List<Condition> conditions = new ArrayList<>(figure.conditions());
        assumed.ifPresent(setting -> conditions.removeAll(setting.conditions()));
        if (conditions.isEmpty()) {
            return none(figure.hypotheses());
        }
        Optional<Figure> literal = conditions.size() == 1 && assumed.isPresent()
                ? Optional.of(figure)
                : Effort.inSteps(LITERAL_STEPS, () -> Interpreter.runLiterally(script, placement));
        Set<Variable> named = named(script, figure);
        List<Need> needs = new ArrayList<>();

        for (Condition condition : conditions) {
            Formula holds = condition.holds();
            Optional<Formula> meaning = literal.flatMap(other -> meaning(condition, figure, other, named));
            if (meaning.isEmpty() && isReadable(holds, named)) {
                needs.add(new Need(new NonDegeneracy(holds, Optional.empty()), true));
            } else {
                needs.add(new Need(
                        new NonDegeneracy(meaning.orElse(holds), Optional.of(condition.words())), meaning.isPresent()));
            }
        }
        List<Formula> stated = new ArrayList<>(figure.hypotheses().conjuncts());
        stated.retainAll(assumed.map(setting ->
                        setting.hypotheses(figure.hypotheses().freeVariables()).conjuncts())
                .or(() -> literal.map(Figure::givens))
                .orElse(List.of()));
        return new Prerequisites(List.copyOf(needs), List.copyOf(stated));
    }

    /** The formula that the literal figure has for the same words, if its variables mean the same in both. */
    private static Optional<Formula> meaning(Condition condition, Figure figure, Figure literal, Set<Variable> named) {
        List<Formula> candidates = saying(condition.words(), literal);
        if (candidates.contains(condition.holds())) {
            return Optional.of(condition.holds());
        }
        if (candidates.size() != 1 || saying(condition.words(), figure).size() != 1) {
            return Optional.empty();
        }
        Set<Variable> alike = new HashSet<>(named);
        for (Definition definition : figure.definitions()) {
            Set<Variable> from = new HashSet<>(definition.formula().freeVariables());
            from.remove(definition.variable());
            if (alike.containsAll(from) && literal.allDefinitions().contains(definition)) {
                alike.add(definition.variable());
            }
        }
        return Optional.of(candidates.get(0)).filter(formula -> alike.containsAll(formula.freeVariables()));
    }

    private static List<Formula> saying(String words, Figure figure) {
        return figure.conditions().stream()
                .filter(condition -> condition.words().equals(words))
                .map(Condition::holds)
                .toList();
    }

    /** The unknowns of the free points and numbers, as against those that constructions bring. */
    private static Set<Variable> named(Script script, Figure figure) {
        Set<Variable> named = new HashSet<>();
        figure.objects().forEach((name, value) -> {
            if (script.freePoints().contains(name)) {
                Figure.coordinates(value).forEach(coordinate -> named.addAll(coordinate.variables()));
            } else if (value instanceof Ratio number && !script.definitions().containsKey(name)) {
                named.addAll(number.variables());
            } else if (value instanceof Angle angle) {
                named.addAll(angle.unknowns());
            }
        });
        named.retainAll(figure.unknowns());
        return named;
    }

    private static boolean isReadable(Formula formula, Set<Variable> named) {
        return formula.isQuantifierFree()
                && named.containsAll(formula.freeVariables())
                && formula.atoms().stream()
                                .mapToInt(atom -> atom.polynomial().size())
                                .sum()
                        <= READABLE_TERMS;
    }

    /** With further conditions, whose words and formulas say the same. */
    Prerequisites and(List<NonDegeneracy> more) {
        List<Need> all = new ArrayList<>(needs);
        more.forEach(condition -> all.add(new Need(condition, true)));
        return new Prerequisites(List.copyOf(all), stated);
    }

    /** With a further hypothesis of the author's. */
    Prerequisites assuming(Formula hypothesis) {
        return new Prerequisites(
                needs, Formula.and(Formula.and(stated), hypothesis).conjuncts());
    }
}
