package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Example;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.question.Translation;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

/** Chooses which of the figures of a question to draw: the clearest of some random ones, improved by small changes. */
final class Pose {
    private static final int STARTS = 60;
    private static final int CHANGES = 240;
    private static final long STEPS_FOR_A_TRY = 3_000_000;
    private static final long STEPS_FOR_A_SEARCH = 100_000_000;
    /** How much clarity round values of the parameters are worth. */
    private static final double ROUNDNESS = 1.5;

    /**
     * @param sketch values under the figure's own names
     * @param parameters the values that the parameters of the question have in it
     */
    record Choice(Figure figure, Sketch sketch, Map<Variable, BigFraction> parameters) {}

    private final Translation translation;
    private final Set<Variable> unknowns = new TreeSet<>();
    private final Random random = new Random(1);
    private final Formula formula;
    private final Formula locus;
    private @Nullable Sketch best;
    private double clarity = Double.NEGATIVE_INFINITY;

    private Pose(Translation translation, Formula locus) {
        this.locus = locus;
        this.translation = translation;
        Figure figure = translation.figure();
        unknowns.addAll(figure.unknowns());
        figure.objects()
                .values()
                .forEach(object -> Figure.coordinates(object).forEach(each -> unknowns.addAll(each.variables())));
        unknowns.addAll(translation.links().freeVariables());
        figure.allDefinitions().forEach(definition -> unknowns.add(definition.variable()));
        Formula stated = Formula.and(figure.hypotheses(unknowns).rename(translation.renaming()), translation.links());
        unknowns.addAll(stated.freeVariables());
        unknowns.addAll(translation.renaming().values());
        this.formula = Budget.attempt(STEPS_FOR_A_SEARCH, () -> open(stated)).orElse(Truth.FALSE);
    }

    /** The figure that attains the extremum; else a clear one; else any exact one. */
    static Optional<Choice> choose(Inquiry inquiry, Answer answer) {
        if (answer.findings().isEmpty()) {
            return Optional.empty();
        }
        if (answer.example().isPresent()) {
            return answer.example().map(example -> choice(example.translation(), sketch(example)));
        }
        Formula locus = answer.translation().subjects().size() == 2 ? answer.formula() : Truth.TRUE;
        return among(inquiry.figures(), locus)
                .or(() -> inquiry.example(Truth.TRUE)
                        .map(example -> new Pose(
                                        inquiry.figures()
                                                .get(inquiry.translations().indexOf(example.translation())),
                                        locus)
                                .clearest(List.of(sketch(example)))
                                .orElseGet(() -> choice(example.translation(), sketch(example)))));
    }

    /** @param locus in the plane, to be drawn with the figure; true if there is none */
    static Optional<Choice> among(List<Translation> translations, Formula locus) {
        for (Translation translation : translations) {
            Optional<Choice> found = new Pose(translation, locus).clearest(List.of());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Sketch sketch(Example example) {
        Map<Variable, Double> values = new HashMap<>();
        example.point()
                .variables()
                .forEach(v -> values.put(v, example.point().value(v).doubleValue()));
        return new Sketch(values);
    }

    private static Choice choice(Translation translation, Sketch sketch) {
        Map<Variable, Variable> back = new HashMap<>();
        translation.renaming().forEach((own, renamed) -> back.put(renamed, own));
        return new Choice(translation.figure(), sketch.renamed(back), sketch.rounded(translation.parameters()));
    }

    /** Without quantifiers: what exists becomes more unknowns, and the rest is eliminated. */
    private Formula open(Formula part) {
        if (part instanceof Quantified quantified) {
            if (quantified.quantifier() == Quantifier.FORALL) {
                return new Engine(Settings.DEFAULT).eliminate(part);
            }
            Quantified apart = quantified.avoiding(unknowns);
            unknowns.addAll(apart.variables());
            return open(apart.body());
        }
        return part instanceof Junction junction ? junction.map(this::open) : part;
    }

    private Optional<Choice> clearest(List<Sketch> known) {
        List<Sketch> starts = new ArrayList<>();
        known.forEach(sketch -> starts.add(sketch.completed(unknowns)));
        while (known.isEmpty() && starts.size() < STARTS) {
            starts.add(Sketch.random(unknowns, random));
        }
        Budget.attempt(STEPS_FOR_A_SEARCH, () -> {
            starts.forEach(start -> consider(start, formula, 0));
            return true;
        });
        Budget.attempt(STEPS_FOR_A_SEARCH, this::improve);
        return Optional.ofNullable(best).map(sketch -> choice(translation, sketch));
    }

    private boolean improve() {
        for (int i = 0; i < CHANGES && best != null; i++) {
            consider(best.shaken(0.6 / (1 << (i % 4)), random), formula, 0);
        }
        Formula pinned = formula;
        for (Variable parameter : translation.parameters()) {
            for (int parts : List.of(1, 2, 10)) {
                Polynomial unknown = Polynomial.of(parameter);
                Sketch current = best;
                if (current == null) {
                    return false;
                }
                Polynomial whole = Polynomial.of(Math.round(parts * current.of(unknown)));
                Formula round =
                        Formula.and(pinned, Formula.atom(unknown.multiply(parts).subtract(whole), Relation.EQ));
                if (!whole.isZero() && consider(current, round, ROUNDNESS)) {
                    pinned = round;
                    break;
                }
            }
        }
        return true;
    }

    /** Keeps the figure that a start leads to, if with a bonus it is the clearest so far. */
    private boolean consider(Sketch start, Formula wanted, double bonus) {
        Optional<Sketch> found =
                Budget.attempt(STEPS_FOR_A_TRY, () -> start.mended(wanted)).flatMap(sketch -> sketch);
        if (found.isEmpty()) {
            return false;
        }
        Figure figure = translation.figure();
        boolean framed = translation.isLocus() || figure.symmetry() == Figure.Symmetry.NONE;
        Scene scene = new Scene(figure, choice(translation, found.get()).sketch());
        if (locus != Truth.TRUE) {
            ConicFeatures.bounding(locus, translation.subjects(), scene.sketch).ifPresent(scene.conics::add);
        }
        double score = Clarity.of(scene, framed);
        for (Formula part : formula.conjuncts()) {
            if (part instanceof Atom atom
                    && atom.relation() != Relation.EQ
                    && !atom.relation().isStrict()) {
                score += Clarity.away(found.get().clearance(atom.polynomial()), 0.2);
            }
        }
        if (score + bonus <= clarity + 1e-6) {
            return false;
        }
        best = found.get();
        clarity = score;
        return true;
    }
}
