package org.realqe.prover.internal.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Bearing;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.prover.internal.theorem.SampleFigure;
import org.realqe.prover.internal.theorem.SampleFigure.Pin;

/** What a sample clearly shows of its points: which are distinct, their sides of each other's lines, and which angles are acute. */
public final class Likeness {
    /** The least sine, cosine, or distance against the size, that is clear: about one degree. */
    private static final double CLEAR = 0.02;

    private static final String AS_DRAWN = ", as in the figure";

    private final List<Pin> points;
    private final SamplePoint model;
    private final Places drawn;
    private final List<Feature> features = new ArrayList<>();
    private final Map<List<Integer>, Ratio> products = new HashMap<>();

    /** @param seems a guess in floating point at whether a configuration has it */
    private record Feature(Predicate<Places> seems, Supplier<Condition> condition) {}

    /** The places of the points in one configuration. */
    private record Places(List<List<Double>> places) {
        double distance(int a, int b) {
            return StrictMath.hypot(gap(a, b, 0), gap(a, b, 1));
        }

        /** Of the angle at the first point. */
        double sine(int at, int a, int b) {
            return (gap(at, a, 0) * gap(at, b, 1) - gap(at, a, 1) * gap(at, b, 0)) / distance(at, a) / distance(at, b);
        }

        double cosine(int at, int a, int b) {
            return (gap(at, a, 0) * gap(at, b, 0) + gap(at, a, 1) * gap(at, b, 1)) / distance(at, a) / distance(at, b);
        }

        private double gap(int from, int to, int axis) {
            return places.get(to).get(axis) - places.get(from).get(axis);
        }
    }

    /** @param model the configuration that the sample stands for. Only what holds in that too is a feature */
    public Likeness(SampleFigure sample, SamplePoint model) {
        this.points = sample.pins().stream().filter(Pin::isPoint).toList();
        this.model = model;
        this.drawn = new Places(points.stream().map(Pin::targets).toList());
        double apart = CLEAR * sample.size();
        for (int b = 0; b < points.size(); b++) {
            for (int a = 0; a < b; a++) {
                addDistinct(a, b, apart);
            }
        }
        for (int b = 0; b < points.size(); b++) {
            for (int a = 0; a < b; a++) {
                for (int p = 0; p < points.size(); p++) {
                    if (Math.min(drawn.distance(a, b), Math.min(drawn.distance(p, a), drawn.distance(p, b))) > apart) {
                        addSides(a, b, p, sample.oriented());
                    }
                }
            }
        }
        for (int b = 0; b < points.size(); b++) {
            for (int a = 0; a < b; a++) {
                for (int p = 0; p < points.size(); p++) {
                    if (Math.min(drawn.distance(p, a), drawn.distance(p, b)) > apart) {
                        addAngle(p, a, b);
                    }
                }
            }
        }
    }

    private void addDistinct(int a, int b, double apart) {
        if (drawn.distance(a, b) > apart) {
            features.add(new Feature(
                    layout -> layout.distance(a, b) > apart * 1e-6,
                    () -> new Condition(
                            Formula.or(
                                    Formula.atom(arrow(a, b).x().numerator(), Relation.NE),
                                    Formula.atom(arrow(a, b).y().numerator(), Relation.NE)),
                            name(a) + " and " + name(b) + " are distinct")));
        }
    }

    private void addSides(int a, int b, int p, boolean oriented) {
        double side = clearSide(a, b, p);
        for (int earlier = 0; earlier < p && side != 0; earlier++) {
            int q = earlier;
            double both = side * clearSide(a, b, q);
            if (both != 0) {
                Budget.spend(5);
                features.add(new Feature(
                        layout -> layout.sine(a, b, p) * layout.sine(a, b, q) * both > 0,
                        () -> sign(
                                List.of(cross(a, b, p), cross(a, b, q)),
                                both,
                                "%s and %s lie on %s of line(%s, %s)"
                                        .formatted(
                                                name(q),
                                                name(p),
                                                both > 0 ? "the same side" : "opposite sides",
                                                name(a),
                                                name(b)))));
            }
        }
        if (oriented && side != 0 && p > b) {
            features.add(new Feature(
                    layout -> layout.sine(a, b, p) * side > 0,
                    () -> sign(
                            List.of(cross(a, b, p)),
                            side,
                            "%s, %s, %s run %sclockwise"
                                    .formatted(name(a), name(b), name(p), side > 0 ? "anti" : ""))));
        }
    }

