package org.realqe.rootcount.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;

/** Characteristic polynomials without division (Berkowitz, 1984), and what they say of a symmetric matrix. */
public final class CharacteristicPolynomial {
    private CharacteristicPolynomial() {}

    /** The coefficients of det(X - matrix), by ascending power. */
    public static List<Polynomial> of(Polynomial[][] matrix) {
        List<Polynomial> descending = new ArrayList<>(List.of(Polynomial.ONE));
        for (int k = 0; k < matrix.length; k++) {
            List<Polynomial> toeplitz = new ArrayList<>(List.of(Polynomial.ONE, matrix[k][k].negate()));
            List<Polynomial> column = new ArrayList<>();
            for (int i = 0; i < k; i++) {
                column.add(matrix[i][k]);
            }
            for (int power = 0; power < k; power++) {
                toeplitz.add(dot(matrix[k], column).negate());
                List<Polynomial> next = new ArrayList<>();
                for (int i = 0; i < k && power + 1 < k; i++) {
                    next.add(dot(matrix[i], column));
                }
                column = next;
            }
            List<Polynomial> product = new ArrayList<>();
            for (int i = 0; i <= k + 1; i++) {
                List<Polynomial> parts = new ArrayList<>();
                for (int j = 0; j <= Math.min(i, k); j++) {
                    parts.add(toeplitz.get(i - j).multiply(descending.get(j)));
                }
                product.add(Polynomial.sum(parts));
            }
            descending = product;
        }
        Collections.reverse(descending);
        return descending;
    }

    /**
     * The positive roots less the negative ones, from the signs of the coefficients by ascending power. Descartes' rule
     * is exact because all roots are real.
     */
    public static int signature(int[] signs) {
        int signature = 0;
        int last = -1;
        for (int power = 0; power < signs.length; power++) {
            if (signs[power] != 0) {
                // Across an even gap chi(X) and chi(-X) both change sign or both keep it.
                if (last >= 0 && (power - last) % 2 == 1) {
                    signature -= signs[power] * signs[last];
                }
                last = power;
            }
        }
        return signature;
    }

    private static Polynomial dot(Polynomial[] row, List<Polynomial> column) {
        List<Polynomial> parts = new ArrayList<>();
        for (int i = 0; i < column.size(); i++) {
            parts.add(row[i].multiply(column.get(i)));
        }
        return Polynomial.sum(parts);
    }
}
