package org.realqe.cad.internal.solution;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** An immutable set of the rows of a {@link SignTable}. Counting an intersection allocates nothing. */
final class Rows {
    private final long[] words;

    Rows(long[] words) {
        this.words = words;
    }

    Rows and(Rows other) {
        long[] result = copy();
        for (int i = 0; i < result.length; i++) {
            result[i] &= other.words[i];
        }
        return new Rows(result);
    }

    Rows or(Rows other) {
        long[] result = copy();
        for (int i = 0; i < result.length; i++) {
            result[i] |= other.words[i];
        }
        return new Rows(result);
    }

    Rows minus(Rows other) {
        long[] result = copy();
        for (int i = 0; i < result.length; i++) {
            result[i] &= ~other.words[i];
        }
        return new Rows(result);
    }

    private long[] copy() {
        Budget.spend(2 + words.length / 8);
        return words.clone();
    }

    int words() {
        return words.length;
    }

    int count() {
        return countIn(this);
    }

    int countIn(Rows other) {
        int count = 0;
        for (int i = 0; i < words.length; i++) {
            count += Long.bitCount(words[i] & other.words[i]);
        }
        return count;
    }

    boolean isEmpty() {
        return !meets(this);
    }

    boolean meets(Rows other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    boolean within(Rows other) {
        for (int i = 0; i < words.length; i++) {
            if ((words[i] & ~other.words[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    boolean contains(int row) {
        return (words[row >> 6] & (1L << row)) != 0;
    }

    int[] members() {
        int[] members = new int[count()];
        int found = 0;
        for (int i = 0; i < words.length; i++) {
            for (long word = words[i]; word != 0; word &= word - 1) {
                members[found++] = 64 * i + Long.numberOfTrailingZeros(word);
            }
        }
        return members;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rows rows && Arrays.equals(words, rows.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }
}