    /** Zero unless each of the three points is clearly off the line of the others. */
    private double clearSide(int a, int b, int p) {
        double sine = drawn.sine(a, b, p);
        double least = Math.min(Math.abs(sine), Math.min(Math.abs(drawn.sine(b, a, p)), Math.abs(drawn.sine(p, a, b))));
        return least > CLEAR ? Math.signum(sine) : 0;
    }

    private void addAngle(int p, int a, int b) {
        double cosine = drawn.cosine(p, a, b);
        if (Math.abs(cosine) > CLEAR) {
            features.add(new Feature(layout -> layout.cosine(p, a, b) * cosine > 0, () -> {
                String words = !cross(p, a, b).isZero()
                        ? "angle(%2$s, %1$s, %3$s) is " + (cosine > 0 ? "less" : "more") + " than a right angle"
                        : cosine > 0 ? "%2$s and %3$s lie on one ray from %1$s" : "%1$s lies between %2$s and %3$s";
                return sign(List.of(arrow(p, a).dot(arrow(p, b))), cosine, words.formatted(name(p), name(a), name(b)));
            }));
        }
    }

    /**
     * A feature that the first of these configurations lacks, and as many of the others as may be. The lack is exact.
     *
     * @param thorough whether to test also those that it seems to have, so that finding none shows that there is none
     */
    public Optional<Condition> against(List<SamplePoint> configurations, boolean thorough) {
        List<Places> layouts = configurations.stream().map(this::layout).toList();
        Places own = layout(model);
        List<List<Feature>> byMerit = new ArrayList<>();
        for (int i = 0; i <= layouts.size(); i++) {
            byMerit.add(new ArrayList<>());
        }
        for (Feature feature : features) {
            Budget.spend(20L * layouts.size());
            boolean likely = feature.seems().test(own) && !feature.seems().test(layouts.getFirst());
            int kept = (int) layouts.stream().filter(feature.seems()).count();
            byMerit.get(likely ? kept : layouts.size()).add(feature);
        }
        for (List<Feature> equals : byMerit.subList(0, layouts.size() + (thorough ? 1 : 0))) {
            for (Feature feature : equals) {
                Condition condition = feature.condition().get();
                if (!condition.holds().holds(configurations.getFirst()::sign)
                        && condition.holds().holds(model::sign)) {
                    return Optional.of(new Condition(condition.holds(), condition.words() + AS_DRAWN));
                }
            }
        }
        return Optional.empty();
    }

    private Places layout(SamplePoint configuration) {
        Estimate at = Estimate.of(configuration);
        return new Places(points.stream()
                .map(pin -> pin.terms().stream().map(at::of).toList())
                .toList());
    }

    /** That a product has the sign of a number. No denominator vanishes in a figure that exists. */
    private static Condition sign(List<Ratio> factors, double number, String words) {
        int sign = number > 0 ? 1 : -1;
        List<Polynomial> odd = new ArrayList<>();
        List<Formula> parts = new ArrayList<>();
        for (Ratio factor : factors) {
            if (factor.isZero()) {
                return new Condition(Formula.or(), words);
            }
            for (Polynomial polynomial : List.of(factor.numerator(), factor.denominator())) {
                Factorization split = Factorization.of(polynomial);
                sign *= split.unit().signum();
                for (Factorization.Factor power : split.factors()) {
                    if (power.multiplicity() % 2 == 0 || odd.remove(power.base())) {
                        parts.add(Formula.atom(power.base(), Relation.NE));
                    } else {
                        odd.add(power.base());
                    }
                }
            }
        }
        parts.add(Formula.atom(Polynomial.product(odd), sign > 0 ? Relation.GT : Relation.LT));
        return new Condition(Formula.and(parts), words);
    }

    private Ratio cross(int at, int a, int b) {
        return products.computeIfAbsent(
                List.of(at, a, b), _ -> Bearing.ifLarge(arrow(at, a)).cross(Bearing.ifLarge(arrow(at, b))));
    }

    private Point arrow(int from, int to) {
        return point(to).minus(point(from));
    }

    private Point point(int index) {
        List<Ratio> terms = points.get(index).terms();
        return new Point(terms.getFirst(), terms.getLast());
    }

    private String name(int index) {
        return points.get(index).name().text();
    }
}
