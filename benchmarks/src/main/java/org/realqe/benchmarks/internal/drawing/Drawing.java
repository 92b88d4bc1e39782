package org.realqe.benchmarks.internal.drawing;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Undefined;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/**
 * One figure that meets the givens.
 *
 * @param values of the names; for a theorem, without those whose constructions do not exist
 * @param subjects the values of what the question asks about; empty if something that a theorem needs does not exist
 * @param robust whether its free choices were unremarkable numbers, and it moves along with any small change of them
 */
public record Drawing(Map<String, Drawn> values, List<Drawn> subjects, boolean robust) {
    public boolean isWhole() {
        return !subjects.isEmpty();
    }

    /** Whether a theorem's conclusion exists and is true. */
    public boolean holds() {
        return isWhole() && subjects.stream().allMatch(part -> ((Fact) part).holds());
    }

    public boolean fails() {
        return isWhole() && !holds();
    }

    /** The pairs of named points that are in one place. */
    public static Set<Set<String>> coincidences(Map<String, Drawn> values) {
        Set<Set<String>> pairs = new HashSet<>();
        values.forEach((first, one) -> values.forEach((second, other) -> {
            if (first.compareTo(second) < 0 && one instanceof Vec p && other instanceof Vec q && p.isAt(q)) {
                pairs.add(Set.of(first, second));
            }
        }));
        return pairs;
    }

    public boolean hasCoincidence() {
        return !coincidences(values).isEmpty();
    }

    /** Whether the subject of a locus is that point, or passes through it. */
    public boolean covers(Vec point) {
        return subjects.get(0) instanceof Outline object
                ? object.has(point).holds()
                : Pen.cast(subjects.get(0), Vec.class).isAt(point);
    }

    /** Some points of the subject of a locus. */
    public List<Vec> covered(Real dial) {
        if (!(subjects.get(0) instanceof Outline object)) {
            return List.of(Pen.cast(subjects.get(0), Vec.class));
        }
        try {
            return List.of(PointRules.pointOn(object, new Picks(name -> dial)));
        } catch (Undefined missed) {
            return List.of();
        }
    }

    @Override
    public String toString() {
        Stream<String> named = values.entrySet().stream()
                .filter(entry -> !(entry.getValue() instanceof Outline))
                .map(entry -> entry.getKey() + " = " + entry.getValue());
        Stream<String> asked = subjects.stream()
                .filter(value -> !(value instanceof Outline))
                .map(value -> "asked: " + (value instanceof Fact fact ? fact.holds() : value));
        return Stream.concat(named, isWhole() ? asked : Stream.of("a construction does not exist"))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
