package org.realqe.geometry.internal.picture;

/** What a drawing shows of a given, or of the question. */
sealed interface Mark {
    /** A value beside a segment. */
    record Length(Scene.Edge edge, String value) implements Mark {}

    /** Strokes across a segment, as many as on those that it equals. */
    record Ticks(Scene.Edge edge, int count) implements Mark {}

    /** So many arcs in the angle between two arrows, with a value that may be empty. */
    record Arcs(Position vertex, Position first, Position second, int count, String value) implements Mark {}

    /** The small square of a right angle, between two arrows. */
    record Square(Position vertex, Position first, Position second) implements Mark {}

    /** The segment or angle that is asked for. */
    record Wanted(Mark mark) implements Mark {}
}
