package org.realqe.cgs.internal.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Parallel;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.modular.RationalReconstruction;
import org.realqe.algebra.internal.modular.ResidueSystem;
import org.realqe.cgs.internal.linear.ExactDivision.Finding;

/**
 * Reduced echelon forms over the rationals, for a series of matrices that share vectors. The first prime tells which
 * rows are useful, the others reduce only those, and the result is reconstructed and checked.
 *
 * <p>Why it is right: k useful rows are independent of the pivots modulo a prime, and so over the rationals. The check
 * puts them in the span of the pivots and the k results. The two spans then have one dimension, and so are equal.
 */
public final class RationalEchelon {
    private static final int SPARE_BITS = 36;
    private static final int ROWS_IN_A_PIECE = 8;

    private final List<PrimeField> fields = new ArrayList<>(List.of(PrimeField.LARGEST));
    private int spareBits = SPARE_BITS;
    /** How many primes the latest matrix needed, as a first guess for the next. */
    private int liftingPrimes = 1;

    private int checkingPrimes = 1;

    /** How the rank of the targets modulo the pivots is found. */
    public enum Rank {
        /** The first prime is believed, so the result may span too little. */
        BELIEVED,
        /** Every target is checked. */
        PROVED
    }

    /** The echelon form modulo one prime that divides no leading entry, as monic rows of residues. */
    public static List<SparseRow> modulo(PrimeField field, @Nullable SparseRow[] pivots, List<SparseRow> targets) {
        takeImages(vectors(pivots, targets), List.of(field));
        List<SparseRow> rows = new ArrayList<>();
        for (ModularEchelon.Image image : new ModularEchelon(field, 0, pivots, targets).rows) {
            BigInteger[] entries = new BigInteger[image.entries.length];
            Arrays.setAll(
                    entries, t -> BigInteger.valueOf(Math.floorMod(field.balanced(image.entries[t]), field.prime)));
            rows.add(new SparseRow(image.columns, new IntegerVector(entries)));
        }
        return rows;
    }

    /**
     * Rows in the span of the pivots and targets, by descending leading column. Each leads with a positive entry, and
     * is zero where a pivot or another of them leads.
     *
     * @param pivots for each column, the row that leads there, if any
     */
    public List<SparseRow> of(@Nullable SparseRow[] pivots, List<SparseRow> targets, Rank rank) {
        while (true) {
            Optional<List<SparseRow>> rows = attempt(pivots, targets, rank);
            if (rows.isPresent()) {
                return rows.get();
            }
            // Only finitely many primes are unlucky, and with enough bits to spare no fraction is mistaken.
            PrimeField fresh = fields.get(fields.size() - 1).previous();
            fields.clear();
            fields.add(fresh);
            spareBits += SPARE_BITS;
        }
    }

    private Optional<List<SparseRow>> attempt(@Nullable SparseRow[] pivots, List<SparseRow> targets, Rank rank) {
        if (!takeImages(vectors(pivots, targets), primes(1))) {
            return Optional.empty();
        }
        ModularEchelon trace = new ModularEchelon(fields.get(0), 0, pivots, targets);
        return lift(pivots, trace).filter(rows -> {
            @Nullable SparseRow[] all = pivots.clone();
            rows.forEach(row -> all[row.columns[0]] = row);
            return spans(all, rank == Rank.PROVED ? targets : trace.useful);
        });
    }

    /** Empty if two primes disagree on the shape. */
    private Optional<List<SparseRow>> lift(@Nullable SparseRow[] pivots, ModularEchelon trace) {
        List<IntegerVector> vectors = vectors(pivots, trace.useful);
        List<ModularEchelon> images = new ArrayList<>(List.of(trace));
        List<SparseRow> rows = new ArrayList<>();
        for (int count = liftingPrimes; rows.size() < trace.rows.size(); count = more(count)) {
            List<PrimeField> primes = primes(count);
            if (!takeImages(vectors, primes)) {
                return Optional.empty();
            }
            int known = images.size();
            images.addAll(Parallel.map(
                    count - known, j -> new ModularEchelon(primes.get(known + j), known + j, pivots, trace.useful)));
            if (!images.stream().allMatch(trace::hasTheShapeOf)) {
                return Optional.empty();
            }
            reconstruct(new ResidueSystem(primes), images, rows);
        }
        int longest = 0;
        for (SparseRow row : rows) {
            longest = Math.max(longest, row.vector.bits + row.vector.entries[0].bitLength());
        }
        liftingPrimes = rows.isEmpty() ? liftingPrimes : 1 + longest / 62;
        return Optional.of(rows);
    }

