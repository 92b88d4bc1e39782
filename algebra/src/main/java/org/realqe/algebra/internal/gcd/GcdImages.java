package org.realqe.algebra.internal.gcd;

import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;

/** Images of the gcd of the first two inputs, scaled to have the third input as its leading coefficient. */
final class GcdImages implements SparseInterpolation.Images {
    private final int[] degrees;

    /** The target's degree in x, and bounds for those in the other variables. */
    GcdImages(int[] degrees) {
        this.degrees = degrees;
    }

    @Override
    public long @Nullable [] start(FieldPolynomials ring, long[][] inputs) {
        long[] gcd = ring.gcd(inputs[0], inputs[1]);
        return gcd.length == degrees[0] + 1 && inputs[2].length == 1 ? ring.scale(gcd, inputs[2][0]) : null;
    }

    /** Newton's interpolation at {@code anchor + k}, where divided differences are plain differences over k!. */
    @Override
    public long @Nullable [][] extend(FieldPolynomials ring, long[][][] inputs, int y, long anchor, long[] known) {
        PrimeField field = ring.field;
        long[][] rows = new long[degrees[y] + 1][];
        rows[0] = known;
        long[] factorials = new long[rows.length];
        factorials[0] = field.one;
        for (int k = 1; k < rows.length; k++) {
            long[] powers = field.powers(field.add(anchor, field.of(k)), Math.max(inputs[0].length, inputs[1].length));
            long[][] lines = new long[inputs.length][];
            for (int i = 0; i < inputs.length; i++) {
                long[] line = new long[inputs[i][0].length];
                Budget.spend(2 + (long) inputs[i].length * (line.length + 2) / 7);
                for (int row = 0; row < inputs[i].length; row++) {
                    field.addMultiple(line, 0, powers[row], inputs[i][row], line.length);
                }
                lines[i] = FieldPolynomials.trim(line);
            }
            long[] image = start(ring, lines);
            if (image == null) {
                return null;
            }
            rows[k] = image;
            factorials[k] = field.multiply(factorials[k - 1], field.of(k));
        }
        field.invertAll(factorials);
        for (int i = 1; i < rows.length; i++) {
            Budget.spend(1 + (long) (rows.length - i) * known.length / 4);
            for (int k = rows.length - 1; k >= i; k--) {
                for (int power = 0; power < known.length; power++) {
                    rows[k][power] = field.subtract(rows[k][power], rows[k - 1][power]);
                }
            }
        }
        for (int k = 0; k < rows.length; k++) {
            for (int power = 0; power < known.length; power++) {
                rows[k][power] = field.multiply(rows[k][power], factorials[k]);
            }
        }
        for (int i = rows.length - 2; i >= 0; i--) {
            long node = field.negate(field.add(anchor, field.of(i)));
            for (int k = i; k < rows.length - 1; k++) {
                field.addMultiple(rows[k], 0, node, rows[k + 1], known.length);
            }
        }
        return rows;
    }
}
