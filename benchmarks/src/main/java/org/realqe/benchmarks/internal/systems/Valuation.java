package org.realqe.benchmarks.internal.systems;

import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.benchmarks.internal.drawing.Expr;

/**
 * Exact values of names, and so of terms and formulas. A side of a comparison may also be a square root, its negative,
 * or a name with such a value. Sides are compared by their signed squares {@code v*|v|}, which are rational and rise
 * with v.
 *
 * @param surds the signed squares of the names whose values need not be rational
 */
record Valuation(Map<String, BigFraction> rationals, Map<String, BigFraction> surds) {
    static Valuation of(Map<String, BigFraction> rationals) {
        return new Valuation(rationals, Map.of());
    }

    Valuation with(String name, BigFraction value) {
        Map<String, BigFraction> more = new TreeMap<>(rationals);
        more.put(name, value);
        return new Valuation(more, surds);
    }

    /** A comparison is false where a side is undefined. */
    boolean holds(Expr formula) {
        return switch (formula.head()) {
            case "true", "false" -> formula.is("true");
            case "and", "chain" -> formula.arguments().stream().allMatch(this::holds);
            case "or" -> formula.arguments().stream().anyMatch(this::holds);
            case "not" -> !holds(formula.get(0));
            default ->
                signedSquare(formula.get(0))
                        .flatMap(left -> signedSquare(formula.get(1)).map(left::compareTo))
                        .filter(sign -> relates(formula.head(), sign))
                        .isPresent();
        };
    }

    private static boolean relates(String relation, int sign) {
        return switch (relation) {
            case "=" -> sign == 0;
            case "!=" -> sign != 0;
            case "<" -> sign < 0;
            case "<=" -> sign <= 0;
            case ">" -> sign > 0;
            case ">=" -> sign >= 0;
            default -> throw new IllegalArgumentException("no relation is written " + relation);
        };
    }

    Optional<BigFraction> signedSquare(Expr side) {
        if (side.is("sqrt")) {
            return value(side.get(0)).filter(radicand -> radicand.signum() >= 0);
        }
        if (side.is("neg")) {
            return signedSquare(side.get(0)).map(BigFraction::negate);
        }
        return Optional.ofNullable(surds.get(side.head())).or(() -> value(side).map(v -> v.multiply(v.abs())));
    }

    /** Empty where a divisor is zero. */
    Optional<BigFraction> value(Expr term) {
        if (term.arguments().isEmpty()) {
            return Optional.of(
                    term.isNumeral()
                            ? new BigFraction(new BigInteger(term.head()))
                            : Objects.requireNonNull(rationals.get(term.head()), term.head()));
        }
        if (term.is("neg")) {
            return value(term.get(0)).map(BigFraction::negate);
        }
        return value(term.get(0))
                .flatMap(a -> value(term.get(1)).flatMap(b -> switch (term.head()) {
                    case "+" -> Optional.of(a.add(b));
                    case "-" -> Optional.of(a.subtract(b));
                    case "*" -> Optional.of(a.multiply(b));
                    case "/" -> b.signum() == 0 ? Optional.<BigFraction>empty() : Optional.of(a.divide(b));
                    case "^" -> Optional.of(a.pow(b.intValue()));
                    default -> throw new IllegalArgumentException("not a rational term: " + term);
                }));
    }

    /** The number with this signed square, if it is rational. */
    static Optional<BigFraction> root(BigFraction signedSquare) {
        BigFraction size = new BigFraction(
                signedSquare.getNumerator().abs().sqrt(),
                signedSquare.getDenominator().abs().sqrt());
        return Optional.of(size.multiply(signedSquare.signum()))
                .filter(v -> v.multiply(size).compareTo(signedSquare) == 0);
    }
}
