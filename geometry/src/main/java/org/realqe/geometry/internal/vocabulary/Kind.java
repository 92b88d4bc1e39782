package org.realqe.geometry.internal.vocabulary;

import java.util.List;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Ratio;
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
    OBJECT('O', "object");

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
            case OBJECT ->
                LINE.accepts(value) || CIRCLE.accepts(value) || CURVE.accepts(value) || POLYGON.accepts(value);
        };
    }

    /** The noun for a value, as in "point". */
    public static String noun(Value value) {
        if (value instanceof Assertion) {
            return "statement";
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
