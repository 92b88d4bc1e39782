package org.realqe.algebra.internal.resultant;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.UnivariateView;

/** Ducos's algorithm (2000), on polynomials given by their coefficients from the constant one up. Zero has none. */
final class SubresultantChain {
    private SubresultantChain() {}

    /** The subresultants of index 0 to {@code deg q - 1}, where {@code deg p >= deg q >= 1}. */
    static Polynomial[][] of(Polynomial[] p, Polynomial[] q) {
        Polynomial[][] chain = new Polynomial[q.length - 1][0];
        Polynomial s = lead(q).pow(p.length - q.length);
        Polynomial[] a = q;
        Polynomial[] b = UnivariateView.pseudoRemainder(p, scale(q, Polynomial.of(-1), Polynomial.ONE));
        while (b.length > 0) {
            chain[a.length - 2] = b;
            Polynomial[] c = b;
            if (a.length - b.length > 1) {
                Polynomial factor = lead(b);
                for (int i = 2; i < a.length - b.length; i++) {
                    factor = factor.multiply(lead(b)).divideExact(s);
                }
                c = scale(b, factor, s);
                chain[b.length - 1] = c;
            }
            if (b.length == 1) {
                break;
            }
            b = next(a, b, c, s);
            a = c;
            s = lead(c);
        }
        return chain;
    }

    /** S(e-1), from a multiple {@code a} of S(d), {@code b} = S(d-1) of degree e, {@code c} = S(e), and lc(S(d)). */
    private static Polynomial[] next(Polynomial[] a, Polynomial[] b, Polynomial[] c, Polynomial s) {
        int d = a.length - 1;
        int e = b.length - 1;
        // h is lc(c) * x^j reduced modulo b, and sum is lc(c) times the reductum of a, reduced likewise.
        Polynomial[] h = new Polynomial[e];
        Polynomial[] sum = new Polynomial[e];
        for (int i = 0; i < e; i++) {
            h[i] = c[i].negate();
            sum[i] = a[i].multiply(c[e]).add(a[e].multiply(h[i]));
        }
        for (int j = e + 1; j < d; j++) {
            Polynomial top = h[e - 1];
            Budget.spend(e);
            for (int i = e - 1; i >= 0; i--) {
                h[i] = (i == 0 ? Polynomial.ZERO : h[i - 1])
                        .subtract(top.multiply(b[i]).divideExact(b[e]));
                sum[i] = sum[i].add(a[j].multiply(h[i]));
            }
        }
        Polynomial divisor = (d - e) % 2 == 1 ? s : s.negate();
        Polynomial[] next = new Polynomial[e];
        int length = 0;
        for (int i = 0; i < e; i++) {
            Polynomial reduced = sum[i].divideExact(a[d]).add(i == 0 ? Polynomial.ZERO : h[i - 1]);
            next[i] = reduced.multiply(b[e]).subtract(h[e - 1].multiply(b[i])).divideExact(divisor);
            length = next[i].isZero() ? length : i + 1;
        }
        return Arrays.copyOf(next, length);
    }

    private static Polynomial lead(Polynomial[] p) {
        return p[p.length - 1];
    }

    private static Polynomial[] scale(Polynomial[] p, Polynomial times, Polynomial over) {
        Polynomial[] scaled = new Polynomial[p.length];
        for (int i = 0; i < p.length; i++) {
            scaled[i] = p[i].multiply(times).divideExact(over);
        }
        return scaled;
    }
}
