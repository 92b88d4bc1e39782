package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.space.Propagation;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/**
 * The coordinates of free points in space. A rotation takes the anchors to where they are in the plane, with z = 0; and
 * if the script does not tell left from right, a reflection in that plane puts any one further point above it. The givens
 * are first read in a draft, where a {@link Propagation} solves them for as many coordinates as it can.
 */
public final class SpacePlacement {
    private static final int MOST_ORIGINS = 4;

    private final Script script;
    private final Placement placement;
    private final Construction draft;
    private final Map<String, SpacePoint> points = new LinkedHashMap<>();
    private final Map<String, Value> values = new HashMap<>();
    /** The coordinates that are not negative, without loss of generality. */
    private final List<Ratio> ahead = new ArrayList<>();

    private final Propagation propagation;
    private final Evaluator evaluator;
    private final Set<String> angles;
    private boolean mayReflect;

    private SpacePlacement(Script script, Placement placement) {
        this.script = script;
        this.placement = placement;
        this.draft = new Construction(
                script.expressions().stream()
                        .flatMap(node -> Trees.freeNames(node).stream())
                        .map(Node.Name::text)
                        .toList(),
                true);
        List<String> anchors = anchors(script, placement);
        Stream.concat(anchors.stream(), script.spacePoints().stream())
                .distinct()
                .forEach(name -> {
                    int free = anchors.contains(name) ? anchors.indexOf(name) : 3;
                    points.put(
                            name,
                            SpacePoint.of(IntStream.range(0, 3)
                                    .mapToObj(
                                            axis -> axis < free ? draft.choose(name + "xyz".charAt(axis)) : Ratio.ZERO)
                                    .toList()));
                });
        for (int i = 1; i < anchors.size() && placement.shape() != Placement.Shape.AXIS; i++) {
            keepAhead(point(anchors.get(i)).coordinates().get(i - 1));
        }
        this.mayReflect = placement.shape().needs() == Figure.Symmetry.ISOMETRIES;
        this.propagation = new Propagation(
                draft,
                points.values().stream().flatMap(SpacePlacement::unknowns).toList());
        this.evaluator = new Evaluator(script.source(), draft, true, name -> Objects.requireNonNull(values.get(name)));
        this.angles = Inference.angles(script.expressions(), script.definitions(), Set.of());
    }

    /** The placements worth trying for a question about free points in space, the likeliest first. */
    public static List<Placement> candidates(Script script) {
        List<String> base = base(script);
        List<Placement> placements = new ArrayList<>();
        for (Placement.Shape shape : List.of(Placement.Shape.HALF_PLANE, Placement.Shape.RAY)) {
            for (int turn = 0;
                    turn < (shape == Placement.Shape.RAY ? 1 : Math.min(MOST_ORIGINS, base.size()));
                    turn++) {
                List<String> anchors = new ArrayList<>(base);
                Collections.rotate(anchors, -turn);
                placements.add(new Placement(List.copyOf(anchors.subList(0, Math.min(3, base.size()))), shape, true));
            }
        }
        if (script.spacePoints().size() == 4) {
            script.triangles().stream().limit(1).forEach(triangle -> {
                List<String> anchors = Stream.concat(triangle.stream(), script.spacePoints().stream())
                        .distinct()
                        .toList();
                placements.add(new Placement(anchors, Placement.Shape.SIDES, true));
            });
        }
        return placements;
    }

    /** For a theorem. The signs of coordinates are fixed only where a given figure can turn them into solutions. */
    static List<Placement> forProof(Script script) {
        List<String> base = base(script);
        List<String> anchors = base.subList(0, Math.min(3, base.size()));
        return Stream.of(Placement.Shape.HALF_PLANE, Placement.Shape.RAY, Placement.Shape.AXIS)
                .skip(script.triangles().isEmpty() ? 2 : 0)
                .map(shape -> new Placement(anchors, shape, false))
                .toList();
    }

    /** The free points from which the anchors are taken: the base of the first solid or polygon given, if any. */
    private static List<String> base(Script script) {
        for (Node given : script.givens()) {
            if (given instanceof Node.Call call && call.arguments().size() > 3 && Script.needsTriangle(call)) {
                String word = Vocabulary.key(call.function());
                List<String> names =
                        call.arguments().stream().map(Trees::text).distinct().toList();
                int from = word.endsWith("pyramid") || word.endsWith("octahedron") ? 1 : 0;
                int count = word.endsWith("prism") || word.equals("frustum") ? names.size() / 2 : MOST_ORIGINS;
                if (script.spacePoints().containsAll(names)) {
                    return names.stream().skip(from).limit(Math.max(3, count)).toList();
                }
            }
        }
        return Stream.concat(script.triangles().stream().limit(1).flatMap(List::stream), script.spacePoints().stream())
                .filter(script.spacePoints()::contains)
                .distinct()
                .limit(MOST_ORIGINS)
                .toList();
    }

    /** Whether a further placement could do no better than the first, whose figure this is. */
    public static boolean isNeedless(Placement placement, Figure first) {
        boolean sufficed = first.symmetry() == Figure.Symmetry.ISOMETRIES
                && first.objects().values().stream().anyMatch(SpacePoint.class::isInstance);
        return sufficed
                && (placement.shape() == Placement.Shape.RAY || first.unknowns().size() <= 1);
    }

    static boolean applies(Script script, Placement placement) {
        return placement.anchors().isEmpty()
                ? placement.slides() && !script.spacePoints().isEmpty()
                : !anchors(script, placement).isEmpty();
    }

