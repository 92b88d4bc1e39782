package org.realqe.algebra.internal.modular;

import java.math.BigInteger;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.integer.Integers;

/** The integers modulo an odd prime below 2^62. Elements are in Montgomery's form: x is held as {@code x * 2^64}. */
public final class PrimeField {
    public static final PrimeField LARGEST = new PrimeField((1L << 62) - 57);
    /** No composite below 2^64 is a strong pseudoprime to all of these bases. */
    private static final int[] WITNESSES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

    public final long prime;
    public final long one;
    private final long inverseOfPrime;
    private final long radixSquared;

    public PrimeField(long prime) {
        this.prime = prime;
        long inverse = prime;
        for (int i = 0; i < 5; i++) {
            inverse *= 2 - prime * inverse;
        }
        this.inverseOfPrime = inverse;
        long half = Math.floorMod(Long.MIN_VALUE, prime);
        this.one = negate(add(half, half));
        long square = add(one, one);
        for (int i = 0; i < 6; i++) {
            square = multiply(square, square);
        }
        this.radixSquared = square;
    }

    /** The field of the next prime down. */
    public PrimeField previous() {
        Budget.spend(600);
        return search(-2);
    }

    /** The field of the next prime up. */
    public PrimeField next() {
        return search(2);
    }

    private PrimeField search(int step) {
        for (long candidate = prime + step; ; candidate += step) {
            boolean sieved = false;
            for (int i = 1; i < WITNESSES.length && !sieved; i++) {
                sieved = candidate % WITNESSES[i] == 0 && candidate != WITNESSES[i];
            }
            if (!sieved) {
                PrimeField field = new PrimeField(candidate);
                if (candidate < 41 * 41 || field.passesMillerRabin()) {
                    return field;
                }
            }
        }
    }

    private boolean passesMillerRabin() {
        int twos = Long.numberOfTrailingZeros(prime - 1);
        for (int witness : WITNESSES) {
            long x = pow(of(witness), prime >> twos);
            boolean passes = x == one;
            for (int i = 0; i < twos && !passes; i++) {
                passes = x == prime - one;
                x = multiply(x, x);
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public long of(long value) {
        return multiply(value, radixSquared);
    }

    public long of(BigInteger value) {
        return of((value.bitLength() < 64 ? value : Integers.mod(value, BigInteger.valueOf(prime))).longValue());
    }

    /** The signed digits of a number in base 2^64, least first: the form in which it is quickly taken to many fields. */
    public static long[] words(BigInteger value) {
        byte[] bytes = value.toByteArray();
        long[] words = new long[bytes.length / 8 + 1];
        for (int k = 0; k < 8 * words.length; k++) {
            long octet = k < bytes.length ? bytes[bytes.length - 1 - k] : bytes[0] >> 7;
            words[k >> 3] |= (octet & 0xFF) << (8 * (k & 7));
        }
        long carry = 0;
        for (int i = 0; i < words.length; i++) {
            long word = words[i];
            words[i] += carry;
            carry = (word | words[i]) >>> 63;
        }
        return words;
    }

    /** The element for the {@link #words} of a number. */
    public long of(long[] words) {
        long value = 0;
        for (int i = words.length - 1; i >= 0; i--) {
            value = add(multiply(value, radixSquared), of(words[i]));
        }
        return value;
    }

    /** The representative of least magnitude. */
    public long balanced(long element) {
        long value = multiply(element, 1);
        return value > prime >> 1 ? value - prime : value;
    }

    public long add(long a, long b) {
        return lift(a + b - prime);
    }

    public long subtract(long a, long b) {
        return lift(a - b);
    }

    public long negate(long a) {
        return lift(-a);
    }

    /** The first factor may be any word, if the second is an element. */
    public long multiply(long a, long b) {
        return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverseOfPrime, prime));
    }

    /** {@code a*b - c*d}, with one reduction. */
    public long cross(long a, long b, long c, long d) {
        long x = a * b;
        long y = c * d;
        long low = x - y;
        long high = Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - (((~x & y) | (~(x ^ y) & low)) >>> 63);
        return lift(high - Math.multiplyHigh(low * inverseOfPrime, prime));
    }

    /** Adds a multiple of the first {@code length} elements of the source to the target, from an offset on. */
    public void addMultiple(long[] target, int offset, long factor, long[] source, int length) {
        long twisted = factor * inverseOfPrime;
        for (int i = 0; i < length; i++) {
            long product = Math.multiplyHigh(factor, source[i]) - Math.multiplyHigh(twisted * source[i], prime);
            target[offset + i] = add(target[offset + i], lift(product));
        }
    }

    /** Subtracts a multiple of the source from the target's elements at these positions. */
    public void subtractMultiple(long[] target, int[] positions, long factor, long[] source) {
        Budget.spend(1 + positions.length / 8);
        long twisted = factor * inverseOfPrime;
        for (int i = 0; i < positions.length; i++) {
            long product = Math.multiplyHigh(factor, source[i]) - Math.multiplyHigh(twisted * source[i], prime);
            target[positions[i]] = subtract(target[positions[i]], lift(product));
        }
    }

    /** The element congruent to a 128-bit number of magnitude below 2^126, divided by 2^128. */
    public long reduce(long high, long low) {
        return multiply(high - Math.multiplyHigh(low * inverseOfPrime, prime), 1);
    }

    private long lift(long value) {
        return value + (value >> 63 & prime);
    }

    public long pow(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>= 1) {
            result = (rest & 1) == 0 ? result : multiply(result, square);
            square = multiply(square, square);
        }
        return result;
    }

    /** The powers from 0 to the degree. */
    public long[] powers(long base, int degree) {
        long[] powers = new long[degree + 1];
        powers[0] = one;
        for (int i = 1; i <= degree; i++) {
            powers[i] = multiply(powers[i - 1], base);
        }
        return powers;
    }

    public long inverse(long element) {
        if (element == one) {
            return one;
        }
        long a = prime;
        long b = multiply(element, 1);
        long s = 0;
        long t = 1;
        while (b != 0) {
            long quotient = a / b;
            long rest = a - quotient * b;
            long cofactor = s - quotient * t;
            a = b;
            b = rest;
            s = t;
            t = cofactor;
        }
        if (a != 1) {
            throw new ArithmeticException("division by zero");
        }
        return of(s);
    }

    /** Replaces non-zero elements by their inverses, at the cost of one inversion. */
    public void invertAll(long[] elements) {
        long[] before = new long[elements.length];
        long product = one;
        for (int i = 0; i < elements.length; i++) {
            before[i] = product;
            product = multiply(product, elements[i]);
        }
        long inverse = inverse(product);
        for (int i = elements.length - 1; i >= 0; i--) {
            long element = elements[i];
            elements[i] = multiply(inverse, before[i]);
            inverse = multiply(inverse, element);
        }
    }
}
