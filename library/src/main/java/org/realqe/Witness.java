package org.realqe;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.sample.SamplePoints;

/** An exact point at which a formula holds, or the finding that there is none. */
public final class Witness extends Formatted {
    private static final int DIGITS = 17;

    private final Optional<SamplePoint> point;

    /** Null unless the problem has a say in how the point is written. */
    private final @Nullable Problem problem;

    Witness(Optional<SamplePoint> point) {
        this(point, null);
    }

    Witness(Optional<SamplePoint> point, @Nullable Problem problem) {
        this.problem = problem;
        this.point = point;
    }

    /** The values by the names of their variables, in natural order; empty if there is no such point. */
    public Optional<Map<String, RealNumber>> point() {
        return point.map(Names::values);
    }

    /** A formula that holds at the point alone, such as {@code x = 1/2 and y = sqrt(2)}; false if there is none. */
    @Override
    public Printout text(Format format) {
        if (problem != null && point.isPresent()) {
            Set<Variable> booleans = problem.booleans();
            Optional<SmtWriter> sorted = problem.sortedWriter(format, booleans);
            if (sorted.isPresent()) {
                return LibraryCall.finishing(
                        () -> Printout.of(sorted.get().write(SamplePoints.describe(point.get(), booleans))));
            }
        }
        return LibraryCall.finishing(() -> point.isPresent() && format.is(Syntax.TEXT)
                ? Printout.of(equations(point.get()))
                : Printout.of(
                        format.internal().write(point.isPresent() ? SamplePoints.describe(point.get()) : Truth.FALSE)));
    }

    /** The values are in the native syntax, whichever is asked for. */
    @Override
    public Printout json(Format format) {
        return Printout.of(Json.write(Json.object("satisfiable", point.isPresent(), "point", fields())));
    }

    private static String equations(SamplePoint point) {
        List<String> equations = new ArrayList<>();
        List<String> decimals = new ArrayList<>();
        for (Variable variable : SamplePoints.named(point)) {
            RealAlgebraic value = point.value(variable);
            String name = TextWriter.text(org.realqe.algebra.internal.polynomial.Polynomial.of(variable));
            equations.add(name + " = " + TextWriter.exact(value));
            if (!value.isRational()) {
                decimals.add(name + " is about " + TextWriter.approximate(value));
            }
        }
        String comment = decimals.isEmpty() ? "" : "  # " + String.join("; ", decimals);
        return equations.isEmpty() ? "true" : String.join(" and ", equations) + comment;
    }

    /** The point as a value of JSON. */
    @Nullable
    Map<String, Object> fields() {
        return point.isPresent() ? LibraryCall.finishing(() -> fields(point.get())) : null;
    }

    private static Map<String, Object> fields(SamplePoint point) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Variable variable : SamplePoints.named(point)) {
            RealAlgebraic value = point.value(variable);
            Map<String, Object> forms = new LinkedHashMap<>();
            forms.put("exact", TextWriter.exact(value));
            forms.put("decimal", value.decimal(DIGITS).stripTrailingZeros().toPlainString());
            forms.put("polynomial", value.minimalPolynomial(Variable.of("x")).toString());
            forms.put("root", value.rootIndex());
            values.put(variable.name(), forms);
        }
        return values;
    }

    /** The text in the native syntax. */
    @Override
    public String toString() {
        return text(Syntax.TEXT).text();
    }
}
