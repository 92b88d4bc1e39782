package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** Segments as formulas, and segments and their bases as text. */
public final class Segments {
    private Segments() {}

    /** The conditions in the native syntax. A writer of formulas would take {@code a^2 + 1 = 0} for false. */
    public static String text(Segment segment) {
        List<String> parts = new ArrayList<>();
        segment.zero().forEach(p -> parts.add(TextWriter.text(p.normalized()) + " = 0"));
        segment.nonZero().forEach(p -> parts.add(TextWriter.text(p) + " != 0"));
        if (!segment.notAllZero().isEmpty()) {
            StringJoiner some = new StringJoiner(" or ", "(", ")");
            segment.notAllZero().forEach(p -> some.add(TextWriter.text(p) + " != 0"));
            parts.add(some.toString());
        }
        return parts.isEmpty() ? "true" : String.join(" and ", parts);
    }

    /** A polynomial by descending monomials in the main variables, with their coefficients in front. */
    public static String text(Polynomial polynomial, MonomialOrder main) {
        StringBuilder text = new StringBuilder();
        main.terms(polynomial).forEach((exponents, coefficient) -> {
            Polynomial monomial =
                    new Polynomial.Builder(main.variables()).add(1, exponents).build();
            String factor =
                    TextWriter.text(monomial.isOne() ? coefficient : coefficient.multiply(coefficient.leadingSign()));
            String term = factor;
            if (!monomial.isOne()) {
                factor = coefficient.size() > 1 ? "(" + factor + ")*" : factor.equals("1") ? "" : factor + "*";
                term = (coefficient.leadingSign() < 0 ? "-" : "") + factor + TextWriter.text(monomial);
            }
            text.append(text.isEmpty() ? term : term.startsWith("-") ? " - " + term.substring(1) : " + " + term);
        });
        return text.toString();
    }

    /** The real points. */
    public static Formula formula(Segment segment) {
        return Formula.and(
                Constraints.all(segment.zero(), Relation.EQ),
                Constraints.all(segment.nonZero(), Relation.NE),
                segment.notAllZero().isEmpty()
                        ? Truth.TRUE
                        : Constraints.all(segment.notAllZero(), Relation.EQ).negate());
    }
}
