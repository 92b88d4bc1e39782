package org.realqe.cgs.internal.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.PrimeField;

/** The non-zero entries of a row, which many rows may share. It keeps its images for the computation that made it. */
public final class IntegerVector {
    final BigInteger[] entries;
    /** Every magnitude is at most 2 to this power. */
    final int bits;

    /** The entries in each field. */
    long[][] images = {};
    /** The inverse of the first entry in each field, or zero. */
    long[] inverses = {};

    private long firstPrime;

    public IntegerVector(BigInteger[] entries) {
        this.entries = entries;
        int longest = 0;
        for (BigInteger entry : entries) {
            longest = Math.max(longest, entry.bitLength());
        }
        this.bits = longest;
    }

    public BigInteger[] entries() {
        return entries;
    }

    /** Takes the images that are missing, in a run of consecutive primes. False if one divides the first entry. */
    boolean takeImages(List<PrimeField> fields) {
        int known = firstPrime == fields.get(0).prime ? images.length : 0;
        firstPrime = fields.get(0).prime;
        if (known < fields.size()) {
            images = Arrays.copyOf(images, fields.size());
            inverses = Arrays.copyOf(inverses, fields.size());
            for (int j = known; j < images.length; j++) {
                images[j] = new long[entries.length];
            }
            for (int t = 0; t < entries.length; t++) {
                long[] words = PrimeField.words(entries[t]);
                Budget.spend(3 + words.length + (images.length - known) * (2L + words.length) / 2);
                for (int j = known; j < images.length; j++) {
                    images[j][t] = fields.get(j).of(words);
                }
            }
            for (int j = known; j < images.length; j++) {
                Budget.spend(25);
                inverses[j] = images[j][0] == 0 ? 0 : fields.get(j).inverse(images[j][0]);
            }
        }
        return Arrays.stream(inverses, 0, fields.size()).allMatch(inverse -> inverse != 0);
    }
}
