package org.realqe.rootcount.internal;

/** What its characteristic polynomial says of a symmetric matrix. */
public final class CharacteristicPolynomial {
    private CharacteristicPolynomial() {}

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
}
