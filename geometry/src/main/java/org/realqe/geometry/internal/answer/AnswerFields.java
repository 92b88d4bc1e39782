package org.realqe.geometry.internal.answer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Finding;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Span;

/** An answer as lists and maps, ready to be written as JSON. */
public final class AnswerFields {
    private static final ClosedForms EXACT = new ClosedForms(new PlainNotation(), false);

    private AnswerFields() {}

    public static Map<String, @Nullable Object> of(Answer answer) {
        Map<String, Object> example = new LinkedHashMap<>();
        answer.example()
                .ifPresent(found -> found.values()
                        .forEach((name, exact) ->
                                example.put(name, exact.size() == 1 ? number(exact.get(0)) : point(exact))));
        Map<String, @Nullable Object> fields = Json.object(
                "question",
                question(answer),
                "exists",
                !answer.findings().isEmpty(),
                "text",
                AnswerText.plain(answer),
                "cases",
                answer.findings().stream().map(AnswerFields::finding).toList(),
                "solutions",
                answer.solutions().stream().map(AnswerFields::solution).toList(),
                "example",
                answer.example().isPresent() ? example : null);
        answer.measurement().ifPresent(measurement -> fields.put("measures", MeasureText.fields(measurement)));
        if (!answer.shapes().locus().isEmpty()) {
            ShapeText shapes = new ShapeText(answer.shapes().locus(), new PlainNotation());
            fields.put("standardForm", String.join(" ", shapes.formulas()));
        }
        return fields;
    }

    /** The closed form in the native syntax. */
    public static String exact(Bound bound) {
        return bound instanceof Bound.Fixed fixed ? EXACT.number(fixed.value()) : EXACT.bound(bound);
    }

    private static Object point(List<RealAlgebraic> coordinates) {
        Map<String, Object> axes = new LinkedHashMap<>();
        coordinates.forEach(value -> axes.put(List.of("x", "y", "z").get(axes.size()), number(value)));
        return axes;
    }

    private static Object solution(SamplePoint point) {
        Map<String, Object> values = new LinkedHashMap<>();
        point.variables().forEach(variable -> values.put(variable.name(), number(point.value(variable))));
        return values;
    }

    private static String question(Answer answer) {
        if (answer.translation().isLocus()) {
            return "locus";
        }
        return answer.question() instanceof Question.Quantity quantity
                ? quantity.aim().name().toLowerCase(Locale.ROOT)
                : "condition";
    }

    private static Object finding(Finding finding) {
        return Json.object(
                "kind", finding.sort().name().toLowerCase(Locale.ROOT),
                "where", TextWriter.inline(finding.condition()),
                "intervals",
                        finding.spans()
                                .map(spans ->
                                        spans.stream().map(AnswerFields::span).toList())
                                .orElse(null));
    }

    private static Object span(Span span) {
        return Json.object(
                "from", span.lower().map(AnswerFields::end).orElse(null),
                "to", span.upper().map(AnswerFields::end).orElse(null));
    }

    private static Object end(Span.End end) {
        Map<String, @Nullable Object> fields = end.bound() instanceof Bound.Fixed fixed
                ? number(fixed.value())
                : Json.object("exact", exact(end.bound()));
        fields.put("included", end.closed());
        return fields;
    }

    private static Map<String, @Nullable Object> number(RealAlgebraic value) {
        return Json.object("exact", EXACT.number(value), "decimal", ClosedForms.decimal(value));
    }
}
