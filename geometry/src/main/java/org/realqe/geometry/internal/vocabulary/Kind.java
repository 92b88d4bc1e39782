package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import java.util.Optional;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial;
import org.realqe.geometry.internal.figure.Spatial.Ball;
import org.realqe.geometry.internal.figure.Spatial.ByCases;
import org.realqe.geometry.internal.figure.Spatial.Cone;
import org.realqe.geometry.internal.figure.Spatial.Cylinder;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpaceCircle;
import org.realqe.geometry.internal.figure.Spatial.SpaceLine;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Spatial.SpaceRay;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Spatial.SpaceSegment;
import org.realqe.geometry.internal.figure.Spatial.SpaceVector;
import org.realqe.geometry.internal.figure.Spatial.Sphere;
import org.realqe.geometry.internal.figure.Tract;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Assertion;
import org.realqe.geometry.internal.figure.Value.Circle;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.LineSegment;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Polygon;
import org.realqe.geometry.internal.figure.Value.Ray;
import org.realqe.geometry.internal.figure.Value.Vector;

/** What a word accepts as one argument. */
public enum Kind {
    NUMBER('N', "number"),
    ANGLE('A', "angle"),
    POINT('P', "point"),
    VECTOR('V', "vector"),
    /** A segment or ray stands for the line that it lies on. */
    LINE('L', "line"),
    SEGMENT('S', "segment"),
    CIRCLE('C', "circle"),
    CURVE('K', "curve"),
    POLYGON('G', "polygon"),
    /** A line, segment, ray, circle, curve or the boundary of a polygon. */
    OBJECT('O', "object"),
    /** What some objects enclose, or a solid of revolution. */
    TRACT('T', "enclosed region"),
    SPACE_POINT('p', "point"),
    SPACE_VECTOR('v', "vector"),
    SPACE_LINE('l', "line"),
    SPACE_CIRCLE('c', "circle"),
    /** A polygon in space stands for the plane that it lies in. */
    PLANE('e', "plane"),
    /** A ball stands for its sphere. */
    SPHERE('b', "sphere"),
    SPACE_REGION('k', "formula in x, y, z"),
    /** Also one that is known only by cases. */
    SPACE_POLYGON('g', "polygon"),
    /** Also one that is known only by cases. */
    POLYHEDRON('h', "polyhedron"),
    /** A sphere, ball, cone or cylinder. */
    ROUND_SOLID('r', "round solid"),
    /** Any set of points in space. */
    SPACE_OBJECT('o', "object");

    private final char letter;
    private final String noun;

    Kind(char letter, String noun) {
        this.letter = letter;
        this.noun = noun;
    }

    static Kind of(char letter) {
        for (Kind kind : values()) {
            if (kind.letter == letter) {
                return kind;
            }
        }
        throw new IllegalArgumentException("no kind has the letter " + letter);
    }

    String noun() {
        return noun;
    }

    public boolean accepts(Value value) {
        return switch (this) {
            case NUMBER -> value instanceof Ratio;
            case ANGLE -> value instanceof Angle || (value instanceof Ratio number && number.isZero());
            case POINT, VECTOR -> value instanceof Point || value instanceof Vector;
            case LINE -> value instanceof Line || value instanceof LineSegment || value instanceof Ray;
            case SEGMENT -> value instanceof LineSegment;
            case CIRCLE -> value instanceof Circle;
            case CURVE -> value instanceof Curve;
            case POLYGON -> value instanceof Polygon;
            case TRACT -> value instanceof Tract;
            case OBJECT ->
                LINE.accepts(value) || CIRCLE.accepts(value) || CURVE.accepts(value) || POLYGON.accepts(value);
            case SPACE_POINT, SPACE_VECTOR -> value instanceof SpacePoint || value instanceof SpaceVector;
            case SPACE_LINE -> value instanceof SpaceLine || value instanceof SpaceSegment || value instanceof SpaceRay;
            case SPACE_CIRCLE -> value instanceof SpaceCircle;
            case PLANE -> value instanceof Plane || value instanceof SpacePolygon;
            case SPHERE -> value instanceof Sphere || value instanceof Ball;
            case SPACE_REGION -> value instanceof SpaceRegion;
            case SPACE_POLYGON -> firstCase(value) instanceof SpacePolygon;
            case POLYHEDRON -> firstCase(value) instanceof Polyhedron;
            case ROUND_SOLID -> SPHERE.accepts(value) || value instanceof Cone || value instanceof Cylinder;
            case SPACE_OBJECT -> value instanceof Spatial && !SPACE_POINT.accepts(value);
        };
    }

