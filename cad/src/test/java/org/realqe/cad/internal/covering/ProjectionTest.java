package org.realqe.cad.internal.covering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * The polynomials that the theorems ask for. Leaving one out spoils a cell only on rare input, so they are compared one
 * by one. An exclamation mark says that the order of vanishing must be kept, and not only the sign.
 */
class ProjectionTest {
    private final Projection projection =
            new Projection(Stream.of("a", "b", "c").map(Variable::of).toList());

    private Sample sample(String coordinates) {
        Sample sample = Sample.origin();
        for (String value : coordinates.split(" ")) {
            sample = sample.extend(
                    sample.level() + 1,
                    projection.variable(sample.level() + 1),
                    new BigFraction(Integer.parseInt(value)));
        }
        return sample;
    }

    private Justification reason(String factors, boolean pointwise) {
        Invariants invariants = new Invariants();
        for (String factor : factors.split(",")) {
            invariants.add(
                    projection.intern(Polynomial.parse(factor.replace("!", "")).normalized()), factor.contains("!"));
        }
        return new Justification(true, invariants.codes(), 0, pointwise, 0);
    }

    private Interval interval(String factors, String point, boolean pointwise) {
        Sample sample = sample(point);
        return Interval.around(sample, sample.upTo(sample.level() - 1), reason(factors, pointwise), projection);
    }

    private BaseCell base(Interval interval) {
        return new BaseCell(interval.sample().upTo(interval.sample().level() - 1), projection);
    }

    private String text(int[] codes) {
        return IntStream.of(codes)
                .mapToObj(code -> projection.factor(code / 2) + (code % 2 == 1 ? "!" : ""))
                .sorted()
                .collect(Collectors.joining(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            b - a, b + a            ; 1 0   ; true  ; ''
            b - a, b + a            ; 1 0   ; false ; a!
            b - a, b - 2*a - 1      ; 1 0   ; true  ; a + 1!
            b - a, b^2 + a - 2      ; 1 1   ; true  ; a + 2!, a - 1!
            b - a, b^2 + a - 2!     ; 1 1   ; true  ; a + 2!, a - 1!, a - 2!
            b - a, b^2 + a - 3!     ; 1 1   ; true  ; a^2 + a - 3!
            a*b^2 + 2*b + 1         ; 2 0   ; true  ; a - 1!
            a*b^2 + 2*b + 1         ; 1 0   ; true  ; a - 1!, a!
            a*b^3 + b^2 + 1         ; 1 0   ; true  ; a!
            a*c + b                 ; 0 1 0 ; true  ; a, b!
            a*c + b                 ; 0 0 0 ; true  ; a, b
            """)
    void anIntervalOfACoveringPersistsWhereItsProjectionIsInvariant(
            String factors, String point, boolean pointwise, String projected) {
        Interval interval = interval(factors, point, pointwise);
        assertEquals(projected, text(base(interval).underAll(true, List.of(interval)).invariants));
    }

    /** The first keeps a strip along one end, the second the whole sector, and the third an infinite end. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            b + a, b^2 - a^3 - 3, b - 3*a       ; 1 0 ; a!, a^3 - a^2 + 3!
            b + a^2, b - a^2 - a + 1, b^2 + a   ; 1 0 ; 2*a - 1!, a + 1!, a!
            a*b^2 + b + 1                       ; 1 0 ; a!
            """)
    void aWitnessPersistsWhereSomePartOfItsSectorDoes(String factors, String point, String projected) {
        Interval interval = interval(factors, point, true);
        assertEquals(projected, text(base(interval).under(interval).invariants));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a*c + b*(c - 1)         ; []      ; ''
            a*c + b*(c - 1)!        ; [c - 1] ; ''
            a^2*c + b^2*(c - 1)!    ; [c - 1] ; a, a^2 + b^2, b
            """)
    void theOrderOfAFactorThatVanishesOnALineIsFixedByItsDerivatives(String factor, String bounding, String inherited) {
        Interval interval = interval(factor, "0 0 0", true);
        assertEquals(1, interval.nullified.size());
        assertEquals(bounding, interval.factors.toString());
        assertEquals(inherited, text(interval.inherited.codes()));
    }

    @Test
    void aJointReasonMakesTheStrongestDemandsOfItsParts() {
        Justification joint =
                Justification.all(true, List.of(reason("a!, b", false), reason("a", true), reason("b", true)));
        assertEquals("a!, b", text(joint.invariants));
        assertFalse(joint.pointwise);
    }

    @ParameterizedTest
    @CsvSource({
        "a^2 + b^4 + 1, 0",
        "a^4 - 3*a^2 + 1, 2",
        "a^4 - 4*a^2 + 2, 1",
        "a^2 + 3*a*b + 1, 1",
        "a^2 + b^2, 1",
        "a^2 - 2, 1"
    })
    void onlyAFactorThatIsPositiveEverywhereIsLeftOut(String polynomial, int factors) {
        assertEquals(
                factors,
                projection.factorize(Polynomial.parse(polynomial)).factors().size());
    }
}
