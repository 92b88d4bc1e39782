package org.realqe.cgs.internal.linear;

/** A non-zero row of integers. Its columns ascend, and it leads in the first. */
public final class SparseRow {
    public final int[] columns;
    public final IntegerVector vector;

    public SparseRow(int[] columns, IntegerVector vector) {
        this.columns = columns;
        this.vector = vector;
    }
}
