package org.realqe.formats.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.SharedParts;

/**
 * What is worth writing only once in a quantifier-free formula. Nothing is, unless the formula is long.
 *
 * @param polynomials large polynomials that occur several times
 * @param layers compound parts that occur several times; those of a layer contain only those of earlier layers
 */
record Abbreviations(List<Polynomial> polynomials, List<List<Formula>> layers) {
    private static final double LONG_IN_TERMS = 2000;
    private static final int LARGE_POLYNOMIAL = 5;

    static Abbreviations of(Formula formula) {
        List<Formula> parts = SharedParts.of(formula);
        Map<Formula, Double> terms = new HashMap<>();
        Set<Object> seen = new HashSet<>();
        Set<Polynomial> polynomials = new LinkedHashSet<>();
        Set<Formula> repeated = new HashSet<>();
        for (Formula part : parts) {
            double length = part instanceof Atom atom ? atom.polynomial().size() : 0;
            for (Formula inner : inside(part)) {
                length += terms.getOrDefault(inner, 0.0);
                if (!(inner instanceof Atom atom)) {
                    if (!seen.add(inner)) {
                        repeated.add(inner);
                    }
                } else if (atom.polynomial().size() >= LARGE_POLYNOMIAL && !seen.add(atom.polynomial())) {
                    polynomials.add(atom.polynomial());
                }
            }
            terms.put(part, length);
        }
        return terms.getOrDefault(formula, 0.0) < LONG_IN_TERMS
                ? new Abbreviations(List.of(), List.of())
                : new Abbreviations(List.copyOf(polynomials), layers(parts, repeated));
    }

    private static List<List<Formula>> layers(List<Formula> parts, Set<Formula> repeated) {
        List<List<Formula>> layers = new ArrayList<>();
        Map<Formula, Integer> needed = new HashMap<>();
        for (Formula part : parts) {
            int depth = 0;
            for (Formula inner : inside(part)) {
                depth = Math.max(depth, needed.getOrDefault(inner, 0));
            }
            if (repeated.contains(part)) {
                if (depth == layers.size()) {
                    layers.add(new ArrayList<>());
                }
                layers.get(depth++).add(part);
            }
            needed.put(part, depth);
        }
        return layers;
    }

    private static List<Formula> inside(Formula formula) {
        return formula instanceof Junction junction ? junction.parts() : List.of();
    }
}
