package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.prover.internal.theorem.Theorem;

/** A failing configuration by the author's names: exact coordinates for a point, one value for a number. */
public record Counterexample(Map<String, List<RealAlgebraic>> values) {
    public static Counterexample of(Theorem theorem, SamplePoint sample) {
        SamplePoint point = completed(sample, theorem.unknowns());
        Map<String, List<RealAlgebraic>> values = new LinkedHashMap<>();
        Set<Ratio> coordinates = new HashSet<>();
        theorem.coordinates().forEach((name, at) -> {
            if (at.stream().allMatch(part -> isDefined(part, point))) {
                values.put(name, at.stream().map(part -> evaluate(part, point)).toList());
                coordinates.addAll(at);
            }
        });
        for (Variable unknown : theorem.unknowns()) {
            if (!coordinates.contains(Ratio.of(unknown))) {
                values.putIfAbsent(unknown.name(), List.of(point.value(unknown)));
            }
        }
        theorem.angles()
                .flatMap(angle -> angle.unknowns().stream())
                .filter(point::assigns)
                .forEach(part -> values.putIfAbsent(part.name(), List.of(point.value(part))));
        return new Counterexample(values);
    }

    /** Pairs of points that coincide, which is what most often spoils a theorem. */
    List<String> coincidences() {
        List<String> names = new ArrayList<>(values.keySet());
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            for (String other : names.subList(i + 1, names.size())) {
                List<RealAlgebraic> at = values.getOrDefault(other, List.of());
                if (at.size() > 1 && at.equals(values.get(names.get(i)))) {
                    pairs.add(names.get(i) + " = " + other);
                }
            }
        }
        return pairs;
    }

    /** A variable that the sample leaves out occurs in no hypothesis or conclusion, so any value serves. */
    private static SamplePoint completed(SamplePoint sample, Collection<Variable> variables) {
        SamplePoint point = sample;
        for (Variable v : variables) {
            point = point.assigns(v) ? point : point.with(v, RealAlgebraic.of(BigFraction.ONE));
        }
        return point;
    }

    private static boolean isDefined(Ratio value, SamplePoint point) {
        return value.variables().stream().allMatch(point::assigns) && point.sign(value.denominator()) != 0;
    }

    private static RealAlgebraic evaluate(Ratio value, SamplePoint point) {
        return point.evaluate(value.numerator(), value.denominator());
    }
}
