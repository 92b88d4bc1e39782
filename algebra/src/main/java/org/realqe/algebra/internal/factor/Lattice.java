package org.realqe.algebra.internal.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** The reduction of Lenstra, Lenstra and Lovász, in integers throughout (de Weger; Cohen, Algorithm 2.6.7). */
final class Lattice {
    private final BigInteger[][] basis;
    /** The Gram determinant of the first i vectors. */
    private final BigInteger[] gram;
    /** The Gram-Schmidt coefficient of vector i on vector j, times {@code gram[j + 1]}. */
    private final BigInteger[][] lambda;

    private Lattice(List<BigInteger[]> vectors) {
        this.basis = vectors.toArray(new BigInteger[0][]);
        this.gram = new BigInteger[basis.length + 1];
        this.lambda = new BigInteger[basis.length][basis.length];
        gram[0] = BigInteger.ONE;
    }

    /**
     * Independent vectors whose integer span has every vector of the given lattice whose squared length is at most the
     * bound. The given vectors must be independent, and are overwritten.
     */
    static List<BigInteger[]> shortPart(List<BigInteger[]> vectors, BigInteger bound) {
        Lattice lattice = new Lattice(vectors);
        lattice.reduce();
        int kept = vectors.size();
        // A vector that involves the last one is no shorter than that one's part orthogonal to the others.
        while (kept > 0 && lattice.gram[kept].compareTo(bound.multiply(lattice.gram[kept - 1])) > 0) {
            kept--;
        }
        return Arrays.asList(lattice.basis).subList(0, kept);
    }

    private void reduce() {
        int known = 0;
        int k = 0;
        while (k < basis.length) {
            if (k == known) {
                orthogonalize(known++);
            }
            if (k > 0) {
                shorten(k, k - 1);
                BigInteger swapped = gram[k + 1].multiply(gram[k - 1]).add(lambda[k][k - 1].pow(2));
                if (swapped.shiftLeft(3).compareTo(gram[k].pow(2).multiply(BigInteger.valueOf(7))) < 0) {
                    swap(k--, swapped, known);
                    continue;
                }
            }
            for (int j = k - 2; j >= 0; j--) {
                shorten(k, j);
            }
            k++;
        }
    }

    private void charge(long products) {
        int bits = 0;
        for (int i = 0; i < gram.length && gram[i] != null; i++) {
            bits = Math.max(bits, gram[i].bitLength());
        }
        Budget.spend(products * Integers.productSteps(bits, bits));
    }

    private void orthogonalize(int k) {
        charge((long) (k + 1) * (basis[k].length / 2 + 2L * k));
        for (int j = 0; j <= k; j++) {
            BigInteger value = BigInteger.ZERO;
            for (int c = 0; c < basis[k].length; c++) {
                value = value.add(basis[k][c].multiply(basis[j][c]));
            }
            for (int i = 0; i < j; i++) {
                value = value.multiply(gram[i + 1])
                        .subtract(lambda[k][i].multiply(lambda[j][i]))
                        .divide(gram[i]);
            }
            lambda[k][j] = value;
        }
        gram[k + 1] = lambda[k][k];
    }

    private void shorten(int k, int j) {
        BigInteger twice = lambda[k][j].abs().shiftLeft(1);
        if (twice.compareTo(gram[j + 1]) <= 0) {
            Budget.spend(2);
            return;
        }
        Budget.spend(3L * (basis[k].length + j));
        BigInteger magnitude = twice.add(gram[j + 1]).divide(gram[j + 1].shiftLeft(1));
        BigInteger multiple = lambda[k][j].signum() < 0 ? magnitude.negate() : magnitude;
        for (int c = 0; c < basis[k].length; c++) {
            basis[k][c] = basis[k][c].subtract(multiple.multiply(basis[j][c]));
        }
        lambda[k][j] = lambda[k][j].subtract(multiple.multiply(gram[j + 1]));
        for (int i = 0; i < j; i++) {
            lambda[k][i] = lambda[k][i].subtract(multiple.multiply(lambda[j][i]));
        }
    }

    private void swap(int k, BigInteger swapped, int known) {
        charge(8L * (known - k));
        BigInteger[] vector = basis[k];
        basis[k] = basis[k - 1];
        basis[k - 1] = vector;
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = lambda[k][j];
            lambda[k][j] = lambda[k - 1][j];
            lambda[k - 1][j] = held;
        }
        BigInteger overlap = lambda[k][k - 1];
        BigInteger smaller = swapped.divide(gram[k]);
        for (int i = k + 1; i < known; i++) {
            BigInteger old = lambda[i][k];
            lambda[i][k] = gram[k + 1]
                    .multiply(lambda[i][k - 1])
                    .subtract(overlap.multiply(old))
                    .divide(gram[k]);
            lambda[i][k - 1] =
                    smaller.multiply(old).add(overlap.multiply(lambda[i][k])).divide(gram[k + 1]);
        }
        gram[k] = smaller;
    }
}
