package org.realqe.benchmarks.internal.systems;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.drawing.Expr;

/**
 * One way to pose a system.
 *
 * @param names the name in the reply of each unknown and parameter of the system
 * @param unknowns those of the unknowns, in the order that the reply must have
 */
record SystemText(InputSyntax syntax, String text, Map<String, String> names, List<String> unknowns) {
    /** The same values under the names of the text. */
    Valuation renamed(Valuation values) {
        Map<String, BigFraction> renamed = new TreeMap<>();
        values.rationals().forEach((name, value) -> renamed.put(names.getOrDefault(name, name), value));
        return Valuation.of(renamed);
    }

    Expr renamed(Expr expr) {
        return renamed(expr, names);
    }

    static Expr renamed(Expr expr, Map<String, String> names) {
        return expr.rewritten(part -> part.isName() ? Expr.of(names.getOrDefault(part.head(), part.head())) : part);
    }

    List<String> parameters() {
        return names.values().stream()
                .filter(name -> !unknowns.contains(name))
                .sorted()
                .toList();
    }
}
