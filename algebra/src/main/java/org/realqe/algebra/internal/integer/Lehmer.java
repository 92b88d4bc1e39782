package org.realqe.algebra.internal.integer;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;

/** Steps of Euclid's algorithm found on the leading words alone (Knuth, Algorithm 4.5.2 L), and applied in place. */
final class Lehmer {
    private static final long WORD = 0xFFFFFFFFL;
    private static final long MAX_COFACTOR = 1L << 30;

    private Lehmer() {}

    /** A later pair of the remainder sequence of {@code x > y > 0}: where it gets short, or needs a long division. */
    static BigInteger[] reduce(BigInteger x, BigInteger y) {
        int length = (x.bitLength() + 31) / 32;
        int[] u = words(x, length);
        int[] v = words(y, length);
        while (length > 2) {
            Budget.spend(20 + length / 3);
            int spare = Integer.numberOfLeadingZeros(u[length - 1]);
            long uTop = top(u, length, spare);
            long vTop = top(v, length, spare);
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (vTop + c > 0 && vTop + d > 0) {
                long q = (uTop + a) / (vTop + c);
                if (q >= MAX_COFACTOR || q != (uTop + b) / (vTop + d) || Math.abs(b - q * d) >= MAX_COFACTOR) {
                    break;
                }
                long nextC = a - q * c;
                long nextD = b - q * d;
                long rest = uTop - q * vTop;
                a = c;
                b = d;
                c = nextC;
                d = nextD;
                uTop = vTop;
                vTop = rest;
            }
            if (b == 0) {
                break;
            }
            long uCarry = 0;
            long vCarry = 0;
            for (int i = 0; i < length; i++) {
                uCarry += a * (u[i] & WORD) + b * (v[i] & WORD);
                vCarry += c * (u[i] & WORD) + d * (v[i] & WORD);
                u[i] = (int) uCarry;
                v[i] = (int) vCarry;
                uCarry >>= 32;
                vCarry >>= 32;
            }
            while (u[length - 1] == 0) {
                length--;
            }
        }
        return new BigInteger[] {number(u, length), number(v, length)};
    }

    private static long top(int[] words, int length, int spare) {
        long upper = (long) words[length - 1] << 32 | (words[length - 2] & WORD);
        return (upper << spare | (words[length - 3] & WORD) >>> (32 - spare)) >>> 2;
    }

    private static int[] words(BigInteger value, int length) {
        byte[] bytes = value.toByteArray();
        int[] words = new int[length];
        for (int k = 0; k < Math.min(bytes.length, 4 * length); k++) {
            words[k / 4] |= (bytes[bytes.length - 1 - k] & 0xFF) << (8 * (k % 4));
        }
        return words;
    }

    private static BigInteger number(int[] words, int length) {
        byte[] bytes = new byte[4 * length];
        for (int k = 0; k < bytes.length; k++) {
            bytes[bytes.length - 1 - k] = (byte) (words[k / 4] >>> (8 * (k % 4)));
        }
        return new BigInteger(1, bytes);
    }
}
