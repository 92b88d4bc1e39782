package org.realqe.geometry.internal.vocabulary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;

/** A table of words. Names are looked up without regard to case or underscores. */
public final class Vocabulary {
    public static final Vocabulary STANDARD = new Vocabulary(List.of())
            .with(PointWords.all())
            .with(ObjectWords.all())
            .with(NumberWords.all())
            .with(PredicateWords.all())
            .with(ConicWords.all())
            .with(ChordWords.all())
            .with(SchemeWords.all());

    /** Words that make a reader think of the path through their points. */
    private static final List<String> OPEN_PATHS =
            List.of("dist", "angle", "between", "collinear", "midpoint", "parallel", "perpendicular");

    private static final List<String> CLOSED_PATHS = List.of(
            "triangle",
            "area",
            "perimeter",
            "circumradius",
            "inradius",
            "centroid",
            "orthocentre",
            "incentre",
            "incircle",
            "excircle",
            "ninepoint_circle",
            "convex",
            "acute",
            "obtuse",
            "equilateral",
            "isosceles",
            "parallelogram",
            "rectangle",
            "square");

    private final List<Word> words;
    private final Map<String, List<Word>> meanings = new HashMap<>();

    private Vocabulary(List<Word> words) {
        this.words = words;
        for (Word word : words) {
            for (String name : word.names()) {
                meanings.computeIfAbsent(key(name), _ -> new ArrayList<>()).add(word);
            }
        }
    }

    public Vocabulary with(List<Word> more) {
        List<Word> all = new ArrayList<>(words);
        all.addAll(more);
        return new Vocabulary(List.copyOf(all));
    }

    public static String key(String name) {
        return name.replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** Every spelling, in the order of the table. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        words.forEach(word -> names.addAll(word.names()));
        return names;
    }

    public boolean knows(String name) {
        return meanings.containsKey(key(name));
    }

    /** The kinds that the word accepts at one place among so many arguments, by their names in the plane. */
    public List<Kind> kindsAt(String name, int index, int count) {
        return meanings.getOrDefault(key(name), List.of()).stream()
                .filter(word -> word.takes(count))
                .map(word -> word.parameter(index).inThePlane())
                .toList();
    }

    /**
     * The value of a word. Where no meaning takes a segment or polygon as it is, it stands for its vertices.
     *
     * @throws Misuse if the word is unknown or has no meaning for such operands
     */
    public Value apply(Construction c, String name, List<Operand> operands) {
        List<Word> candidates = meanings.get(key(name));
        if (candidates == null) {
            throw unknown(name);
        }
        for (List<Operand> reading : List.of(operands, vertices(operands))) {
            for (Word word : candidates) {
                if (word.accepts(reading)) {
                    Value value = Arithmetic.reduce(c, word.meaning().apply(new Call(c, reading)));
                    mention(c, word.names().get(0), reading, value);
                    return value;
                }
            }
        }
        throw mismatch(name, candidates, operands);
    }

    private static void mention(Construction c, String name, List<Operand> operands, Value value) {
        if (Kind.OBJECT.accepts(value) || Kind.SPACE_OBJECT.accepts(value)) {
            c.mention(value);
        }
        if (name.equals("foot") && operands.getFirst().value() instanceof Point from && value instanceof Point to) {
            c.mention(new LineSegment(from, to));
        }
        if (operands.stream().allMatch(operand -> operand.value() instanceof SpacePoint)) {
            mentionPath(
                    c, name, operands.stream().map(o -> (SpacePoint) o.value()).toList());
        }
        List<Point> points = new ArrayList<>();
        for (Operand operand : operands) {
            if (operand.value() instanceof Point point) {
                points.add(point);
            } else if (operand.value() instanceof Curve
                    && !List.of("line", "circle").contains(name)) {
                c.mention(operand.value());
            }
        }
        if (points.size() < operands.size()) {
            return;
        }
        boolean simple = points.stream()
                .allMatch(p -> p.x().numerator().size() + p.y().numerator().size() < 12);
        if (simple && List.of("circumradius", "concyclic", "inradius").contains(name)) {
            Triangle triangle = new Triangle(c, points.get(0), points.get(1), points.get(2));
            Point centre = triangle.circumcentre();
            c.mention(
                    name.equals("inradius")
                            ? triangle.touchingCircle(1)
                            : new Circle(centre, centre.minus(points.get(0)).squaredLength()));
        }
        if (CLOSED_PATHS.contains(name)) {
            c.mention(new Polygon(points));
        } else if (OPEN_PATHS.contains(name)) {
            for (int i = 1; i < points.size(); i += points.size() == 4 ? 2 : 1) {
                c.mention(new LineSegment(points.get(i - 1), points.get(i)));
            }
        }
    }

