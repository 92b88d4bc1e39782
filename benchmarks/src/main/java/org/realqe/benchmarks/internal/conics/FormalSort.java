package org.realqe.benchmarks.internal.conics;

import java.util.Locale;

/** What a term stands for. */
enum FormalSort {
    NUMBER,
    POINT,
    VECTOR,
    LINE,
    SEGMENT,
    CIRCLE,
    ELLIPSE,
    HYPERBOLA,
    PARABOLA,
    /** An ellipse or a hyperbola. */
    CONIC,
    CURVE;

    /** By the name that a declaration gives it. */
    static FormalSort named(String name) {
        return switch (name) {
            case "Number", "Real" -> NUMBER;
            case "Point", "Origin" -> POINT;
            case "Vector" -> VECTOR;
            case "Line", "Ray" -> LINE;
            case "LineSegment" -> SEGMENT;
            case "Circle" -> CIRCLE;
            case "Ellipse" -> ELLIPSE;
            case "Hyperbola" -> HYPERBOLA;
            case "Parabola" -> PARABOLA;
            case "ConicSection" -> CONIC;
            case "Curve" -> CURVE;
            default -> throw new Untranslatable("no word for a " + name);
        };
    }

    boolean isConic() {
        return compareTo(ELLIPSE) >= 0;
    }

    boolean isCurved() {
        return compareTo(CIRCLE) >= 0;
    }

    /** The word that makes such an object of an equation. */
    String word() {
        return switch (this) {
            case LINE, CIRCLE, ELLIPSE, HYPERBOLA, PARABOLA -> name().toLowerCase(Locale.ROOT);
            default -> "curve";
        };
    }
}
