package org.realqe.benchmarks.internal.drawing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;

/**
 * The continuous choices of one figure, each drawn when it is first needed. They are either all unremarkable, or mostly
 * small whole numbers and twelfths of pi, which make figures degenerate.
 */
public final class Dials {
    private static final int PRIME = 1_000_003;

    private final Random random;
    private final Set<String> angles;
    private final Map<String, Real> values;
    private final boolean generic;

    Dials(Random random, Set<String> angles) {
        this(random, angles, new LinkedHashMap<>(), random.nextInt(3) == 0);
    }

    private Dials(Random random, Set<String> angles, Map<String, Real> values, boolean generic) {
        this.random = random;
        this.angles = angles;
        this.values = values;
        this.generic = generic;
    }

    public static Real special(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> Real.of(random.nextInt(-9, 10), 2);
            case 1 -> Real.of(random.nextInt(-12, 13), random.nextInt(1, 6));
            default -> Real.of(random.nextInt(-2, 3));
        };
    }

    Real get(String name) {
        return values.computeIfAbsent(name, key -> {
            if (angles.contains(key)) {
                int halfTurns = List.of(1, 2, 2, 5, 10).get(random.nextInt(5));
                int parts = generic ? PRIME : List.of(1, 2, 3, 6, 12).get(random.nextInt(5));
                return Radians.PI
                        .times(random.nextInt(-halfTurns * parts, halfTurns * parts + 1))
                        .over(parts);
            }
            int reach = PRIME * (random.nextBoolean() ? 2 : 5);
            return generic ? Real.of(random.nextInt(-reach, reach), PRIME) : special(random);
        });
    }

    List<String> used() {
        return List.copyOf(values.keySet());
    }

    boolean areGeneric() {
        return generic;
    }

    Dials with(String name, Real value) {
        Map<String, Real> turned = new LinkedHashMap<>(values);
        turned.put(name, value);
        return new Dials(random, angles, turned, false);
    }
}
