package org.realqe.geometry.internal.figure;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

class TurnSamplesTest {
    private static final Variable K = Variable.of("k");
    private static final Variable L = Variable.of("l");

    /** The sign patterns that the inner variable can reach, by trying far more values than matter. */
    private static Set<List<Integer>> reachable(List<int[]> forms, int k) {
        Set<List<Integer>> patterns = new HashSet<>();
        for (int l = -400; l <= 400; l++) {
            List<Integer> signs = new ArrayList<>();
            for (int[] form : forms) {
                signs.add(Integer.signum(form[0] * k + form[1] * l + form[2]));
            }
            patterns.add(signs);
        }
        return patterns;
    }

    @Test
    void everyIntegerHasASampleAtWhichTheInnerVariableReachesTheSameSigns() {
        Random random = new Random(1);
        for (int round = 0; round < 60; round++) {
            List<int[]> forms = new ArrayList<>();
            List<Polynomial> linear = new ArrayList<>();
            while (forms.size() < 3) {
                int[] form = {random.nextInt(7) - 3, random.nextInt(7) - 3, random.nextInt(13) - 6};
                Polynomial p = Polynomial.parse("(%d)*k + (%d)*l + (%d)".formatted(form[0], form[1], form[2]));
                if (!p.isConstant()) {
                    forms.add(form);
                    linear.add(p);
                }
            }
            Set<Set<List<Integer>>> sampled = new HashSet<>();
            TurnSamples.of(linear, K, List.of(L)).forEach(k -> sampled.add(reachable(forms, k.intValueExact())));
            for (int k = -80; k <= 80; k++) {
                assertTrue(sampled.contains(reachable(forms, k)), linear + " at " + k);
            }
        }
    }
}
