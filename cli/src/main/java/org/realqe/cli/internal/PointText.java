package org.realqe.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.qe.internal.sample.SamplePoints;

/** An exact point, written out. */
final class PointText {
    private static final int DIGITS = 17;

    private PointText() {}

    /** A formula that holds at the point alone, such as {@code x = 1/2 and y = sqrt(2)}. */
    static String formula(SamplePoint point, Syntax syntax, Session session) {
        return session.finishing(() -> {
            if (syntax == Syntax.TEXT) {
                return text(point);
            }
            var written = syntax.write(SamplePoints.describe(point));
            written.notes().forEach(note -> session.note("note: " + note));
            return written.text();
        });
    }

    static String text(SamplePoint point) {
        List<String> equations = new ArrayList<>();
        List<String> decimals = new ArrayList<>();
        for (Variable variable : SamplePoints.named(point)) {
            RealAlgebraic value = point.value(variable);
            String name = TextWriter.text(Polynomial.of(variable));
            equations.add(name + " = " + TextWriter.exact(value));
            if (!value.isRational()) {
                decimals.add(name + " is about " + TextWriter.approximate(value));
            }
        }
        String comment = decimals.isEmpty() ? "" : "  # " + String.join("; ", decimals);
        return equations.isEmpty() ? "true" : String.join(" and ", equations) + comment;
    }

    static Map<String, Object> json(SamplePoint point) {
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
}
