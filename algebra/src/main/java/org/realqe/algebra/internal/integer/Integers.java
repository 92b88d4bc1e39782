package org.realqe.algebra.internal.integer;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;

/** Arithmetic on large integers that charges the budget, and a faster gcd than the JDK's binary one. */
public final class Integers {
    private static final long MAX_BITS = 1 << 26;
    /** Operands longer than this are multiplied in pieces, between which the work can be cancelled. */
    private static final int PIECE_BITS = 1 << 19;

    private Integers() {}

    public static void checkBits(long bits) {
        if (bits > MAX_BITS) {
            throw new LimitExceeded("a number has more than " + MAX_BITS + " bits");
        }
    }

    /** The signed 128-bit number with these words. */
    public static BigInteger of(long high, long low) {
        if (high == low >> 63) {
            return BigInteger.valueOf(low);
        }
        byte[] bytes = new byte[16];
        for (int i = 0; i < 8; i++) {
            bytes[7 - i] = (byte) (high >>> (8 * i));
            bytes[15 - i] = (byte) (low >>> (8 * i));
        }
        return new BigInteger(bytes);
    }

    /** The budget steps of a product of numbers of these bit lengths, and of adding it to a sum. */
    public static long productSteps(long aBits, long bBits) {
        long longer = Math.max(aBits, bBits) / 64 + 1;
        long shorter = Math.min(aBits, bBits) / 64 + 1;
        long effective = shorter <= 64 ? shorter : (long) (8 * Math.sqrt((double) shorter));
        return 5 + longer / 2 + longer * effective / 8;
    }

    public static BigInteger multiply(BigInteger a, BigInteger b) {
        int aBits = a.bitLength();
        int bBits = b.bitLength();
        if (Math.max(aBits, bBits) > PIECE_BITS && Math.min(aBits, bBits) > 2048) {
            checkBits((long) aBits + bBits);
            int half = Math.max(aBits, bBits) / 2;
            BigInteger longer = aBits >= bBits ? a : b;
            BigInteger shorter = aBits >= bBits ? b : a;
            BigInteger high = longer.shiftRight(half);
            BigInteger low = longer.subtract(high.shiftLeft(half));
            return multiply(high, shorter).shiftLeft(half).add(multiply(low, shorter));
        }
        Budget.spend(productSteps(aBits, bBits));
        return a.multiply(b);
    }

    public static BigInteger pow(BigInteger base, int exponent) {
        if (exponent <= 1 || base.equals(BigInteger.ONE)) {
            return exponent == 0 ? BigInteger.ONE : base;
        }
        checkBits((long) (base.bitLength() - 1) * exponent);
        BigInteger half = pow(base, exponent / 2);
        BigInteger square = multiply(half, half);
        return exponent % 2 == 0 ? square : multiply(square, base);
    }

    public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
        chargeDivision(a, b);
        return a.divideAndRemainder(b);
    }

    /** The non-negative remainder by a positive modulus. */
    public static BigInteger mod(BigInteger a, BigInteger modulus) {
        chargeDivision(a, modulus);
        return a.mod(modulus);
    }

    private static void chargeDivision(BigInteger a, BigInteger b) {
        long quotientBits = Math.max(0, a.bitLength() - b.bitLength());
        Budget.spend(4 * productSteps(quotientBits, b.bitLength()) - 10);
    }

    /** The gcd of numbers other than {@link Long#MIN_VALUE}. */
    public static long gcd(long x, long y) {
        long a = Math.max(Math.abs(x), Math.abs(y));
        long b = Math.min(Math.abs(x), Math.abs(y));
        if (b == 0) {
            return a;
        }
        a %= b;
        if (a == 0) {
            return b;
        }
        int twos = Long.numberOfTrailingZeros(a | b);
        a >>= Long.numberOfTrailingZeros(a);
        while (b != 0) {
            b >>= Long.numberOfTrailingZeros(b);
            long difference = b - a;
            a = Math.min(a, b);
            b = Math.abs(difference);
        }
        return a << twos;
    }

    /** The non-negative gcd, by Lehmer's algorithm. */
    public static BigInteger gcd(BigInteger x, BigInteger y) {
        BigInteger a = x.abs().max(y.abs());
        BigInteger b = x.abs().min(y.abs());
        while (b.signum() != 0) {
            if (a.bitLength() < 64) {
                Budget.spend(2 + b.bitLength() / 4);
                return BigInteger.valueOf(gcd(a.longValue(), b.longValue()));
            }
            BigInteger rest = mod(a, b);
            a = b;
            b = rest;
            if (b.bitLength() >= 64) {
                BigInteger[] reduced = Lehmer.reduce(a, b);
                a = reduced[0];
                b = reduced[1];
            }
        }
        return a;
    }
}
