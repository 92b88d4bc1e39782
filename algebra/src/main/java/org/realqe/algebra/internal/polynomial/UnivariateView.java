package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** A polynomial seen as one in a chosen variable, with coefficients in the others. */
public final class UnivariateView {
    private UnivariateView() {}

    /** The coefficients, from the constant one up. */
    public static Polynomial[] of(Polynomial p, Variable v) {
        int index = p.indexOf(v);
        if (index < 0) {
            return new Polynomial[] {p};
        }
        PackedTerms terms = p.terms;
        ExponentLayout layout = terms.layout;
        int[] counts = new int[p.degrees[index] + 1];
        Budget.spend(counts.length + (long) terms.size * layout.words);
        for (int t = 0; t < terms.size; t++) {
            counts[layout.get(terms.monomials, t, index)]++;
        }
        PackedTerms[] slices = new PackedTerms[counts.length];
        for (int t = 0; t < terms.size; t++) {
            int power = layout.get(terms.monomials, t, index);
            if (slices[power] == null) {
                slices[power] = new PackedTerms(layout, counts[power]);
            }
            slices[power].copy(terms.monomials, t, terms, t);
            layout.raise(slices[power].monomials, slices[power].size - 1, index, -power);
        }
        Polynomial[] coefficients = new Polynomial[counts.length];
        for (int power = 0; power < counts.length; power++) {
            coefficients[power] = counts[power] == 0 ? Polynomial.ZERO : Frame.polynomial(p.variables, slices[power]);
        }
        return coefficients;
    }

    /** The terms whose degree in v is between {@code low} and {@code high}, divided by {@code v^low}. */
    public static Polynomial between(Polynomial p, Variable v, int low, int high) {
        int index = p.indexOf(v);
        if (index < 0) {
            return low == 0 && high >= 0 ? p : Polynomial.ZERO;
        }
        PackedTerms terms = p.terms;
        PackedTerms kept = new PackedTerms(terms.layout, Math.min(terms.size, 8));
        Budget.spend(2 + terms.size / 2);
        for (int t = 0; t < terms.size; t++) {
            int power = terms.layout.get(terms.monomials, t, index);
            if (power >= low && power <= high) {
                kept.copy(terms.monomials, t, terms, t);
                terms.layout.raise(kept.monomials, kept.size - 1, index, -low);
            }
        }
        return Frame.polynomial(p.variables, kept);
    }

    /** The sum of {@code coefficients[i] * v^i}. */
    public static Polynomial join(Variable v, List<Polynomial> coefficients) {
        Variable[] variables = {v};
        long maxDegree = 0;
        long size = 0;
        for (int power = 0; power < coefficients.size(); power++) {
            Polynomial c = coefficients.get(power);
            variables = Variables.union(variables, c.variables);
            maxDegree = Math.max(maxDegree, Math.max(c.maxDegree(), (long) power + c.degree(v)));
            size += c.size();
        }
        Frame frame = new Frame(variables, maxDegree);
        int index = Arrays.binarySearch(variables, v);
        Budget.spend(frame.layout.length(size) + 4L * coefficients.size());
        PackedTerms joined = new PackedTerms(frame.layout, (int) size);
        for (int power = coefficients.size() - 1; power >= 0; power--) {
            PackedTerms terms = frame.pack(coefficients.get(power));
            for (int t = 0; t < terms.size; t++) {
                joined.copy(terms.monomials, t, terms, t);
                frame.layout.raise(joined.monomials, joined.size - 1, index, power);
            }
        }
        return frame.polynomial(joined.sorted());
    }

    /** The number of terms of highest degree in the variable with this index. */
    public static int leadingTerms(Polynomial p, int index) {
        Budget.spend(1 + p.size() / 6);
        int count = 0;
        for (int t = 0; t < p.size(); t++) {
            count += p.exponent(t, index) == p.degrees[index] ? 1 : 0;
        }
        return count;
    }

    /** The gcd of the variable's exponents; zero if it does not occur. */
    public static int stride(Polynomial p, Variable v) {
        int index = p.indexOf(v);
        long stride = 0;
        for (int t = p.size() - 1; t >= 0 && index >= 0 && stride != 1; t--) {
            stride = Integers.gcd(stride, p.exponent(t, index));
        }
        return (int) stride;
    }

    /** Multiplies the variable's exponents by {@code times / over}, which must keep them whole. */
    public static Polynomial stretch(Polynomial p, Variable v, int times, int over) {
        int index = p.indexOf(v);
        if (index < 0 || times == over) {
            return p;
        }
        Frame frame = new Frame(p.variables, Math.max(p.maxDegree(), (long) p.degrees[index] * times / over));
        PackedTerms packed = frame.pack(p);
        long[] monomials = packed.monomials.clone();
        for (int t = 0; t < p.size(); t++) {
            long power = p.exponent(t, index);
            frame.layout.raise(monomials, t, index, power * times / over - power);
        }
        return frame.polynomial(new PackedTerms(frame.layout, monomials, packed));
    }

    static Polynomial derivative(Polynomial p, Variable v) {
        int index = p.indexOf(v);
        if (index < 0) {
            return Polynomial.ZERO;
        }
        PackedTerms terms = p.terms;
        PackedTerms derivative = new PackedTerms(terms.layout, terms.size);
        Budget.spend(2 + terms.size);
        for (int t = 0; t < terms.size; t++) {
            int power = terms.layout.get(terms.monomials, t, index);
            if (power == 0) {
                continue;
            }
            if (terms.small[t] != PackedTerms.BIG && Math.abs(terms.small[t]) < 1L << 38) {
                derivative.add(terms.monomials, t, terms.small[t] * power);
            } else {
                derivative.add(terms.monomials, t, Integers.multiply(terms.coefficient(t), BigInteger.valueOf(power)));
            }
            terms.layout.raise(derivative.monomials, derivative.size - 1, index, -1);
        }
        return Frame.polynomial(p.variables, derivative);
    }

    /** The sum of {@code coefficients[i] * x^i}. */
    public static Polynomial ofIntegers(BigInteger[] coefficients, Variable x) {
        PackedTerms terms = new PackedTerms(ExponentLayout.of(1, coefficients.length), coefficients.length);
        long[] monomial = {0};
        for (int i = coefficients.length - 1; i >= 0; i--) {
            monomial[0] = i;
            terms.add(monomial, 0, coefficients[i]);
        }
        return Frame.polynomial(new Variable[] {x}, terms);
    }

    /** On coefficients from the constant one up; the result has no leading zeros. */
    public static Polynomial[] pseudoRemainder(Polynomial[] p, Polynomial[] divisor) {
        int degree = divisor.length - 1;
        Polynomial lead = divisor[degree];
        Polynomial[] rest = p.clone();
        Polynomial owed = Polynomial.ONE;
        for (int top = p.length - 1; top >= degree && degree > 0; top--) {
            int low = top - degree;
            rest[low] = rest[low].multiply(owed);
            Budget.spend(degree);
            for (int i = 0; i < degree; i++) {
                rest[low + i] = rest[low + i].multiply(lead).subtract(rest[top].multiply(divisor[i]));
            }
            owed = low > 0 ? owed.multiply(lead) : owed;
        }
        int length = Math.min(degree, rest.length);
        while (length > 0 && rest[length - 1].isZero()) {
            length--;
        }
        return Arrays.copyOf(rest, length);
    }
}
