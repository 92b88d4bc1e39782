package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** Exact division. The remainder is never formed: its monomials wait in a heap, their coefficients in running sums. */
final class Division {
    private static final PackedTerms ONE = Polynomial.ONE.terms;

    private final ExponentLayout layout;
    private final MonomialTable table;
    private final ProductSums sums;
    private int[] heap = new int[16];
    private int waiting;

    private Division(ExponentLayout layout, int expected) {
        this.layout = layout;
        this.table = new MonomialTable(layout, expected);
        this.sums = new ProductSums(expected);
    }

    /** The quotient over the integers, or null if there is none. */
    static @Nullable Polynomial quotient(Polynomial p, Polynomial d) {
        if (d.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (p.isZero() || d.isOne()) {
            return p;
        }
        if (d.isConstant()) {
            return byConstant(p, d.terms);
        }
        Budget.spend(4 + p.variables.length);
        if (Variables.union(p.variables, d.variables).length != p.variables.length || (p.size() == 1 && d.size() > 1)) {
            return null;
        }
        int[] room = p.degrees.clone();
        int[] places = Variables.places(d.variables, p.variables);
        for (int v = 0; v < places.length; v++) {
            room[places[v]] -= d.degrees[v];
            if (room[places[v]] < 0) {
                return null;
            }
        }
        Frame frame = new Frame(p.variables, p.maxDegree());
        long[] largest = frame.layout.allocate(1);
        for (int v = 0; v < room.length; v++) {
            frame.layout.raise(largest, 0, v, room[v]);
        }
        PackedTerms divisor = frame.pack(d.negate());
        PackedTerms lastTerm = new PackedTerms(frame.layout, 1);
        long[] smallest = frame.layout.allocate(1);
        if (!divides(frame.layout, divisor.monomials, divisor.size - 1, p.terms.monomials, p.size() - 1, smallest)
                || !append(lastTerm, smallest, 0, p.terms, p.size() - 1, divisor, divisor.size - 1)) {
            return null;
        }
        PackedTerms quotient = new Division(frame.layout, p.size()).divide(p.terms, divisor, largest, smallest);
        return quotient == null ? null : frame.polynomial(quotient);
    }

    private static @Nullable Polynomial byConstant(Polynomial p, PackedTerms divisor) {
        PackedTerms quotient = new PackedTerms(p.terms.layout, p.size());
        Budget.spend(3 + p.size());
        for (int t = 0; t < p.size(); t++) {
            if (!append(quotient, p.terms.monomials, t, p.terms, t, divisor, 0)) {
                return null;
            }
        }
        return new Polynomial(p.variables, p.degrees, quotient);
    }

    /** Appends the quotient of two coefficients, if it is an integer. */
    private static boolean append(
            PackedTerms out, long[] monomials, int index, PackedTerms a, int i, PackedTerms b, int j) {
        if (a.small[i] == PackedTerms.BIG || b.small[j] == PackedTerms.BIG) {
            return append(out, monomials, index, a.coefficient(i), b.coefficient(j));
        }
        long quotient = a.small[i] / b.small[j];
        out.add(monomials, index, quotient);
        return quotient * b.small[j] == a.small[i];
    }

    private static boolean append(PackedTerms out, long[] monomials, int index, BigInteger a, BigInteger b) {
        BigInteger[] division = Integers.divideAndRemainder(a, b);
        out.add(monomials, index, division[0]);
        return division[1].signum() == 0;
    }

    /** Whether monomial {@code i} of {@code a} divides monomial {@code j} of {@code b}; if so, leaves the quotient. */
    private static boolean divides(ExponentLayout layout, long[] a, int i, long[] b, int j, long[] quotient) {
        long borrows = 0;
        for (int w = 0; w < layout.words; w++) {
            quotient[w] = b[j * layout.words + w] - a[i * layout.words + w];
            borrows |= quotient[w];
        }
        return (borrows & layout.guard) == 0;
    }

    /** Every monomial of the quotient must divide {@code largest}, so no product overflows its fields. */
    private @Nullable PackedTerms divide(PackedTerms p, PackedTerms negated, long[] largest, long[] smallest) {
        long[] monomial = layout.allocate(1);
        long[] unused = layout.allocate(1);
        for (int t = 0; t < p.size; t++) {
            add(table.product(p.monomials, t, monomial, 0), t, p, t, ONE, 0);
        }
        Budget.spend(8 + 4L * p.size);
        PackedTerms quotient = new PackedTerms(layout, Math.max(4, p.size / negated.size));
        long lead = negated.small[0];
        while (waiting > 0) {
            int slot = pop();
            long small = sums.small(slot);
            BigInteger value = small == PackedTerms.BIG ? sums.take(slot) : BigInteger.valueOf(small);
            if (value.signum() == 0) {
                continue;
            }
            if (!divides(layout, negated.monomials, 0, table.monomials, slot, monomial)
                    || !divides(layout, monomial, 0, largest, 0, unused)
                    || layout.compare(monomial, 0, smallest, 0) < 0) {
                return null;
            }
            if (small != PackedTerms.BIG && lead != PackedTerms.BIG) {
                if (small % lead != 0) {
                    return null;
                }
                quotient.add(monomial, 0, -(small / lead));
            } else if (!append(quotient, monomial, 0, value.negate(), negated.coefficient(0))) {
                return null;
            }
            Budget.spend(6 + (long) negated.size * (layout.words + (table.size > 1 << 13 ? 2 : 0)));
            for (int j = 1; j < negated.size; j++) {
                int known = table.size;
                add(table.product(monomial, 0, negated.monomials, j), known, quotient, quotient.size - 1, negated, j);
            }
        }
        return quotient;
    }

    private void add(int slot, int known, PackedTerms a, int i, PackedTerms b, int j) {
        if (slot == known) {
            sums.reserve(slot + 1);
            push(slot);
        }
        sums.add(slot, a, i, b, j);
    }

    private void push(int slot) {
        if (waiting == heap.length) {
            heap = Arrays.copyOf(heap, 2 * waiting);
        }
        int at = waiting++;
        while (at > 0 && above(slot, heap[(at - 1) / 2])) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = slot;
    }

    private int pop() {
        int top = heap[0];
        int moved = heap[--waiting];
        int at = 0;
        for (int child = 1; child < waiting; child = 2 * at + 1) {
            if (child + 1 < waiting && above(heap[child + 1], heap[child])) {
                child++;
            }
            if (!above(heap[child], moved)) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = moved;
        return top;
    }

    private boolean above(int slot, int other) {
        return layout.compare(table.monomials, slot, table.monomials, other) > 0;
    }

    static Polynomial pseudoRemainder(Polynomial p, Polynomial divisor, Variable v) {
        if (divisor.isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (p.degree(v) < divisor.degree(v)) {
            return p;
        }
        Polynomial[] remainder = UnivariateView.pseudoRemainder(UnivariateView.of(p, v), UnivariateView.of(divisor, v));
        return UnivariateView.join(v, List.of(remainder));
    }

    static Polynomial monomialFactor(Polynomial p) {
        BigInteger content = p.leadingSign() < 0 ? p.content().negate() : p.content();
        long[] lowest = p.terms.layout.allocate(1);
        Budget.spend(4 + p.variables.length);
        for (int v = 0; v < p.variables.length; v++) {
            int least = p.degrees[v];
            for (int t = p.size() - 1; t >= 0 && least > 0; t--) {
                least = Math.min(least, p.exponent(t, v));
            }
            p.terms.layout.raise(lowest, 0, v, least);
        }
        PackedTerms term = new PackedTerms(p.terms.layout, 1);
        term.add(lowest, 0, content);
        return Frame.polynomial(p.variables, term);
    }
}
