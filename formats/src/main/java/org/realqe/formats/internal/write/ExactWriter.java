package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** A syntax that can write algebraic numbers, and so answers arranged for people. */
abstract class ExactWriter extends InfixWriter {
    private static final int DIGITS = 7;

    /** The text of each numbered root written so far, with its decimal value. */
    final Map<String, String> decimals = new LinkedHashMap<>();

    /** The k-th real root, from 1, of an irreducible polynomial. */
    abstract void root(Polynomial minimal, int index);

    void sqrt(Runnable radicand) {
        out.append("sqrt(");
        radicand.run();
        out.append(')');
    }

    /** The flags say which of the two need brackets when they stand on one line. */
    String quotient(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
        return (topIsSum ? "(" + top + ")" : top)
                + (bottom.contains(" ") ? " / " : "/")
                + (bottomIsCompound ? "(" + bottom + ")" : bottom);
    }

    /** A real root in x of a polynomial with parameters, numbered among the distinct roots and with multiplicities. */
    void parametricRoot(Polynomial p, Variable x, int distinct, int repeated) {
        out.append(rootWord()).append('(');
        polynomialIn(p, x);
        out.append(", ");
        variable(x);
        out.append(", ").append(distinct).append(')');
    }

    String rootWord() {
        return "root";
    }

    /** What follows an answer that stands alone. */
    void remarks() {}

    @Override
    void formula(Formula formula) {
        layout(Arrangement.literal(formula));
    }

    @Override
    void answer(Formula formula) {
        layout(Arrangement.answer(formula));
        remarks();
    }

    @Override
    final void number(FormulaLayout.Exact exact) {
        RealAlgebraic value = exact.value();
        if (value.isRational()) {
            rational(value.rational());
            return;
        }
        Variable x = exact.variable();
        Polynomial minimal = value.minimalPolynomial(x).normalized();
        List<BigInteger> c =
                minimal.coefficients(x).stream().map(Polynomial::constantTerm).toList();
        List<Surd> surds = c.size() == 5 ? Surd.quartic(minimal, value.rootIndex()) : List.of();
        if (c.size() == 3) {
            quadratic(c.get(2), c.get(1), c.get(0), value.rootIndex() == 2);
        } else if (!surds.isEmpty()) {
            sum(surds, c.get(4).shiftLeft(3));
        } else if (c.size() == 5 && c.get(1).signum() == 0 && c.get(3).signum() == 0) {
            // The square is a root of a quadratic: the larger one if it lies beyond the vertex.
            Polynomial slope = Polynomial.of(x).pow(2).multiply(c.get(4).shiftLeft(1));
            boolean larger = value.signOf(slope.add(Polynomial.of(c.get(2)))) > 0;
            out.append(value.signum() < 0 ? "-" : "");
            sqrt(() -> quadratic(c.get(4), c.get(2), c.get(0), larger));
        } else {
            int start = out.length();
            root(minimal, value.rootIndex());
            decimals.put(out.substring(start), decimal(value));
        }
    }

    final String alone(RealAlgebraic value) {
        number(new FormulaLayout.Exact(value, Variable.of("x")));
        return out.toString();
    }

    final String alone(Polynomial polynomial) {
        name(Formula.atom(polynomial, Relation.EQ));
        polynomial(polynomial);
        return out.toString();
    }

    static String decimal(RealAlgebraic value) {
        return value.decimal(DIGITS).round(new MathContext(DIGITS)).toPlainString();
    }

    /** An irrational root of {@code a x^2 + b x + c}, a being positive. */
    private void quadratic(BigInteger a, BigInteger b, BigInteger c, boolean larger) {
        Surd root =
                Surd.of(larger ? 1 : -1, b.multiply(b).subtract(a.multiply(c).shiftLeft(2)));
        sum(List.of(new Surd(b.negate(), BigInteger.ONE), root), a.shiftLeft(1));
    }

    /** The sum over the denominator, in lowest terms and with a positive term first. */
    private void sum(List<Surd> surds, BigInteger denominator) {
        BigInteger common = surds.stream().map(Surd::multiple).reduce(denominator, BigInteger::gcd);
        List<Surd> terms = surds.stream()
                .filter(surd -> surd.multiple().signum() != 0)
                .sorted((a, b) -> b.multiple().signum() - a.multiple().signum())
                .toList();
        Runnable numerator = () -> {
            for (int i = 0; i < terms.size(); i++) {
                Surd term = terms.get(i);
                BigInteger size = term.multiple().abs().divide(common);
                out.append(term.multiple().signum() < 0 ? (i == 0 ? "-" : " - ") : i == 0 ? "" : " + ");
                if (term.radicand().equals(BigInteger.ONE)) {
                    out.append(size);
                } else {
                    out.append(size.equals(BigInteger.ONE) ? "" : size + times());
                    sqrt(() -> out.append(term.radicand()));
                }
            }
        };
        if (denominator.equals(common)) {
            numerator.run();
        } else {
            quotient(numerator, terms.size() > 1, denominator.divide(common));
        }
    }
}
