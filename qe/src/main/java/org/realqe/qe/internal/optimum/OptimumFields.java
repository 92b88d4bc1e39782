package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.BoundText;

/** An extremum as lists and maps, with the fields that the answer to a question has in JSON. */
public final class OptimumFields {
    private OptimumFields() {}

    public static Map<String, @Nullable Object> of(Optimum optimum) {
        List<Optimum.Case> feasible = new ArrayList<>();
        Formula infeasible = Truth.FALSE;
        for (Optimum.Case each : optimum.cases()) {
            if (each.attainment() == Attainment.INFEASIBLE) {
                infeasible = each.condition();
            } else {
                feasible.add(each);
            }
        }
        Optional<Object> example = feasible.stream()
                .filter(each -> optimum.objective().parameters().isEmpty())
                .flatMap(each -> each.places().stream())
                .findFirst()
                .map(OptimumFields::coordinates);
        return Json.object(
                "question", optimum.objective().greatest() ? "maximum" : "minimum",
                "exists", !feasible.isEmpty(),
                "text", OptimumText.plain(optimum),
                "cases", feasible.stream().map(OptimumFields::fields).toList(),
                "infeasible", TextWriter.inline(infeasible),
                "solutions", List.of(),
                "example", example.orElse(null));
    }

    private static Object fields(Optimum.Case each) {
        List<Object> intervals = new ArrayList<>();
        each.value().ifPresent(value -> {
            Map<String, @Nullable Object> end = value(value);
            end.put("included", true);
            intervals.add(Json.object("from", end, "to", end));
        });
        return Json.object(
                "kind", each.attainment().name().toLowerCase(Locale.ROOT),
                "where", TextWriter.inline(each.condition()),
                "intervals", each.isUnsolved() ? null : intervals,
                "value", each.value().map(OptimumFields::value).orElse(null),
                "points", each.places().stream().map(OptimumFields::fields).toList());
    }

    private static Object fields(Optimum.Place place) {
        return Json.object("where", TextWriter.inline(place.condition()), "at", coordinates(place));
    }

    private static Object coordinates(Optimum.Place place) {
        Map<String, Object> values = new LinkedHashMap<>();
        place.point().forEach((variable, value) -> values.put(variable.name(), value(value)));
        return values;
    }

    private static Map<String, @Nullable Object> value(Bound bound) {
        Map<String, @Nullable Object> forms = Json.object("exact", BoundText.plain(bound));
        if (bound instanceof Bound.Fixed fixed) {
            forms.put("decimal", OptimumText.decimal(fixed.value()));
        }
        return forms;
    }
}