    private static List<String> anchors(Script script, Placement placement) {
        return placement.anchors().stream()
                .filter(script.spacePoints()::contains)
                .toList();
    }

    /** The coordinates of the anchors, and of the other points that they or the givens say something of. */
    static Map<String, SpacePoint> place(Script script, Placement placement, Construction c) {
        if (placement.shape().compareTo(Placement.Shape.COORDINATES) > 0) {
            return asTriangle(script, placement, c);
        }
        SpacePlacement drafted = new SpacePlacement(script, placement);
        drafted.readGivens();
        return drafted.carriedTo(c);
    }

    /** A triangle as in the plane, and any fourth anchor by its distances from the three. */
    private static Map<String, SpacePoint> asTriangle(Script script, Placement placement, Construction c) {
        List<String> names = placement.anchors();
        List<SpacePoint> corners = new ArrayList<>();
        placement.place(c).forEach(flat -> corners.add(new SpacePoint(flat.x(), flat.y(), Ratio.ZERO)));
        if (names.size() == 4) {
            List<Ratio> squares = new ArrayList<>();
            for (String name : names.subList(0, 3)) {
                Ratio edge = c.choose(name + names.get(3));
                c.normalise(c.compare(edge, Relation.GE));
                squares.add(edge.squared());
            }
            // Twice the dot product with a corner of the triangle is a sum of squared edges, by the law of cosines.
            IntFunction<Ratio> dot = i -> squares.get(0)
                    .minus(squares.get(i))
                    .plus(c.reduce(corners.get(i).squaredLength()))
                    .over(2);
            Ratio x = c.reduce(dot.apply(1).over(corners.get(1).x()));
            Ratio y = c.reduce(dot.apply(2)
                    .minus(x.times(corners.get(2).x()))
                    .over(corners.get(2).y()));
            Ratio rest = c.reduce(squares.get(0).minus(x.squared()).minus(c.reduce(y.squared())));
            c.normalise(c.compare(rest, Relation.GE));
            corners.add(new SpacePoint(x, y, Roots.sqrt(c, rest)));
        }
        Map<String, SpacePoint> points = new LinkedHashMap<>();
        anchors(script, placement).forEach(name -> points.put(name, corners.get(names.indexOf(name))));
        return points;
    }

    private static Stream<Variable> unknowns(SpacePoint point) {
        return point.coordinates().stream().flatMap(coordinate -> coordinate.variables().stream());
    }

    private SpacePoint point(String name) {
        return Objects.requireNonNull(points.get(name));
    }

    private void keepAhead(Ratio coordinate) {
        ahead.add(coordinate);
        draft.normalise(Formula.sign(coordinate.numerator(), Signs.NONNEGATIVE));
    }

    /** Those without constructions first, so that constructions start from what they leave. */
    private void readGivens() {
        Set<String> defined = script.definitions().keySet();
        List<Node> givens = new ArrayList<>(script.givens());
        givens.removeIf(given -> Trees.descendants(given).stream().anyMatch(Node.Quantification.class::isInstance));
        givens.sort(Comparator.comparing(
                given -> Trees.freeNames(given).stream().anyMatch(name -> defined.contains(name.text()))));
        try {
            for (Node given : givens) {
                points.forEach((name, point) -> values.put(name, point.map(propagation::current)));
                prepare(given);
                draft.give(evaluator.asserted(given));
                propagation.advance();
                liftOne(z -> (draft.signs(z) & Signs.ZERO) == 0);
            }
        } catch (InputError _) {
            // The mistake is reported when the figure itself is built; what was solved before it stands.
        }
        liftOne(_ -> true);
    }

    private void prepare(Node node) {
        for (Node.Name free : Trees.freeNames(node)) {
            String name = free.text();
            if (!values.containsKey(name) && !Evaluator.isConstant(name)) {
                Node recipe = script.definitions().get(name);
                if (recipe != null) {
                    prepare(recipe);
                    values.put(name, evaluator.value(recipe));
                } else if (script.freePoints().contains(name)) {
                    values.put(name, evaluator.freePoint(name, false));
                } else {
                    values.put(
                            name, angles.contains(name) ? Trigonometry.unknown(draft, name) : propagation.number(name));
                }
            }
        }
    }

    /** Spends the reflection on the first height that is still an unknown, and suits. */
    private void liftOne(Predicate<Ratio> suits) {
        points.values().stream()
                .map(SpacePoint::z)
                .filter(z -> mayReflect && !z.isZero() && propagation.current(z).equals(z) && suits.test(z))
                .findFirst()
                .ifPresent(z -> {
                    mayReflect = false;
                    keepAhead(z);
                    propagation.advance();
                });
    }

    private Map<String, SpacePoint> carriedTo(Construction c) {
        Map<String, SpacePoint> placed = new LinkedHashMap<>(points);
        placed.entrySet()
                .removeIf(named -> !placement.anchors().contains(named.getKey())
                        && !ahead.contains(named.getValue().z())
                        && unknowns(named.getValue()).noneMatch(propagation::involves));
        Map<Variable, Ratio> left = new HashMap<>();
        placed.values().stream()
                .flatMap(SpacePlacement::unknowns)
                .filter(v -> !propagation.isSolved(v))
                .forEach(v -> left.put(v, c.choose(v.name())));
        UnaryOperator<Ratio> carry = value -> propagation.carried(value, c, v -> Objects.requireNonNull(left.get(v)));
        ahead.forEach(coordinate -> c.normalise(c.compare(carry.apply(coordinate), Relation.GE)));
        placed.replaceAll((_, point) -> point.map(carry));
        return placed;
    }
}
