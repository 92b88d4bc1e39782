package org.realqe.cad.internal.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;
import org.realqe.logic.internal.testing.RootSampling;

/** The reason for the truth of a quantified formula at one sample, whichever sample that is. */
class BaseCellTest {
    private static final Variable A = Variable.of("a");
    private static final Variable B = Variable.of("b");
    private static final List<Double> LINE =
            IntStream.rangeClosed(-10, 10).mapToObj(i -> i / 4.0).toList();

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theTruthAtASampleHoldsOnTheWholeIntervalOfItsReason(int atoms) {
        for (int seed = 0; seed < 40; seed++) {
            RandomFormulas random = new RandomFormulas(Family.SINGULAR, seed, List.of("a", "b"));
            Formula formula = Formula.exists(List.of(B), Formula.and(random.matrix(1), random.matrix(atoms - 1)));
            List<Boolean> truths = LINE.stream()
                    .map(a -> RootSampling.holds(formula, Map.of(A, a)))
                    .toList();
            Projection projection = new Projection(List.of(A, B));
            CellCondition condition = CellCondition.of(formula, projection);
            for (int a = -2; a <= 2; a++) {
                Sample origin = Sample.origin();
                Sample sample = origin.extend(1, A, new BigFraction(a));
                Justification reason = Budget.attempt(1_000_000, () -> condition.evaluate(sample, true))
                        .orElseThrow();
                Interval interval = Interval.around(sample, origin, reason, projection);
                for (int i = 0; i < LINE.size(); i++) {
                    if (contains(interval, LINE.get(i))) {
                        assertEquals(truths.get(i), reason.truth, formula + " from " + a + " to " + LINE.get(i));
                    }
                }
            }
        }
    }

    private static boolean contains(Interval interval, double value) {
        RealAlgebraic number = RealAlgebraic.of(new BigFraction(value));
        int margin = interval.isClosed() ? 0 : 1;
        return (interval.lower() == null || number.compareTo(interval.lower().value()) >= margin)
                && (interval.upper() == null || interval.upper().value().compareTo(number) >= margin);
    }
}
