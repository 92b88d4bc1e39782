package org.realqe.qe.internal.squares;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.Cofactors;
import org.realqe.cgs.internal.MonomialOrder;

/** Weighted squares with rational weights, read off exact Gram matrices. */
final class ExactSquares {
    private final List<Term> terms = new ArrayList<>();

    private record Term(BigFraction weight, List<Inequality> factors, Polynomial root) {}

    private ExactSquares() {}

    /** Empty unless all the matrices are positive definite. */
    static Optional<ExactSquares> of(List<GramBlock> blocks, List<BigFraction[][]> matrices) {
        ExactSquares squares = new ExactSquares();
        return IntStream.range(0, blocks.size()).allMatch(b -> squares.add(blocks.get(b), matrices.get(b)))
                ? Optional.of(squares)
                : Optional.empty();
    }

    /** Completes the squares by Bareiss's elimination, whose pivots are the leading principal minors. */
    private boolean add(GramBlock block, BigFraction[][] matrix) {
        BigInteger denominator = GramBlock.denominator(Arrays.stream(matrix).flatMap(Arrays::stream));
        BigInteger[][] rows = Arrays.stream(matrix)
                .map(row -> GramBlock.cleared(row, denominator))
                .toArray(BigInteger[][]::new);
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < rows.length; k++) {
            BigInteger[] row = rows[k];
            if (row[k].signum() <= 0) {
                return false;
            }
            Arrays.fill(row, 0, k, BigInteger.ZERO);
            Polynomial root = block.combined(row);
            terms.add(new Term(
                    new BigFraction(
                            root.content().pow(2), row[k].multiply(previous).multiply(denominator)),
                    block.factors(),
                    root.normalized()));
            for (int i = k + 1; i < rows.length; i++) {
                for (int j = i; j < rows.length; j++) {
                    BigInteger minor =
                            Integers.multiply(rows[i][j], row[k]).subtract(Integers.multiply(row[i], row[j]));
                    rows[i][j] = Integers.divideAndRemainder(minor, previous)[0];
                }
            }
            previous = row[k];
        }
        return true;
    }

    /** Whether some term is positive wherever the hypotheses hold. */
    boolean isPositive() {
        return terms.stream()
                .anyMatch(term ->
                        term.root().isConstant() && term.factors().stream().allMatch(Inequality::strict));
    }

    /** The squares must add up to the multiplier times the thesis, modulo the equations. */
    SquareSumProof proof(Inequality thesis, Polynomial multiplier, List<Polynomial> equations, MonomialOrder order) {
        BigInteger common = GramBlock.denominator(terms.stream().map(Term::weight));
        Polynomial rest = thesis.polynomial().multiply(multiplier).multiply(common);
        Cofactors member = new Cofactors(BigInteger.ONE, List.of(), Polynomial.ZERO);
        if (!equations.isEmpty()) {
            Polynomial sum = Polynomial.sum(
                    times(common).stream().map(SquareSumProof.Square::value).toList());
            member = Cofactors.of(rest.subtract(sum), equations, order);
        }
        BigInteger scale = common.multiply(member.multiplier());
        return new SquareSumProof(thesis, scale, multiplier, times(scale), equations, member.cofactors());
    }

    private List<SquareSumProof.Square> times(BigInteger scale) {
        BigInteger[] weights =
                GramBlock.cleared(terms.stream().map(Term::weight).toArray(BigFraction[]::new), scale);
        return IntStream.range(0, weights.length)
                .mapToObj(i -> new SquareSumProof.Square(
                        weights[i], terms.get(i).factors(), terms.get(i).root()))
                .toList();
    }
}
