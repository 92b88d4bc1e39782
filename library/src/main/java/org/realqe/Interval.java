package org.realqe;

import java.util.Optional;
import org.realqe.geometry.internal.answer.AnswerFields;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Span;

/** An interval or a single value, whose ends may depend on parameters. */
public final class Interval {
    private final Span span;

    Interval(Span span) {
        this.span = span;
    }

    /** The lower end; empty if there is no bound below. */
    public Optional<End> lower() {
        return span.lower().map(End::new);
    }

    /** The upper end; empty if there is no bound above. */
    public Optional<End> upper() {
        return span.upper().map(End::new);
    }

    /** The ends in brackets, such as {@code (0, sqrt(3)]} or {@code [a, infinity)}. */
    @Override
    public String toString() {
        return lower().map(end -> (end.isIncluded() ? "[" : "(") + end).orElse("(-infinity") + ", "
                + upper().map(end -> end + (end.isIncluded() ? "]" : ")")).orElse("infinity)");
    }

    /** A finite end of an interval. */
    public static final class End {
        private final Span.End end;

        private End(Span.End end) {
            this.end = end;
        }

        /** Whether it belongs to the interval. */
        public boolean isIncluded() {
            return end.closed();
        }

        /** Its value, unless that depends on parameters. */
        public Optional<RealNumber> number() {
            return end.bound() instanceof Bound.Fixed fixed
                    ? Optional.of(new RealNumber(fixed.value()))
                    : Optional.empty();
        }

        /** Its closed form in the native syntax. */
        @Override
        public String toString() {
            return LibraryCall.finishing(() -> AnswerFields.exact(end.bound()));
        }
    }
}
