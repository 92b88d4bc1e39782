package org.realqe.logic.internal.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Gives each distinct square root and algebraic number of an input one variable. */
public final class Radicals {
    private static final int TRIAL_DIVISORS = 1000;

    private final Auxiliaries auxiliaries;
    private final Expansion expansion;
    private final Map<RationalFunction, Variable> squareRoots = new HashMap<>();
    private final Map<Polynomial, RationalFunction> radicands = new HashMap<>();
    private final Map<RealAlgebraic, Variable> numbers = new TreeMap<>();

    Radicals(Auxiliaries auxiliaries, Expansion expansion) {
        this.auxiliaries = auxiliaries;
        this.expansion = expansion;
    }

    /** A number whose square divides this positive one: the largest, unless that needs a hard factorisation. */
    public static BigInteger squareDivisor(BigInteger number) {
        BigInteger root = BigInteger.ONE;
        BigInteger rest = number;
        for (long d = 2; d < TRIAL_DIVISORS && rest.bitLength() < 4096; d++) {
            BigInteger divisor = BigInteger.valueOf(d);
            if (rest.compareTo(divisor) < 0) {
                break;
            }
            for (int count = 1; rest.mod(divisor).signum() == 0; count++) {
                rest = rest.divide(divisor);
                root = count % 2 == 0 ? root.multiply(divisor) : root;
            }
        }
        if (rest.bitLength() >= 4096) {
            return root;
        }
        BigInteger last = rest.sqrt();
        return last.multiply(last).equals(rest) ? root.multiply(last) : root;
    }

    /** The square root of a value that is not negative where {@code defined} holds. */
    RationalFunction sqrt(RationalFunction value, Formula defined) {
        if (value.numerator().isZero()) {
            return value;
        }
        Polynomial top = expansion.multiply(value.numerator(), Polynomial.of(value.scale()));
        BigInteger outside = squareDivisor(top.content());
        RationalFunction inside =
                new RationalFunction(top.divideExact(outside.multiply(outside)), BigInteger.ONE, value.divisors());
        Polynomial root = inside.numerator().isOne() && inside.divisors().isEmpty()
                ? Polynomial.ONE
                : Polynomial.of(variable(inside, defined));
        return RationalFunction.of(root, value.scale())
                .multiply(RationalFunction.of(Polynomial.of(outside), BigInteger.ONE), expansion);
    }

    /** An even power of a bare square root is a power of its radicand. */
    RationalFunction power(RationalFunction base, BigInteger exponent) {
        Polynomial numerator = base.numerator();
        boolean candidate = !radicands.isEmpty() && !exponent.testBit(0) && numerator.size() == 1;
        RationalFunction radicand = candidate ? radicands.get(numerator.normalized()) : null;
        if (radicand == null) {
            return base.power(exponent, expansion);
        }
        RationalFunction factor =
                new RationalFunction(Polynomial.of(numerator.content()), base.scale(), base.divisors());
        return radicand.power(exponent.shiftRight(1), expansion).multiply(factor.power(exponent, expansion), expansion);
    }

    Variable root(RealAlgebraic number) {
        Variable variable = numbers.get(number);
        if (variable == null) {
            variable = auxiliaries.next();
            Polynomial minimal = number.minimalPolynomial(variable);
            BigFraction lower = number.lower();
            BigFraction upper = number.upper();
            int slope = minimal.evaluate(Map.of(variable, upper)).signum();
            auxiliaries.add(new Auxiliary.Root(
                    variable,
                    minimal,
                    distance(variable, lower),
                    distance(variable, upper).negate(),
                    slope));
            numbers.put(number, variable);
        }
        return variable;
    }

    private Polynomial distance(Variable variable, BigFraction end) {
        RationalFunction value = Term.of(end).pieces.get(0).value();
        return Polynomial.of(variable).multiply(value.scale()).subtract(value.numerator());
    }

    private Variable variable(RationalFunction radicand, Formula defined) {
        Variable variable = squareRoots.get(radicand);
        if (variable != null) {
            return variable;
        }
        variable = auxiliaries.next();
        List<Variable> inner = new ArrayList<>(radicand.numerator().variables());
        List<Formula> domain = new ArrayList<>(List.of(defined, radicand.domain()));
        for (Polynomial divisor : radicand.divisors().keySet()) {
            inner.addAll(divisor.variables());
        }
        domain.add(auxiliaries.domain(inner));
        Polynomial root = Polynomial.of(variable);
        if (radicand.divisors().isEmpty()) {
            auxiliaries.add(new Auxiliary.Radical(variable, Formula.and(domain), radicand.numerator()));
        } else {
            Polynomial square = expansion.multiply(root.multiply(root), radicand.denominator(expansion));
            Formula definition = Formula.and(
                    Formula.atom(root, Relation.GE), Formula.atom(square.subtract(radicand.numerator()), Relation.EQ));
            auxiliaries.add(new Auxiliary.Named(variable, Formula.and(domain), definition));
        }
        squareRoots.put(radicand, variable);
        radicands.put(root, radicand);
        return variable;
    }
}
