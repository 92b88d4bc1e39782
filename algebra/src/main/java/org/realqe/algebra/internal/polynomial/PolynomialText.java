package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/** The plain text of a polynomial, such as {@code 3*x^2*y - x + 1}. Users' input is read elsewhere. */
final class PolynomialText {
    private final String text;
    private int at;

    private PolynomialText(String text) {
        this.text = text;
    }

    static String write(Polynomial p) {
        StringBuilder out = new StringBuilder();
        for (int t = 0; t < p.size(); t++) {
            BigInteger c = p.coefficient(t);
            Budget.spend(10 + p.variables.length / 2 + c.bitLength() / 4);
            out.append(c.signum() < 0 ? (t == 0 ? "-" : " - ") : (t == 0 ? "" : " + "));
            int start = out.length();
            if (!c.abs().equals(BigInteger.ONE) || p.terms.layout.totalDegree(p.terms.monomials, t) == 0) {
                out.append(c.abs());
            }
            for (int v = 0; v < p.variables.length; v++) {
                int power = p.exponent(t, v);
                if (power > 0) {
                    out.append(out.length() > start ? "*" : "").append(p.variables[v].name());
                    out.append(power > 1 ? "^" + power : "");
                }
            }
        }
        return p.isZero() ? "0" : out.toString();
    }

    static Polynomial read(String text) {
        PolynomialText reader = new PolynomialText(text);
        Polynomial p = reader.sum();
        if (reader.at < text.length()) {
            throw reader.unexpected();
        }
        return p;
    }

    private Polynomial sum() {
        List<Polynomial> parts = new ArrayList<>(List.of(product()));
        while (true) {
            if (accept('+')) {
                parts.add(product());
            } else if (accept('-')) {
                parts.add(product().negate());
            } else {
                return Polynomial.sum(parts);
            }
        }
    }

    private Polynomial product() {
        Polynomial product = power();
        while (accept('*')) {
            product = product.multiply(power());
        }
        return product;
    }

    private Polynomial power() {
        if (accept('-')) {
            return power().negate();
        }
        Polynomial base;
        if (accept('(')) {
            base = sum();
            if (!accept(')')) {
                throw unexpected();
            }
        } else {
            String word = word();
            base = Character.isDigit(word.charAt(0))
                    ? Polynomial.of(new BigInteger(word))
                    : Polynomial.of(Variable.of(word));
        }
        return accept('^') ? base.pow(Integer.parseInt(word())) : base;
    }

    private String word() {
        skipSpace();
        int start = at;
        while (at < text.length() && "+-*/^() \t\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        if (at == start) {
            throw unexpected();
        }
        return text.substring(start, at);
    }

    private boolean accept(char symbol) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == symbol;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private IllegalArgumentException unexpected() {
        return new IllegalArgumentException("not a polynomial at offset " + at + ": " + text);
    }
}
