package org.realqe.qe.internal.learn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cad.internal.Cad;
import org.realqe.qe.internal.simplex.HalfSpace;

class IntervalPropagationTest {
    private final Columns columns = new Columns();

    private HalfSpace half(String polynomial, boolean strict) {
        return new HalfSpace(columns.form(Polynomial.parse(polynomial)), strict);
    }

    private Optional<List<HalfSpace>> conflict(List<HalfSpace> halves) {
        List<Integer> products = IntStream.range(0, columns.count())
                .filter(columns::isProduct)
                .boxed()
                .toList();
        return new IntervalPropagation(halves, products, columns).conflict();
    }

    @Test
    void aProductThatVanishesSaysNothingOfAFactorUnlessTheOtherCannot() {
        List<HalfSpace> halves =
                new ArrayList<>(List.of(half("x*y", false), half("-x*y", false), half("x - 1", false)));
        assertEquals(Optional.empty(), conflict(halves));
        halves.add(half("y", true));
        assertTrue(conflict(halves).isPresent());
    }

    @Test
    void aConflictNamesOnlyWhatItUsedAndKnowsOpenEnds() {
        HalfSpace product = half("x*y*z - 1", false);
        HalfSpace ball = half("1 - x^2 - y^2 - z^2", true);
        assertEquals(Optional.of(List.of(ball, product)), conflict(List.of(ball, half("w - 5", true), product)));
    }

    @Test
    void everyConflictIsRefutedByADecomposition() {
        Random random = new Random(1);
        String[] terms = {"x", "y", "z", "x", "y", "z", "x*y", "x*z", "y*z", "x^2", "y^2", "x*y*z", "x^2*y", "z^3"};
        int conflicts = 0;
        for (int trial = 0; trial < 1500; trial++) {
            List<HalfSpace> halves = new ArrayList<>();
            while (halves.size() < 7) {
                String sum = (random.nextBoolean() ? "-" : "")
                        + terms[random.nextInt(terms.length)]
                        + (random.nextInt(5) > 0 ? "" : " + 2*" + terms[random.nextInt(terms.length)])
                        + List.of("", "", " + 1", " - 1", " + 2").get(random.nextInt(5));
                halves.add(half(sum, random.nextInt(3) == 0));
                if (random.nextInt(8) == 0) {
                    halves.add(halves.get(halves.size() - 1).opposite());
                }
            }
            Optional<List<HalfSpace>> conflict = conflict(halves);
            conflicts += conflict.isPresent() ? 1 : 0;
            conflict.map(columns::formula)
                    .ifPresent(reason -> assertEquals(Optional.empty(), Cad.sample(reason), reason::toString));
        }
        assertTrue(conflicts > 300, conflicts + " conflicts");
    }
}
