package org.realqe.algebra.internal.modular;

import org.realqe.algebra.internal.budget.Budget;

/** Cyclic convolutions modulo a prime, by the fast Fourier transform. */
public final class NumberTransform {
    private final PrimeField field;
    private final int length;
    /** From index h on, for each power of two h, the first h powers of a root of unity of order 2h. */
    private final long[] roots;

    /** The length is a power of two, at least 2, that divides the prime less one. */
    public NumberTransform(PrimeField field, int length) {
        this.field = field;
        this.length = length;
        long nonSquare = field.one;
        while (field.pow(nonSquare, field.prime / 2) == field.one) {
            nonSquare = field.add(nonSquare, field.one);
        }
        this.roots = new long[length];
        long[] powers = field.powers(field.pow(nonSquare, (field.prime - 1) / length), length / 2);
        System.arraycopy(powers, 0, roots, length / 2, length / 2);
        for (int i = length / 2 - 1; i > 0; i--) {
            roots[i] = roots[2 * i];
        }
    }

    /** The convolution of two arrays of integers of magnitude below the prime, as plain residues from zero up. */
    public long[] convolve(long[] a, long[] b) {
        long[] x = forward(a);
        long[] y = forward(b);
        long scale = field.of(field.inverse(field.of(length)));
        for (int i = 0; i < length; i++) {
            x[i] = field.multiply(field.multiply(x[i], y[i]), scale);
        }
        for (int half = 1; half < length; half *= 2) {
            Budget.spend(length / 8);
            for (int start = 0; start < length; start += 2 * half) {
                for (int j = 0; j < half; j++) {
                    long twisted = field.multiply(x[start + half + j], roots[half + j]);
                    x[start + half + j] = field.subtract(x[start + j], twisted);
                    x[start + j] = field.add(x[start + j], twisted);
                }
            }
        }
        // Transforming twice with the same root negates the indices.
        for (int i = 0; i < length; i++) {
            y[i] = x[-i & (length - 1)];
        }
        return y;
    }

    /** The values at the roots of unity, in bit-reversed order. */
    private long[] forward(long[] integers) {
        long[] x = new long[length];
        for (int i = 0; i < integers.length; i++) {
            x[i] = integers[i] + ((integers[i] >> 63) & field.prime);
        }
        for (int half = length / 2; half > 0; half /= 2) {
            Budget.spend(length / 8);
            for (int start = 0; start < length; start += 2 * half) {
                for (int j = 0; j < half; j++) {
                    long difference = x[start + j] - x[start + half + j];
                    x[start + j] = field.add(x[start + j], x[start + half + j]);
                    x[start + half + j] = field.multiply(difference, roots[half + j]);
                }
            }
        }
        return x;
    }
}
