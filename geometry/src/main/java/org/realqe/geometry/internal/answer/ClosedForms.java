package org.realqe.geometry.internal.answer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.BoundText;
import org.realqe.qe.internal.solved.Span;

/** Writes bounds and spans. With {@code angles}, the bounds are cosines of what is to be written. */
record ClosedForms(Notation notation, boolean decimals, boolean angles) {
    ClosedForms(Notation notation, boolean decimals) {
        this(notation, decimals, false);
    }

    String spans(String subject, List<Span> spans) {
        return (angles ? Arcs.reversed(spans) : spans)
                .stream().map(span -> span(subject, span)).collect(Collectors.joining(notation.words(" or ")));
    }

    private String span(String subject, Span span) {
        if (span.isSingle()) {
            return subject + " = " + bound(span.bounds().get(0));
        }
        String upper = span.upper()
                .map(end -> notation.relation(below(end)) + bound(end.bound()))
                .orElse("");
        if (span.lower().isEmpty()) {
            return subject + (upper.isEmpty() ? notation.words(" takes every real value") : upper);
        }
        Span.End lower = span.lower().get();
        return upper.isEmpty()
                ? subject + notation.relation(below(lower).mirror()) + bound(lower.bound())
                : bound(lower.bound()) + notation.relation(below(lower)) + subject + upper;
    }

    private static Relation below(Span.End end) {
        return end.closed() ? Relation.LE : Relation.LT;
    }

    String bound(Bound bound) {
        if (angles) {
            String inverse = notation.arccos(new ClosedForms(notation, false).bound(bound));
            if (!(bound instanceof Bound.Fixed fixed)) {
                return inverse;
            }
            return decimals
                    ? Arcs.degrees(fixed.value(), notation)
                    : Arcs.multipleOfPi(fixed.value(), notation).orElse(inverse);
        }
        if (bound instanceof Bound.Fixed fixed) {
            return number(fixed.value());
        }
        return new BoundText(notation.exact()).of(bound);
    }

    String number(RealAlgebraic value) {
        return decimals ? decimal(value) : notation.number(value);
    }

    static String decimal(RealAlgebraic value) {
        return new BigDecimal(TextWriter.approximate(value))
                .stripTrailingZeros()
                .toPlainString();
    }

    static boolean isWhole(RealAlgebraic value) {
        return value.isRational() && value.rational().getDenominator().equals(BigInteger.ONE);
    }
}
