package org.realqe.algebra.internal;

import java.util.List;

/** Products: in an array indexed by exponents where that is dense enough, and through a hash table otherwise. */
final class Multiplication {
    private static final long MAX_DENSE_WORDS = 1 << 23;

    private Multiplication() {}

    static Polynomial of(Polynomial p, Polynomial q) {
        if (p.size() > q.size()) {
            return of(q, p);
        }
        if (p.isZero() || q.isOne()) {
            return p;
        }
        if (p.isConstant()) {
            return p.isOne() ? q : scale(q, p.terms);
        }
        Variable[] variables = Frame.union(p.variables, q.variables);
        int[] degrees = new int[variables.length];
        int[] pPlaces = Frame.places(p.variables, variables);
        int[] qPlaces = Frame.places(q.variables, variables);
        for (int v = 0; v < pPlaces.length; v++) {
            degrees[pPlaces[v]] = p.degrees[v];
        }
        for (int v = 0; v < qPlaces.length; v++) {
            degrees[qPlaces[v]] += q.degrees[v];
        }
        int maxDegree = 0;
        for (int degree : degrees) {
            maxDegree = Math.max(maxDegree, degree);
        }
        Frame frame = new Frame(variables, maxDegree);
        Budget.spend(8 + variables.length);
        Terms product = multiply(frame.pack(p), frame.pack(q), degrees);
        product.trim();
        return new Polynomial(variables, degrees, product);
    }

    /** The product with the one coefficient of {@code factor}. */
    static Polynomial scale(Polynomial p, Terms factor) {
        Terms terms = p.terms;
        Terms scaled = new Terms(terms.layout, terms.size);
        Budget.spend(3 + terms.size / 2);
        for (int t = 0; t < terms.size; t++) {
            scaled.addProduct(terms.monomials, t, terms, t, factor, 0);
        }
        return new Polynomial(p.variables, p.degrees, scaled);
    }

    static Polynomial product(List<Polynomial> factors, int from, int to) {
        if (to - from <= 1) {
            return to == from ? Polynomial.ONE : factors.get(from);
        }
        int middle = (from + to) >>> 1;
        return of(product(factors, from, middle), product(factors, middle, to));
    }

    /** Squares where terms stay few; in several variables, multiplying by the base again and again is cheaper. */
    static Polynomial power(Polynomial p, int exponent) {
        if (exponent < 0) {
            throw new IllegalArgumentException("negative exponent");
        }
        if (exponent <= 1) {
            return exponent == 0 ? Polynomial.ONE : p;
        }
        Layout.checkDegree((long) p.maxDegree() * exponent);
        Integers.checkBits((long) (p.bitLength() - 1) * exponent);
        if (p.size() <= 1 || (p.variables.length == 1 && p.size() > 8)) {
            Polynomial half = power(p, exponent / 2);
            return exponent % 2 == 0 ? of(half, half) : of(of(half, half), p);
        }
        Polynomial power = p;
        for (int i = 1; i < exponent; i++) {
            power = of(power, p);
        }
        return power;
    }

    private static Terms multiply(Terms a, Terms b, int[] degrees) {
        if (a.size == 1) {
            return row(a, 0, b);
        }
        if (a.size == 2) {
            return Addition.merge(row(a, 0, b), row(a, 1, b), false);
        }
        Accumulator sums = Accumulator.of(a, b);
        long limit = Math.min(MAX_DENSE_WORDS / sums.slotWords(), 12L * a.size * b.size / sums.slotWords());
        long box = 1;
        for (int v = 0; v < degrees.length && box <= limit; v++) {
            box *= degrees[v] + 1;
        }
        return box <= limit ? dense(a, b, sums, degrees, (int) box) : sparse(a, b, sums);
    }

    private static Terms row(Terms a, int i, Terms b) {
        int words = a.layout.words;
        Terms row = new Terms(a.layout, b.size);
        long[] monomial = new long[words];
        Budget.spend(2 + (long) b.size * (words + 1) / 3);
        for (int j = 0; j < b.size; j++) {
            for (int w = 0; w < words; w++) {
                monomial[w] = a.monomials[i * words + w] + b.monomials[j * words + w];
            }
            row.addProduct(monomial, 0, a, i, b, j);
        }
        return row;
    }

    private static Terms dense(Terms a, Terms b, Accumulator sums, int[] degrees, int box) {
        Budget.spend((long) box * sums.slotWords() / 4 + (long) (a.size + b.size) * degrees.length / 4);
        sums.reserve(box);
        int[] aSlots = slots(a, degrees);
        int[] bSlots = slots(b, degrees);
        for (int i = 0; i < a.size; i++) {
            sums.addRow(i, aSlots[i], bSlots);
        }
        Layout layout = a.layout;
        Terms product = new Terms(layout, Math.min(box, 2 * (a.size + b.size)));
        long[] monomial = layout.allocate(1);
        int[] digits = degrees.clone();
        for (int v = 0; v < digits.length; v++) {
            layout.raise(monomial, 0, v, digits[v]);
        }
        int last = digits.length - 1;
        for (int base = box - degrees[last] - 1; base >= 0; base -= degrees[last] + 1) {
            for (int e = degrees[last]; e >= 0; e--) {
                if (!sums.isEmpty(base + e)) {
                    layout.raise(monomial, 0, last, (long) e - digits[last]);
                    digits[last] = e;
                    sums.emit(base + e, product, monomial, 0);
                }
            }
            for (int v = last - 1; v >= 0; v--) {
                int step = digits[v] > 0 ? -1 : degrees[v];
                digits[v] += step;
                layout.raise(monomial, 0, v, step);
                if (step < 0) {
                    break;
                }
            }
        }
        Budget.spend(product.size);
        return product;
    }

    private static int[] slots(Terms terms, int[] degrees) {
        int[] slots = new int[terms.size];
        for (int v = 0; v < degrees.length; v++) {
            for (int t = 0; t < terms.size; t++) {
                slots[t] = slots[t] * (degrees[v] + 1) + terms.layout.get(terms.monomials, t, v);
            }
        }
        return slots;
    }

    private static Terms sparse(Terms a, Terms b, Accumulator sums) {
        int expected = (int) Math.min((long) a.size * b.size, 4L * b.size + 64);
        MonomialTable table = new MonomialTable(a.layout, expected);
        sums.reserve(expected);
        int[] slots = new int[b.size];
        for (int i = 0; i < a.size; i++) {
            Budget.spend((long) b.size * (a.layout.words + (table.size > 1 << 16 ? 3 : 1)) / 2);
            for (int j = 0; j < b.size; j++) {
                slots[j] = table.product(a.monomials, i, b.monomials, j);
            }
            sums.reserve(table.size);
            sums.addRow(i, 0, slots);
        }
        Terms product = new Terms(a.layout, table.size);
        for (int slot : MonomialSort.descending(a.layout, table.monomials, table.size)) {
            sums.emit(slot, product, table.monomials, slot);
        }
        return product;
    }
}
