package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.radical.CrossProducts;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;
import org.realqe.qe.internal.task.Task;

/**
 * One figure, exactly.
 *
 * @param point the unknowns, under their names in the translation
 * @param values the named numbers, and the coordinates of the named points, in order of appearance
 */
public record Example(Translation translation, SamplePoint point, Map<String, List<RealAlgebraic>> values) {

    /** A figure at which a formula in the free variables holds, if there is one. */
    static Optional<Example> find(Engine engine, Translation translation, Formula wanted) {
        return new PointFinder(engine)
                .sample(Formula.and(translation.body(), wanted))
                .map(point -> completed(translation, point));
    }

    /** The same among the figures whose lengths are all equal, where bounds on areas tend to be tight. */
    static Optional<Example> equilateral(Engine engine, Translation translation, Formula wanted) {
        Formula body = Simplifier.simplify(Formula.and(translation.body(), wanted));
        return CrossProducts.of(new Task(List.copyOf(body.freeVariables()), body, Truth.TRUE))
                .flatMap(products -> find(engine, translation, Formula.and(wanted, products.equilateral())));
    }

    /** Adds the unknowns that nothing constrains, and the auxiliary roots that the question did not need. */
    private static Example completed(Translation translation, SamplePoint found) {
        SamplePoint point = found;
        List<Variable> unknowns = new ArrayList<>(translation.parameters());
        translation.figure().unknowns().forEach(unknown -> unknowns.add(translation.nameOf(unknown)));
        for (Variable unknown : unknowns) {
            point = point.assigns(unknown) ? point : point.with(unknown, RealAlgebraic.of(BigFraction.ONE));
        }
        for (Definition definition : translation.figure().allDefinitions()) {
            Formula formula = definition.formula().rename(translation.renaming());
            Set<Variable> missing = new HashSet<>(formula.freeVariables());
            point.variables().forEach(missing::remove);
            if (missing.equals(Set.of(definition.variable())) && formula.isQuantifierFree()) {
                List<Span> spans = new Section(formula, definition.variable(), point).spans();
                if (!spans.isEmpty() && spans.get(spans.size() - 1).bounds().get(0) instanceof Bound.Fixed root) {
                    point = point.with(definition.variable(), root.value());
                }
            }
        }
        return new Example(translation, point, values(translation, point));
    }

    private static Optional<RealAlgebraic> value(Translation translation, SamplePoint point, Ratio number) {
        Map<Variable, Variable> names = translation.renaming();
        return number.variables().stream().allMatch(v -> !v.equals(Pi.VARIABLE) && point.assigns(translation.nameOf(v)))
                ? Optional.of(point.evaluate(
                        number.numerator().rename(names), number.denominator().rename(names)))
                : Optional.empty();
    }

    private static Map<String, List<RealAlgebraic>> values(Translation translation, SamplePoint point) {
        Map<String, List<RealAlgebraic>> values = new LinkedHashMap<>();
        translation.figure().objects().forEach((name, object) -> {
            if (name.startsWith("%") || translation.subjects().contains(Variable.of(name))) {
                return;
            }
            if (object instanceof Angle angle) {
                angle.unknowns().stream()
                        .filter(point::assigns)
                        .forEach(part -> values.put(part.name(), List.of(point.value(part))));
            }
            List<Ratio> parts = object instanceof Ratio number ? List.of(number) : Figure.coordinates(object);
            List<RealAlgebraic> exact = parts.stream()
                    .flatMap(part -> value(translation, point, part).stream())
                    .toList();
            if (!parts.isEmpty() && exact.size() == parts.size()) {
                values.put(name, exact);
            }
        });
        return values;
    }
}
