package org.realqe;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.qe.internal.optimum.OptimumFields;
import org.realqe.qe.internal.optimum.OptimumText;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.BoundText;

/** The extremum of an {@link Objective}, by cases on its parameters. */
public final class Optimum extends Formatted {
    private final org.realqe.qe.internal.optimum.Optimum optimum;
    private final Formula formula;

    Optimum(org.realqe.qe.internal.optimum.Optimum optimum, boolean attainedOrNot) {
        this.optimum = optimum;
        this.formula = new Formula(attainedOrNot ? optimum.bound() : optimum.formula(), true);
    }

    /**
     * That the variable {@code value} is the extremum; false where none is attained. If the objective has a variable of
     * that name, this one is {@code value'}.
     */
    public Formula formula() {
        return formula;
    }

    /** The cases. They cover all values of the parameters that are assumed, and overlap only where they agree. */
    public List<Case> cases() {
        return optimum.cases().stream().map(Case::new).toList();
    }

    /** In words in the native syntax and in LaTeX. In any other it is the formula. */
    @Override
    public Printout text(Format format) {
        return switch (format.internal()) {
            case TEXT -> Printout.of(LibraryCall.finishing(() -> OptimumText.plain(optimum)));
            case LATEX -> Printout.of(LibraryCall.finishing(() -> OptimumText.latex(optimum)));
            default -> formula.text(format);
        };
    }

    @Override
    public Printout json(Format format) {
        Map<String, @Nullable Object> fields = formula.fields(format);
        fields.putAll(LibraryCall.finishing(() -> OptimumFields.of(optimum)));
        return Printout.from(List.of(formula.text(format)), Json.write(fields));
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }

    /** What becomes of the extremum. */
    public enum Kind {
        /** Some point has the best value. */
        ATTAINED,
        /** The values have an infimum or supremum, and no point has it. */
        APPROACHED,
        /** The values have no bound on the side asked for. */
        UNBOUNDED,
        /** No point satisfies the constraints. */
        INFEASIBLE
    }

    /** The extremum where a condition on the parameters holds. */
    public static final class Case {
        private final org.realqe.qe.internal.optimum.Optimum.Case found;

        private Case(org.realqe.qe.internal.optimum.Optimum.Case found) {
            this.found = found;
        }

        /** What becomes of the extremum here. */
        public Kind kind() {
            return Kind.valueOf(found.attainment().name());
        }

        /** The condition on the parameters. If there is a value but no closed form for it, this describes it too. */
        public Formula condition() {
            return new Formula(found.condition(), true);
        }

        /** The value that is attained or approached, unless a closed form took too long to find. */
        public Optional<Value> value() {
            return found.value().map(Value::new);
        }

        /** Points that attain the value. There may be others, and some are missing if they took too long to find. */
        public List<Point> points() {
            return found.places().stream().map(Point::new).toList();
        }
    }

    /** A point that attains the extremum. */
    public static final class Point {
        private final org.realqe.qe.internal.optimum.Optimum.Place place;

        private Point(org.realqe.qe.internal.optimum.Optimum.Place place) {
            this.place = place;
        }

        /** Where it does so: the condition of its case, or a part of that. */
        public Formula condition() {
            return new Formula(place.condition(), true);
        }

        /** A value for each variable that the extremum is taken over, in their order. It may mention earlier ones. */
        public Map<String, Value> coordinates() {
            Map<String, Value> coordinates = new LinkedHashMap<>();
            place.point().forEach((variable, value) -> coordinates.put(variable.name(), new Value(value)));
            return Collections.unmodifiableMap(coordinates);
        }
    }

    /** A function of the parameters, in closed form. */
    public static final class Value {
        private final Bound bound;

        private Value(Bound bound) {
            this.bound = bound;
        }

        /** The number, if it does not depend on the parameters. */
        public Optional<RealNumber> number() {
            return bound instanceof Bound.Fixed fixed ? Optional.of(new RealNumber(fixed.value())) : Optional.empty();
        }

        /** The closed form, as a term of the native syntax. */
        @Override
        public String toString() {
            return LibraryCall.finishing(() -> BoundText.plain(bound));
        }
    }
}