    private static Value firstCase(Value value) {
        return value instanceof ByCases shape ? shape.cases().getFirst().shape() : value;
    }

    /** The kinds of space have the small letters. */
    boolean isSpatial() {
        return Character.isLowerCase(letter);
    }

    boolean isFlat() {
        return !isSpatial() && this != NUMBER && this != ANGLE;
    }

    /** The kind that plays its part in the plane, or else this one. */
    Kind inThePlane() {
        return switch (this) {
            case SPACE_POINT -> POINT;
            case SPACE_VECTOR -> VECTOR;
            case SPACE_LINE, PLANE -> LINE;
            case SPACE_CIRCLE -> CIRCLE;
            case SPACE_POLYGON -> POLYGON;
            case SPACE_OBJECT -> OBJECT;
            default -> this;
        };
    }

    private static String nounInSpace(Spatial value) {
        return switch (value) {
            case SpacePoint _ -> "point";
            case SpaceVector _ -> "vector";
            case SpaceLine _ -> "line";
            case SpaceSegment _ -> "segment";
            case SpaceRay _ -> "ray";
            case Plane _ -> "plane";
            case Sphere _ -> "sphere";
            case Ball _ -> "ball";
            case SpaceCircle _ -> "circle";
            case SpacePolygon _ -> "polygon";
            case Polyhedron _ -> "polyhedron";
            case Cone _ -> "cone";
            case Cylinder _ -> "cylinder";
            case SpaceRegion _ -> "region";
            case ByCases shape -> nounInSpace(shape.cases().getFirst().shape());
        };
    }

    /** Why these values do not go together, if some are of the plane and some of space. */
    static Optional<String> mixture(List<Operand> operands) {
        Optional<Operand> spatial = operands.stream()
                .filter(operand -> operand.value() instanceof Spatial)
                .findFirst();
        return spatial.flatMap(other -> operands.stream()
                .filter(operand -> POINT.accepts(operand.value()) || OBJECT.accepts(operand.value()))
                .findFirst()
                .map(flat -> flat.text() + " is " + phrase(flat.value()) + " of the plane, but " + other.text()
                        + " is in space; write "
                        + (POINT.accepts(flat.value())
                                ? "'points ... in space', or three coordinates"
                                : "plane(...), surface(...) or solid(...) for an equation without z")));
    }

    /** The noun for a value, as in "point". */
    public static String noun(Value value) {
        if (value instanceof Assertion) {
            return "statement";
        }
        if (value instanceof Spatial spatial) {
            return nounInSpace(spatial);
        }
        if (value instanceof Tract) {
            return "set that can only be measured";
        }
        if (value instanceof Ray) {
            return "ray";
        }
        if (value instanceof Vector vector && !vector.weight().equals(Ratio.ONE)) {
            return VECTOR.noun;
        }
        for (Kind kind : List.of(NUMBER, ANGLE, POINT, SEGMENT, LINE, CIRCLE, CURVE)) {
            if (kind.accepts(value)) {
                return kind.noun;
            }
        }
        return POLYGON.noun;
    }

    /** The noun with its article. */
    public static String phrase(Value value) {
        return (value instanceof Angle ? "an " : "a ") + noun(value);
    }
}
