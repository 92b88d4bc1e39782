package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;

/** Sums and differences, by merging sorted terms. */
final class Addition {
    private Addition() {}

    static Polynomial of(Polynomial p, Polynomial q, boolean subtract) {
        if (q.isZero()) {
            return p;
        }
        if (p.isZero() && !subtract) {
            return q;
        }
        Frame frame = new Frame(Variables.union(p.variables, q.variables), Math.max(p.maxDegree(), q.maxDegree()));
        return frame.polynomial(merge(frame.pack(p), frame.pack(q), subtract));
    }

    /** Adds in a balanced tree, so that each term takes part in few merges. */
    static Polynomial sum(List<Polynomial> parts, int from, int to) {
        if (to - from <= 1) {
            return to == from ? Polynomial.ZERO : parts.get(from);
        }
        int middle = (from + to) >>> 1;
        return of(sum(parts, from, middle), sum(parts, middle, to), false);
    }

    static PackedTerms merge(PackedTerms a, PackedTerms b, boolean subtract) {
        ExponentLayout layout = a.layout;
        PackedTerms sum = new PackedTerms(layout, a.size + b.size);
        long steps = 4 + (long) (a.size + b.size) * (layout.words + 3) / 4;
        int i = 0;
        int j = 0;
        while (i < a.size || j < b.size) {
            int order = i == a.size ? -1 : j == b.size ? 1 : layout.compare(a.monomials, i, b.monomials, j);
            if (order > 0) {
                sum.copy(a.monomials, i, a, i);
                i++;
                continue;
            }
            long x = order == 0 ? a.small[i] : 0;
            long y = b.small[j];
            if (x != PackedTerms.BIG && y != PackedTerms.BIG) {
                sum.add(b.monomials, j, subtract ? x - y : x + y);
            } else {
                BigInteger left = order == 0 ? a.coefficient(i) : BigInteger.ZERO;
                BigInteger value = subtract ? left.subtract(b.coefficient(j)) : left.add(b.coefficient(j));
                steps += 3 + value.bitLength() / 256;
                sum.add(b.monomials, j, value);
            }
            i += order == 0 ? 1 : 0;
            j++;
        }
        Budget.spend(steps);
        return sum;
    }
}
