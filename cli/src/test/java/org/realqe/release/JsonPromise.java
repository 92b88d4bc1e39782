package org.realqe.release;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.realqe.Syntax;

/** What a released JSON object promises: its fields with their types and, but for those named here, their values. */
record JsonPromise(Syntax syntax) {
    /** These keep their meaning. */
    private static final Set<String> FORMULAS = Set.of("answer", "where", "formula");

    /** These keep only their types, all the way down: they are wording, effort, or one choice among many. */
    private static final Set<String> FREE = Set.of(
            "atoms",
            "seconds",
            "message",
            "warnings",
            "text",
            "words",
            "remarks",
            "verified",
            "conditions",
            "conditionFormulas",
            "independent",
            "thesis",
            "multiplier",
            "hypotheses",
            "cofactors",
            "basis",
            "zero",
            "nonZero",
            "notAllZero",
            "example",
            "counterexample");

    /** The keys of these are names that the program chooses. */
    private static final Set<String> TABLES = Set.of("coordinates", "auxiliaries");

    /** The first promise of the released line that the printed line breaks. */
    Optional<String> breach(String released, String printed) {
        return breach("", JsonLine.object(released), JsonLine.object(printed), false);
    }

    private Optional<String> breach(String path, Object released, Object printed, boolean free) {
        String field = path.substring(path.lastIndexOf('.') + 1);
        if (released instanceof Map<?, ?> old && printed instanceof Map<?, ?> now) {
            return TABLES.contains(field)
                    ? breach(path, List.copyOf(old.values()), List.copyOf(now.values()), true)
                    : first(old.keySet().stream()
                            .map(key -> now.containsKey(key)
                                    ? breach(path + "." + key, old.get(key), now.get(key), free || FREE.contains(key))
                                    : Optional.of(path + "." + key + " is missing")));
        }
        if (released instanceof List<?> old && printed instanceof List<?> now) {
            if (free) {
                return first(old.stream()
                        .limit(1)
                        .flatMap(model -> now.stream().map(item -> breach(path, model, item, true))));
            }
            if (old.size() == now.size() && old.stream().allMatch(Map.class::isInstance)) {
                return first(old.stream().map(item -> breachInAll(path, item, now)));
            }
        }
        return keeps(field, released, printed, free)
                ? Optional.empty()
                : Optional.of(path + " was " + released + ", and is " + printed);
    }

    /** Cases, segments and regions may come in another order. */
    private Optional<String> breachInAll(String path, Object released, List<?> printed) {
        List<Optional<String>> breaches = printed.stream()
                .map(item -> breach(path, released, item, false))
                .toList();
        return breaches.contains(Optional.empty()) ? Optional.empty() : breaches.get(0);
    }

    private boolean keeps(String field, Object released, Object printed, boolean free) {
        if (released.getClass() != printed.getClass()) {
            return false;
        }
        if (free || released.equals(printed)) {
            return true;
        }
        if (released instanceof BigDecimal number) {
            return number.compareTo((BigDecimal) printed) == 0;
        }
        if (field.equals("exact")) {
            return ShownText.meansTheSame("\"it\" = " + released, "\"it\" = " + printed, Syntax.TEXT);
        }
        return FORMULAS.contains(field) && ShownText.meansTheSame(released.toString(), printed.toString(), syntax);
    }

    private static Optional<String> first(Stream<Optional<String>> breaches) {
        return breaches.flatMap(Optional::stream).findFirst();
    }
}
