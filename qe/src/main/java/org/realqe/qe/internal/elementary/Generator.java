package org.realqe.qe.internal.elementary;

import java.util.List;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** What a variable of a closed form stands for. Its arguments are algebraic, and have only earlier generators. */
public sealed interface Generator {
    /** The variable of the polynomial of an {@link NthRoot}. */
    Variable ROOT = Variable.of("%root");

    /** The radicand is positive. */
    record Sqrt(Polynomial radicand) implements Generator {}

    /** The distinct real root of this index, from 0. It is simple, and the leading coefficient is not zero. */
    record NthRoot(Polynomial polynomial, int index) implements Generator {}

    record ArcCosine(PolynomialFraction cosine) implements Generator {}

    /** The argument is positive. */
    record Logarithm(Polynomial argument) implements Generator {}

    /**
     * A number of which only an enclosure is known.
     *
     * @param serial tells apart numbers that may differ, though their enclosures are equal
     */
    record Estimate(DyadicRange range, int serial) implements Generator {}

    default List<Polynomial> arguments() {
        return switch (this) {
            case Sqrt(var radicand) -> List.of(radicand);
            case NthRoot(var polynomial, var _) -> List.of(polynomial);
            case ArcCosine(var cosine) -> List.of(cosine.numerator(), cosine.denominator());
            case Logarithm(var argument) -> List.of(argument);
            case Estimate _ -> List.of();
        };
    }

    default boolean isAlgebraic() {
        return this instanceof Sqrt || this instanceof NthRoot;
    }
}
