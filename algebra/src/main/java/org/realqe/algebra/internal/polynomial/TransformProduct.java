package org.realqe.algebra.internal.polynomial;

import java.math.BigInteger;
import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.NumberTransform;
import org.realqe.algebra.internal.modular.PrimeField;

/**
 * A dense product with long coefficients as one convolution (Kronecker's substitution). Each coefficient is cut into
 * digits, and has a stretch of the array to itself that is long enough for a product.
 */
final class TransformProduct {
    private static final int MAX_LENGTH = 1 << 22;
    /** Both are one more than a multiple of 2^24. Their product is above 2^123. */
    private static final long FIRST_PRIME = (1L << 62) - (6L << 24) + 1;

    private static final long SECOND_PRIME = (1L << 62) - (7L << 24) + 1;

    private final PackedTerms a;
    private final PackedTerms b;
    private final long box;
    private final int digitBits;
    private final int stretch;

    /** The product's exponents lie in a box of this size. The shorter operand comes first. */
    TransformProduct(PackedTerms a, PackedTerms b, long box) {
        this.a = a;
        this.b = b;
        this.box = box;
        int aBits = a.bitLength();
        int bBits = b.bitLength();
        // Digits have at least 32 bits, so a sum has no more summands than this; it is kept below 2^122.
        long summands = a.size * (Math.min(aBits, bBits) / 32 + 1L);
        this.digitBits = Math.min(56, (58 + Long.numberOfLeadingZeros(summands)) / 2);
        this.stretch = (aBits - 1) / digitBits + (bBits - 1) / digitBits + 1;
    }

    private int length() {
        return Math.max(2, Integer.highestOneBit((int) (box * stretch) - 1) * 2);
    }

    /** The cost of the product; infinite if the array would be too long. */
    double steps() {
        return box * stretch > MAX_LENGTH
                ? Double.POSITIVE_INFINITY
                : 1000 + length() * (4 + 0.75 * Integer.numberOfTrailingZeros(length()));
    }

    /** The product, from the place of each term in the box of these degrees. */
    PackedTerms compute(int[] aPlaces, int[] bPlaces, int[] degrees) {
        long[] x = digits(a, aPlaces);
        long[] y = digits(b, bPlaces);
        PrimeField second = new PrimeField(SECOND_PRIME);
        long[] low = new NumberTransform(new PrimeField(FIRST_PRIME), length()).convolve(x, y);
        long[] high = new NumberTransform(second, length()).convolve(x, y);
        long inverse = second.of(second.inverse(second.of(FIRST_PRIME)));
        PackedTerms product = new PackedTerms(a.layout, (int) box);
        long[] monomial = a.layout.allocate(1);
        for (int place = (int) box - 1; place >= 0; place--) {
            Budget.spend(5 + 3L * stretch);
            for (int k = place * stretch; k < (place + 1) * stretch; k++) {
                high[k] = second.balanced(second.multiply(high[k] - low[k], inverse));
            }
            Arrays.fill(monomial, 0);
            for (int v = degrees.length - 1, rest = place; v >= 0; rest /= degrees[v] + 1, v--) {
                a.layout.raise(monomial, 0, v, rest % (degrees[v] + 1));
            }
            product.add(monomial, 0, number(low, high, place * stretch));
        }
        return product;
    }

    private long[] digits(PackedTerms terms, int[] places) {
        long[] digits = new long[(places[0] + 1) * stretch];
        for (int t = 0; t < terms.size; t++) {
            byte[] bytes = terms.coefficient(t).abs().toByteArray();
            Budget.spend(3 + bytes.length / 8);
            long sign = terms.signum(t);
            int at = places[t] * stretch;
            long held = 0;
            int bits = 0;
            for (int k = bytes.length - 1; k >= (bytes[0] == 0 ? 1 : 0); k--) {
                held |= (bytes[k] & 0xFFL) << bits;
                bits += 8;
                if (bits >= digitBits) {
                    digits[at++] = sign * (held & ((1L << digitBits) - 1));
                    held >>>= digitBits;
                    bits -= digitBits;
                }
            }
            if (held != 0) {
                digits[at] = sign * held;
            }
        }
        return digits;
    }

    /** The number whose digits, from the offset on, are {@code low + FIRST_PRIME * high}. */
    private BigInteger number(long[] low, long[] high, int offset) {
        byte[] bytes = new byte[(stretch + 3) * digitBits / 8];
        long[] carry = new long[2];
        int at = bytes.length;
        long held = 0;
        int bits = 0;
        for (int k = 0; k < stretch + 3; k++) {
            if (k < stretch) {
                ProductSums.multiplyAdd(carry, 0, low[offset + k], 1);
                ProductSums.multiplyAdd(carry, 0, high[offset + k], FIRST_PRIME);
            }
            held |= (carry[0] & ((1L << digitBits) - 1)) << bits;
            for (bits += digitBits; bits >= 8; bits -= 8) {
                bytes[--at] = (byte) held;
                held >>>= 8;
            }
            carry[0] = (carry[0] >>> digitBits) | (carry[1] << (64 - digitBits));
            carry[1] >>= digitBits;
        }
        return new BigInteger(bytes);
    }
}