    /** Extends the rows as far as these primes allow, in batches that double, so that a failure wastes little. */
    private void reconstruct(ResidueSystem system, List<ModularEchelon> images, List<SparseRow> rows) {
        List<ModularEchelon.Image> shapes = images.get(0).rows;
        for (int batch = 1; rows.size() < shapes.size(); batch *= 2) {
            int first = rows.size();
            List<Optional<BigInteger[]>> found = Parallel.map(Math.min(batch, shapes.size() - first), i -> {
                List<long[]> residues = images.stream()
                        .map(image -> image.rows.get(first + i).entries)
                        .toList();
                return RationalReconstruction.cleared(system, residues, spareBits);
            });
            for (Optional<BigInteger[]> entries : found) {
                if (entries.isEmpty()) {
                    return;
                }
                rows.add(new SparseRow(shapes.get(rows.size()).columns, new IntegerVector(entries.get())));
            }
        }
    }

    /** True only if the targets lie in the span of the pivots. */
    private boolean spans(@Nullable SparseRow[] pivots, List<SparseRow> targets) {
        List<IntegerVector> vectors = vectors(pivots, targets);
        List<SparseRow> open = new ArrayList<>(targets);
        for (int count = Math.max(1, checkingPrimes * 3 / 4); !open.isEmpty(); count = more(count)) {
            if (!takeImages(vectors, primes(count))) {
                return false;
            }
            checkingPrimes = count;
            ResidueSystem system = new ResidueSystem(primes(count));
            // One row goes first, to try the number of primes and to find a scale for the others.
            ExactDivision scout = new ExactDivision(system, pivots, BigInteger.ONE);
            Finding first = scout.divide(open.get(0));
            if (first == Finding.OUTSIDE) {
                return false;
            }
            if (first == Finding.IN_SPAN) {
                List<SparseRow> rest = open.subList(1, open.size());
                List<Optional<List<SparseRow>>> pieces =
                        Parallel.map((rest.size() + ROWS_IN_A_PIECE - 1) / ROWS_IN_A_PIECE, i -> {
                            int from = i * ROWS_IN_A_PIECE;
                            List<SparseRow> piece = rest.subList(from, Math.min(from + ROWS_IN_A_PIECE, rest.size()));
                            return undecided(new ExactDivision(system, pivots, scout.scale()), piece);
                        });
                if (pieces.stream().anyMatch(Optional::isEmpty)) {
                    return false;
                }
                open = pieces.stream()
                        .flatMap(piece -> piece.orElseThrow().stream())
                        .toList();
            }
        }
        return true;
    }

    /** The rows from the first that needs more primes; empty if one is outside the span. */
    private static Optional<List<SparseRow>> undecided(ExactDivision division, List<SparseRow> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Finding finding = division.divide(rows.get(i));
            if (finding != Finding.IN_SPAN) {
                return finding == Finding.OUTSIDE ? Optional.empty() : Optional.of(rows.subList(i, rows.size()));
            }
        }
        return Optional.of(List.of());
    }

    private static int more(int primes) {
        return primes + Math.max(Math.min(primes, 2), primes / 4);
    }

    private List<PrimeField> primes(int count) {
        while (fields.size() < count) {
            fields.add(fields.get(fields.size() - 1).previous());
        }
        return List.copyOf(fields.subList(0, count));
    }

    private static List<IntegerVector> vectors(@Nullable SparseRow[] pivots, List<SparseRow> targets) {
        Set<IntegerVector> vectors = new LinkedHashSet<>();
        for (SparseRow pivot : pivots) {
            if (pivot != null) {
                vectors.add(pivot.vector);
            }
        }
        targets.forEach(target -> vectors.add(target.vector));
        return List.copyOf(vectors);
    }

    private static boolean takeImages(List<IntegerVector> vectors, List<PrimeField> primes) {
        return !Parallel.map(vectors.size(), i -> vectors.get(i).takeImages(primes))
                .contains(false);
    }
}
