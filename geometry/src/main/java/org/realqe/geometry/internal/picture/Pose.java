package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Example;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.geometry.internal.question.Translation;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.plot.internal.Spot;

/** Chooses which of the figures of a question to draw. */
final class Pose {
    private static final int TRIES = 60;
    private static final long STEPS_FOR_A_TRY = 3_000_000;

    /**
     * @param sketch values under the figure's own names
     * @param parameters the values that the parameters of the question have in it
     */
    record Choice(Figure figure, Sketch sketch, Map<Variable, BigFraction> parameters) {}

    private Pose() {}

    /** The figure that attains the extremum; else the clearest of some found numerically; else an exact one. */
    static Optional<Choice> choose(Inquiry inquiry, Answer answer) {
        if (answer.findings().isEmpty()) {
            return Optional.empty();
        }
        return answer.example()
                .map(Pose::of)
                .or(() -> inquiry.translations().stream()
                        .flatMap(t -> clearest(t).stream())
                        .findFirst())
                .or(() -> inquiry.example(Truth.TRUE).map(Pose::of));
    }

    private static Choice of(Example example) {
        Map<Variable, Double> values = new HashMap<>();
        example.point()
                .variables()
                .forEach(v -> values.put(v, example.point().value(v).doubleValue()));
        return of(example.translation(), new Sketch(values));
    }

    private static Choice of(Translation translation, Sketch sketch) {
        Map<Variable, Variable> back = new HashMap<>();
        translation.renaming().forEach((own, renamed) -> back.put(renamed, own));
        return new Choice(translation.figure(), sketch.renamed(back), sketch.rounded(translation.parameters()));
    }

    private static Optional<Choice> clearest(Translation translation) {
        Figure figure = translation.figure();
        Set<Variable> unknowns = new TreeSet<>(figure.unknowns());
        for (Point point : points(figure).values()) {
            unknowns.addAll(point.x().variables());
            unknowns.addAll(point.y().variables());
        }
        unknowns.addAll(translation.links().freeVariables());
        figure.allDefinitions().forEach(definition -> unknowns.add(definition.variable()));
        Formula formula = Formula.and(figure.hypotheses(unknowns).rename(translation.renaming()), translation.links());
        if (!formula.isQuantifierFree()) {
            return Optional.empty();
        }
        unknowns.addAll(formula.freeVariables());
        unknowns.addAll(translation.renaming().values());
        Random random = new Random(1);
        List<Choice> found = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            Budget.attempt(STEPS_FOR_A_TRY, () -> Sketch.search(formula, unknowns, random))
                    .flatMap(sketch -> sketch)
                    .ifPresent(sketch -> found.add(of(translation, sketch)));
        }
        boolean framed = translation.isLocus() || figure.symmetry() == Figure.Symmetry.NONE;
        return found.stream().max(Comparator.comparingDouble(choice -> clarity(choice, framed)));
    }

    static Map<String, Point> points(Figure figure) {
        return Figure.points(figure.objects());
    }

    /** Higher where the points are well apart for the size of the whole, and circles are neither huge nor tiny. */
    private static double clarity(Choice choice, boolean framed) {
        List<Spot> spots = Stream.concat(
                        points(choice.figure()).values().stream(), framed ? Stream.of(Point.ORIGIN) : Stream.empty())
                .distinct()
                .map(choice.sketch()::of)
                .toList();
        List<Double> lengths = new ArrayList<>();
        for (int i = 0; i < spots.size(); i++) {
            for (int j = 0; j < i; j++) {
                lengths.add(spots.get(i).distance(spots.get(j)));
            }
        }
        for (Value object : choice.figure().mentioned()) {
            if (object instanceof Circle circle) {
                lengths.add(2 * Math.sqrt(choice.sketch().of(circle.squaredRadius())));
            }
        }
        double longest = lengths.stream().filter(Double::isFinite).reduce(framed ? 2.0 : 0.0, Math::max);
        return lengths.stream()
                .mapToDouble(length -> Double.isFinite(length) ? Math.log(Math.min(0.6, length / longest + 1e-3)) : -10)
                .map(score -> Double.isNaN(score) ? -10 : score)
                .sum();
    }
}
