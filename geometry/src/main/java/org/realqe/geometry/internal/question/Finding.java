package org.realqe.geometry.internal.question;

import java.util.List;
import java.util.Optional;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.optimum.Optimum;
import org.realqe.qe.internal.solved.Span;

/**
 * One line of an answer.
 *
 * @param spans the values, if they were found in closed form
 * @param condition on the parameters, where the line applies; without spans, the whole formula, the subject included
 */
public record Finding(Sort sort, Optional<List<Span>> spans, Formula condition) {
    /** For a case in which some figure exists. */
    static Finding of(Optimum.Case extremum) {
        Optional<Span.End> end = extremum.value().map(value -> new Span.End(value, true));
        List<Span> spans = end.isPresent() ? List.of(new Span(end, end)) : List.of();
        return new Finding(
                Sort.valueOf(extremum.attainment().name()),
                extremum.isUnsolved() ? Optional.empty() : Optional.of(spans),
                extremum.condition());
    }

    /** What the line says of its values. */
    public enum Sort {
        /** They are those that occur. */
        VALUES,
        /** It is the extremum, and some figure has it. */
        ATTAINED,
        /** It is the supremum or infimum, and no figure has it. */
        APPROACHED,
        /** There are none, as the quantity has no bound. */
        UNBOUNDED
    }
}
