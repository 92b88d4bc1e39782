package org.realqe.algebra.internal.factor;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.gcd.SparseInterpolation;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.Variables;

/**
 * Images of a factor of the one input, scaled to have the input's leading coefficient, by Hensel lifting in one variable
 * at a time (after Monagan and Tuncer).
 */
final class FactorImages implements SparseInterpolation.Images {
    private final Residues atAnchor;

    FactorImages(Polynomial atAnchor) {
        this.atAnchor = new Residues(atAnchor, Variables.of(atAnchor));
    }

    @Override
    public long @Nullable [] start(FieldPolynomials ring, long[][] inputs) {
        long[] factor = atAnchor.collect(ring.field, atAnchor.coefficients(ring.field), 0);
        return factor.length <= atAnchor.degrees[0] || inputs[0].length == 0
                ? null
                : ring.scale(ring.monic(factor), inputs[0][inputs[0].length - 1]);
    }

    /** Solves {@code f = g * h} in powers of {@code y - anchor}, with h monic. A true g ends where f does. */
    @Override
    public long @Nullable [][] extend(FieldPolynomials ring, long[][][] inputs, int y, long anchor, long[] known) {
        PrimeField field = ring.field;
        long[][] f = inputs[0];
        int n = f[0].length - 1;
        int degree = known.length - 1;
        ring.shift(f, anchor);
        if (known[degree] == 0 || known[degree] != f[0][n]) {
            return null;
        }
        long[] monic = ring.monic(known);
        long scale = field.inverse(known[degree]);
        long[][] division = ring.divide(f[0], known);
        long[] inverse = ring.inverse(division[0], monic);
        if (division[1].length > 0 || inverse.length == 0) {
            return null;
        }
        long[][] g = new long[f.length + 1][];
        long[][] negatedH = new long[f.length + 1][];
        g[0] = known;
        negatedH[0] = ring.scale(division[0], field.negate(field.one));
        for (int k = 1; k <= f.length; k++) {
            long[] error = k < f.length ? f[k] : new long[n + 1];
            long lead = error[n];
            for (int i = 1; i < k; i++) {
                ring.addProduct(error, g[i], negatedH[k - i]);
            }
            field.addMultiple(error, degree, lead, negatedH[0], negatedH[0].length);
            long[] reduced = ring.remainder(FieldPolynomials.trim(error), monic);
            long[] correction = ring.remainder(ring.multiply(reduced, inverse), monic);
            ring.addProduct(error, correction, negatedH[0]);
            negatedH[k] = ring.scale(ring.divide(FieldPolynomials.trim(error), monic)[0], field.negate(scale));
            g[k] = Arrays.copyOf(correction, degree + 1);
            g[k][degree] = lead;
            g[k] = FieldPolynomials.trim(g[k]);
        }
        if (g[f.length].length > 0) {
            return null;
        }
        long[][] rows = new long[f.length][];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = Arrays.copyOf(g[k], degree + 1);
        }
        ring.shift(rows, field.negate(anchor));
        return rows;
    }
}
