package org.realqe.geometry.internal.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.question.Measurement;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.FormText;
import org.realqe.qe.internal.measure.Magnitude;
import org.realqe.qe.internal.solved.Piece;

/** The lines of an answer that is an area, a length or a volume. */
record MeasureText(Measurement measurement, Notation notation) {
    List<String> lines() {
        boolean plain = notation instanceof PlainNotation;
        String subject = plain && !(measurement.subject() instanceof Node.Name)
                ? Trees.text(measurement.subject())
                : notation.polynomial(Polynomial.of(measurement.variable()));
        String name = measurement.subject() instanceof Node.Name ? subject : notation.words("it");
        List<String> lines = new ArrayList<>();
        for (Piece<Magnitude> piece : measurement.cases()) {
            String where = piece.condition() == Truth.TRUE
                    ? ""
                    : notation.words("  for ") + notation.formula(piece.condition());
            if (!(piece.value() instanceof Magnitude.Amount(var form))) {
                lines.add(subject + notation.words(" is infinite") + where);
                continue;
            }
            String start = lines.isEmpty() || !where.isEmpty() ? subject : notation.words("or ") + subject;
            Optional<Measurement.Decimal> decimal = measurement.decimal(form);
            if (measurement.generators().isEstimate(form)) {
                lines.add(start
                        + notation.words(" is about ")
                        + decimal.orElseThrow().near().toPlainString()
                        + where);
                lines.add(notation.words("That is a decimal, as no closed form was found: ")
                        + name
                        + notation.words(" is proven to lie from ")
                        + decimal.get().low().toPlainString()
                        + notation.words(" to ")
                        + decimal.get().high().toPlainString());
                continue;
            }
            String exact = new FormText(measurement.generators(), notation.exact(), !plain).of(form);
            lines.add(start + " = " + exact + where);
            if (where.isEmpty() && form.isZero() && measurement.flat()) {
                lines.add(notation.words(
                        "The set has no interior. For the area inside a curve, write area(enclosed(...))."));
            } else if (where.isEmpty()
                    && decimal.isPresent()
                    && !(form.numerator().isConstant() && form.denominator().isOne())) {
                lines.add(notation.words("In decimals: ")
                        + (measurement.subject() instanceof Node.Name ? subject + " = " : "")
                        + decimal.get().near().toPlainString());
            }
        }
        return lines;
    }

    /** The same for JSON. */
    static List<Object> fields(Measurement measurement) {
        List<Object> cases = new ArrayList<>();
        for (Piece<Magnitude> piece : measurement.cases()) {
            Optional<PolynomialFraction> form =
                    piece.value() instanceof Magnitude.Amount(var finite) ? Optional.of(finite) : Optional.empty();
            Optional<Measurement.Decimal> decimal = form.flatMap(measurement::decimal);
            cases.add(Json.object(
                    "where", TextWriter.inline(piece.condition()),
                    "infinite", form.isEmpty(),
                    "exact",
                            form.filter(found -> !measurement.generators().isEstimate(found))
                                    .map(FormText.plain(measurement.generators())::of)
                                    .orElse(null),
                    "decimal",
                            decimal.map(found -> found.near().toPlainString()).orElse(null),
                    "low", decimal.map(found -> found.low().toPlainString()).orElse(null),
                    "high", decimal.map(found -> found.high().toPlainString()).orElse(null)));
        }
        return cases;
    }
}
