package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.write.FormulaLayout.Block;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.formats.internal.write.FormulaLayout.Connected;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** What the infix syntaxes share. Its defaults are those of the native syntax, with atoms compared with zero. */
abstract class InfixWriter extends Writer {
    abstract void block(Block block);

    @Override
    void formula(Formula formula) {
        layout(FormulaLayout.plain(formula));
    }

    String truth(boolean value) {
        return String.valueOf(value);
    }

    String relation(Relation relation) {
        return relation.symbol();
    }

    String connective(boolean conjunction) {
        return conjunction ? " and " : " or ";
    }

    String times() {
        return "*";
    }

    void exponent(int exponent) {
        out.append('^').append(exponent);
    }

    final void layout(FormulaLayout layout) {
        Budget.spend(10);
        if (layout instanceof Chain chain) {
            chain(chain);
        } else if (layout instanceof Connected group) {
            group(group);
        } else if (layout instanceof Block block) {
            block(block);
        } else if (layout instanceof FormulaLayout.Constant constant) {
            out.append(truth(constant.value()));
        }
    }

    void group(Connected group) {
        for (int i = 0; i < group.parts().size(); i++) {
            out.append(i == 0 ? "" : connective(group.conjunction()));
            part(group.parts().get(i));
        }
    }

    /** A part of a conjunction or disjunction. */
    void part(FormulaLayout part) {
        boolean bracket = part instanceof Connected || part instanceof Block;
        out.append(bracket ? "(" : "");
        layout(part);
        out.append(bracket ? ")" : "");
    }

    /** {@code And(a, b)} and {@code Or(a, b)}. */
    final void call(Connected group) {
        out.append(group.conjunction() ? "And(" : "Or(");
        for (int i = 0; i < group.parts().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            layout(group.parts().get(i));
        }
        out.append(')');
    }

    void chain(Chain chain) {
        side(chain.sides().get(0));
        for (int i = 0; i < chain.relations().size(); i++) {
            out.append(' ').append(relation(chain.relations().get(i))).append(' ');
            side(chain.sides().get(i + 1));
        }
    }

    final void side(FormulaLayout.Side side) {
        if (side instanceof FormulaLayout.Expanded expanded) {
            polynomial(expanded.polynomial());
        } else if (side instanceof FormulaLayout.Product product) {
            product(product);
        } else if (side instanceof FormulaLayout.Exact exact) {
            number(exact);
        } else if (side instanceof FormulaLayout.Spelt spelt) {
            out.append(spelt.text());
        } else if (side instanceof FormulaLayout.Squares squares) {
            square(squares.first(), squares.firstDivisor());
            out.append(squares.minus() ? " - " : " + ");
            square(squares.second(), squares.secondDivisor());
        }
    }

    private void square(Polynomial base, BigFraction divisor) {
        Runnable numerator = () -> product(
                new FormulaLayout.Product(divisor.getDenominator(), List.of(new Factorization.Factor(base, 2))));
        if (divisor.getNumerator().equals(BigInteger.ONE)) {
            numerator.run();
        } else {
            quotient(numerator, false, divisor.getNumerator());
        }
    }

    void quotient(Runnable numerator, boolean sum, BigInteger denominator) {
        out.append(sum ? "(" : "");
        numerator.run();
        out.append(sum ? ")/" : "/").append(denominator);
    }

    /** Only the syntaxes that arrange answers meet irrational numbers. */
    void number(FormulaLayout.Exact exact) {
        rational(exact.value().rational());
    }

    void rational(BigFraction value) {
        out.append(value.getNumerator());
        if (!value.getDenominator().equals(BigInteger.ONE)) {
            out.append('/').append(value.getDenominator());
        }
    }

    private void product(FormulaLayout.Product product) {
        boolean unit = product.unit().abs().equals(BigInteger.ONE);
        out.append(unit ? (product.unit().signum() < 0 ? "-" : "") : product.unit() + times());
        String before = "";
        for (Factorization.Factor factor : product.factors()) {
            boolean bracket = factor.base().size() > 1;
            out.append(before).append(bracket ? "(" : "");
            polynomial(factor.base());
            out.append(bracket ? ")" : "");
            if (factor.multiplicity() > 1) {
                exponent(factor.multiplicity());
            }
            before = times();
        }
    }

    final void polynomial(Polynomial p) {
        terms(p, order(p));
    }

    /** A polynomial whose roots in x are meant: by falling powers of x, and negated if the first term is negative. */
    final void polynomialIn(Polynomial p, Variable x) {
        List<Integer> terms = order(p);
        terms.sort(Ordering.comparingInt(term -> -p.exponent(term, p.indexOf(x))));
        terms(p.coefficient(terms.get(0)).signum() < 0 ? p.negate() : p, terms);
    }

    private void terms(Polynomial p, List<Integer> order) {
        if (p.isZero()) {
            out.append('0');
        }
        boolean first = true;
        List<Variable> variables = p.variables();
        for (int term : order) {
            BigInteger coefficient = p.coefficient(term);
            Budget.spend(10L + variables.size() + coefficient.bitLength());
            out.append(coefficient.signum() < 0 ? (first ? "-" : " - ") : first ? "" : " + ");
            first = false;
            int start = out.length();
            out.append(coefficient.abs().equals(BigInteger.ONE) ? "" : coefficient.abs());
            for (int i = 0; i < variables.size(); i++) {
                int exponent = p.exponent(term, i);
                if (exponent > 0) {
                    out.append(out.length() > start ? times() : "");
                    variable(variables.get(i));
                }
                if (exponent > 1) {
                    exponent(exponent);
                }
            }
            out.append(out.length() > start ? "" : "1");
        }
    }

    /** By falling degree, but with a positive term first if there is one. */
    private static List<Integer> order(Polynomial p) {
        int[] degrees = new int[p.size()];
        List<Integer> terms = new ArrayList<>();
        for (int term = 0; term < degrees.length; term++) {
            Budget.spend(5L + p.variables().size());
            for (int i = 0; i < p.variables().size(); i++) {
                degrees[term] += p.exponent(term, i);
            }
            terms.add(term);
        }
        terms.sort((a, b) -> degrees[b] - degrees[a]);
        for (int i = 0; i < terms.size(); i++) {
            if (p.coefficient(terms.get(i)).signum() > 0) {
                terms.add(0, terms.remove(/* index */ i));
                break;
            }
        }
        return terms;
    }
}
