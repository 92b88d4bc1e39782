package org.realqe.qe.internal.solved;

import java.util.List;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;

/** A value that applies wherever a condition on the parameters holds. */
public record Piece<T>(T value, Formula condition) {
    /** The same pieces, with conditions for people to read. */
    static <T> List<Piece<T>> readable(Engine engine, List<Piece<T>> pieces) {
        return pieces.stream()
                .map(piece -> new Piece<>(piece.value, engine.readable(piece.condition)))
                .toList();
    }
}
