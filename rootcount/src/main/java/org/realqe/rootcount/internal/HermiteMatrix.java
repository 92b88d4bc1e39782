package org.realqe.rootcount.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.cgs.internal.GroebnerBasis;

/**
 * A symmetric matrix of polynomials in the parameters that is congruent, at each point of a segment, to the trace form
 * of a weight. Its rank is the number of distinct complex solutions at which the weight is not 0. Its signature is the
 * number of real solutions at which the weight is positive, less the number at which it is negative.
 */
public final class HermiteMatrix {
    private final Polynomial[][] entries;
    private final GroebnerBasis equations;
    /** Empty until they are first asked for. */
    private List<Polynomial> characteristicSigns = List.of();

    /** Where the equations vanish and {@code minor} does not, the rank is {@code rank}. Elsewhere it may be any. */
    public record GenericRank(int rank, Polynomial minor) {}

    HermiteMatrix(Polynomial[][] matrix, GroebnerBasis equations) {
        int size = matrix.length;
        Polynomial[] flat = Arrays.stream(matrix).flatMap(Arrays::stream).toArray(Polynomial[]::new);
        Localisation.reduce(flat, equations);
        Localisation.removeContent(flat, BigInteger.ZERO);
        this.entries = new Polynomial[size][];
        Arrays.setAll(entries, i -> Arrays.copyOfRange(flat, i * size, (i + 1) * size));
        this.equations = equations;
    }

    public int size() {
        return entries.length;
    }

    /** The number of terms in all entries. */
    public int terms() {
        return Arrays.stream(entries)
                .flatMap(Arrays::stream)
                .mapToInt(Polynomial::size)
                .sum();
    }

    Polynomial entry(int row, int column) {
        return entries[row][column];
    }

    /** The determinant, up to a positive factor and modulo the equations. */
    public Polynomial determinant() {
        return equations.reduce(Determinants.of(entries));
    }

    /** The minor is reduced modulo the equations, and not 0. */
    public GenericRank genericRank() {
        Polynomial determinant = determinant();
        if (!determinant.isZero()) {
            return new GenericRank(size(), determinant);
        }
        // In Bareiss's elimination each entry is a minor that borders the pivot's. If all those vanish and the pivot
        // does not, the rank is the number of pivots.
        Polynomial[][] rest = new Polynomial[size()][];
        Arrays.setAll(rest, i -> entries[i].clone());
        Polynomial pivot = Polynomial.ONE;
        int rank = 0;
        for (; rank < size() && placePivot(rest, rank); rank++) {
            for (int i = rank + 1; i < size(); i++) {
                for (int j = rank + 1; j < size(); j++) {
                    rest[i][j] = rest[i][j]
                            .multiply(rest[rank][rank])
                            .subtract(rest[i][rank].multiply(rest[rank][j]))
                            .divideExact(pivot);
                }
            }
            pivot = rest[rank][rank];
        }
        return new GenericRank(rank, equations.reduce(pivot));
    }

    private boolean placePivot(Polynomial[][] rest, int at) {
        for (int i = at; i < size(); i++) {
            for (int j = at; j < size(); j++) {
                if (!equations.contains(rest[i][j])) {
                    Polynomial[] row = rest[i];
                    rest[i] = rest[at];
                    rest[at] = row;
                    for (Polynomial[] each : rest) {
                        Polynomial moved = each[j];
                        each[j] = each[at];
                        each[at] = moved;
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** The matrix with values for some parameters, times a positive number. */
    public HermiteMatrix specialize(Map<Variable, BigFraction> point) {
        Polynomial[][] matrix = new Polynomial[size()][];
        Arrays.setAll(matrix, i -> entries[i].clone());
        point.forEach((variable, value) -> {
            int degree = Arrays.stream(matrix)
                    .flatMap(Arrays::stream)
                    .mapToInt(entry -> entry.degree(variable))
                    .max()
                    .orElse(0);
            Polynomial numerator = Polynomial.of(value.getNumerator());
            Polynomial denominator = Polynomial.of(value.getDenominator());
            for (Polynomial[] row : matrix) {
                Arrays.setAll(
                        row,
                        j -> row[j].substitute(variable, numerator, denominator)
                                .multiply(denominator.pow(degree - row[j].degree(variable))));
            }
        });
        return new HermiteMatrix(matrix, GroebnerBasis.of(List.of()));
    }

    /** The coefficients, by ascending power, each up to a positive factor and modulo the equations. */
    public List<Polynomial> characteristicSigns() {
        if (characteristicSigns.isEmpty()) {
            List<Polynomial> reduced = new ArrayList<>();
            for (Polynomial coefficient : Determinants.characteristic(entries)) {
                reduced.add(equations.reduce(coefficient));
            }
            characteristicSigns = List.copyOf(reduced);
        }
        return characteristicSigns;
    }

    /** The signature at a real point of the segment, given by the signs that polynomials have there. */
    public int signature(ToIntFunction<Polynomial> sign) {
        return CharacteristicPolynomial.signature(
                characteristicSigns().stream().mapToInt(sign).toArray());
    }

    /** The signature of a matrix without parameters. */
    public int signature() {
        return signature(Polynomial::leadingSign);
    }
}