    private static void mentionPath(Construction c, String name, List<SpacePoint> points) {
        if (CLOSED_PATHS.contains(name)) {
            c.mention(new SpacePolygon(points));
        } else if (OPEN_PATHS.contains(name)) {
            for (int i = 1; i < points.size(); i += points.size() == 4 ? 2 : 1) {
                c.mention(new SpaceSegment(points.get(i - 1), points.get(i)));
            }
        }
    }

    private static List<Operand> vertices(List<Operand> operands) {
        List<Operand> spread = new ArrayList<>();
        for (Operand operand : operands) {
            List<? extends Value> points = switch (operand.value()) {
                case Polygon polygon -> polygon.vertices();
                case LineSegment segment -> List.of(segment.from(), segment.to());
                case SpacePolygon polygon -> polygon.vertices();
                case SpaceSegment segment -> List.of(segment.from(), segment.to());
                default -> List.of();
            };
            for (int i = 0; i < points.size(); i++) {
                spread.add(new Operand(points.get(i), "vertex " + (i + 1) + " of " + operand.text()));
            }
            if (points.isEmpty()) {
                spread.add(operand);
            }
        }
        return spread;
    }

    public Misuse unknown(String name) {
        return new Misuse("unknown word '" + name + "'"
                + Spelling.nearest(name, names())
                        .map(near -> "; did you mean '" + near + "'?")
                        .orElse(name.length() <= 2 ? "; for a product write " + name + "*(...)" : ""));
    }

    private static Misuse mismatch(String name, List<Word> meanings, List<Operand> operands) {
        Optional<String> mixture = Kind.mixture(operands);
        if (mixture.isPresent()) {
            return new Misuse(mixture.get());
        }
        boolean spatial = operands.stream().anyMatch(operand -> operand.value() instanceof Spatial);
        List<Word> alike = meanings.stream()
                .filter(word -> word.parameters().stream().anyMatch(Kind::isSpatial) == spatial)
                .toList();
        if (alike.isEmpty()
                && spatial
                && meanings.getFirst().parameters().stream().anyMatch(Kind::isFlat)) {
            return new Misuse("'" + name + "' is a word of the plane, and does not apply in space");
        }
        boolean ofPoints = !spatial && operands.stream().anyMatch(operand -> Kind.POINT.accepts(operand.value()));
        if (ofPoints
                && meanings.stream().anyMatch(word -> word.takes(operands.size()))
                && alike.stream()
                        .noneMatch(word ->
                                word.takes(operands.size()) || word.parameters().contains(Kind.POINT))) {
            return new Misuse("'" + name + "' is a word of space; write 'points ... in space', or three coordinates");
        }
        List<Word> candidates = alike.isEmpty() ? meanings : alike;
        List<String> nouns = operands.stream().map(o -> Kind.noun(o.value())).toList();
        List<String> usages = candidates.stream().map(word -> word.usage(name)).toList();
        String hint = "";
        for (int i = 0; i < operands.size() && hint.isEmpty(); i++) {
            int index = i;
            Operand operand = operands.get(i);
            List<Kind> kinds = candidates.stream()
                    .filter(word -> word.takes(operands.size()))
                    .map(word -> word.parameter(index))
                    .toList();
            if (operand.value() instanceof Ratio && !kinds.contains(Kind.NUMBER)) {
                boolean isName = operand.text().codePoints().allMatch(Character::isLetterOrDigit)
                        && Character.isLetter(operand.text().codePointAt(0));
                if (kinds.contains(Kind.ANGLE)) {
                    hint = ". Write an angle as 60°, pi/3 or angle(A, B, C)";
                } else if (isName && !kinds.isEmpty()) {
                    hint = ". '" + operand.text() + "' is a number unless 'points' or 'let' makes it something else";
                }
            }
        }
        return new Misuse(name + "(" + String.join(", ", nouns) + ") has no meaning; expected "
                + String.join(" or ", usages) + hint);
    }
}
