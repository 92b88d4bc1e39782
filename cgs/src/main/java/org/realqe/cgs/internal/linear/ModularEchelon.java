package org.realqe.cgs.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.modular.PrimeField;

/** The reduced echelon form, modulo one prime, of what is left of some rows after division by pivot rows. */
final class ModularEchelon {
    /** The rows that were independent of the pivots and of those before them. */
    final List<SparseRow> useful = new ArrayList<>();
    /** Monic, by descending leading column. */
    final List<Image> rows = new ArrayList<>();

    private final PrimeField field;
    private final int index;
    private final @Nullable SparseRow[] pivots;
    private final @Nullable Image[] found;
    private final long[] dense;
    private final int[] left;

    static final class Image {
        final int[] columns;
        final long[] entries;

        Image(int[] columns, long[] entries) {
            this.columns = columns;
            this.entries = entries;
        }
    }

    /** Works on the images with this index. */
    ModularEchelon(PrimeField field, int index, @Nullable SparseRow[] pivots, List<SparseRow> targets) {
        this.field = field;
        this.index = index;
        this.pivots = pivots;
        this.found = new Image[pivots.length];
        this.dense = new long[pivots.length];
        this.left = new int[pivots.length];
        for (SparseRow target : targets) {
            if (reduce(target.columns, target.vector.images[index])) {
                useful.add(target);
            }
        }
        for (int column = found.length - 1; column >= 0; column--) {
            Image image = found[column];
            if (image != null) {
                found[column] = null;
                reduce(image.columns, image.entries);
                rows.add(found[column]);
            }
        }
    }

    boolean hasTheShapeOf(ModularEchelon other) {
        boolean same = rows.size() == other.rows.size();
        for (int i = 0; same && i < rows.size(); i++) {
            same = Arrays.equals(rows.get(i).columns, other.rows.get(i).columns);
        }
        return same;
    }

    /** Whether a remainder is left, which then becomes a pivot. */
    private boolean reduce(int[] columns, long[] entries) {
        Budget.spend(10 + (dense.length - columns[0]) / 16);
        for (int t = 0; t < columns.length; t++) {
            dense[columns[t]] = entries[t];
        }
        int size = 0;
        for (int column = columns[0]; column < dense.length; column++) {
            long entry = dense[column];
            if (entry != 0) {
                SparseRow pivot = pivots[column];
                Image image = found[column];
                if (pivot != null) {
                    long factor = field.multiply(entry, pivot.vector.inverses[index]);
                    field.subtractMultiple(dense, pivot.columns, factor, pivot.vector.images[index]);
                } else if (image != null) {
                    field.subtractMultiple(dense, image.columns, entry, image.entries);
                } else {
                    left[size++] = column;
                }
            }
        }
        if (size > 0) {
            Budget.spend(30 + size / 3);
            long inverse = field.inverse(dense[left[0]]);
            long[] monic = new long[size];
            for (int t = 0; t < size; t++) {
                monic[t] = field.multiply(dense[left[t]], inverse);
                dense[left[t]] = 0;
            }
            found[left[0]] = new Image(Arrays.copyOf(left, size), monic);
        }
        return size > 0;
    }
}
