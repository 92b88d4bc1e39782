package org.realqe.logic.internal;

/** Sets of signs as three bits, with their arithmetic. */
public final class Signs {
    public static final int NONE = 0;
    public static final int NEGATIVE = 1;
    public static final int ZERO = 2;
    public static final int POSITIVE = 4;
    public static final int NONPOSITIVE = NEGATIVE | ZERO;
    public static final int NONZERO = NEGATIVE | POSITIVE;
    public static final int NONNEGATIVE = ZERO | POSITIVE;
    public static final int ANY = 7;

    private Signs() {}

    public static int of(int number) {
        return 1 << (Integer.signum(number) + 1);
    }

    public static boolean within(int signs, int allowed) {
        return (signs & ~allowed) == 0;
    }

    public static int mirror(int signs) {
        return (signs & ZERO) | (signs >> 2) | ((signs & NEGATIVE) << 2);
    }

    public static int times(int left, int right) {
        return ((left & POSITIVE) != 0 ? right : NONE)
                | ((left & NEGATIVE) != 0 ? mirror(right) : NONE)
                | ((left & ZERO) != 0 && right != NONE ? ZERO : NONE);
    }

    public static int power(int signs, int exponent) {
        return exponent % 2 == 1 ? signs : (signs & ZERO) | ((signs & NONZERO) != 0 ? POSITIVE : NONE);
    }
}
