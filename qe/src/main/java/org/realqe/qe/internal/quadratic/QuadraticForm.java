package org.realqe.qe.internal.quadratic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** A quadratic form, as its symmetric matrix of polynomials in the parameters. */
final class QuadraticForm {
    private final Polynomial[][] entries;

    private QuadraticForm(Polynomial[][] entries) {
        this.entries = entries;
    }

    /** Twice the part of degree two of a polynomial that has no higher degree in these variables. */
    static QuadraticForm of(Polynomial polynomial, List<Variable> variables) {
        Polynomial[][] hessian = new Polynomial[variables.size()][];
        Arrays.setAll(hessian, i -> gradient(polynomial.derivative(variables.get(i)), variables));
        return new QuadraticForm(hessian);
    }

    static Polynomial[] gradient(Polynomial polynomial, List<Variable> variables) {
        return variables.stream().map(polynomial::derivative).toArray(Polynomial[]::new);
    }

    private static QuadraticForm build(int size, BiFunction<Integer, Integer, Polynomial> entry) {
        Polynomial[][] matrix = new Polynomial[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = entry.apply(i, j);
                matrix[j][i] = matrix[i][j];
            }
        }
        return new QuadraticForm(matrix);
    }

    /** The form on the span of these vectors. */
    QuadraticForm on(List<Polynomial[]> basis) {
        List<Polynomial[]> images = new ArrayList<>();
        for (Polynomial[] vector : basis) {
            images.add(Arrays.stream(entries).map(row -> dot(row, vector)).toArray(Polynomial[]::new));
        }
        return build(basis.size(), (i, j) -> dot(basis.get(i), images.get(j)));
    }

    static Polynomial dot(Polynomial[] left, Polynomial[] right) {
        List<Polynomial> parts = new ArrayList<>();
        for (int i = 0; i < left.length; i++) {
            parts.add(left[i].multiply(right[i]));
        }
        return Polynomial.sum(parts);
    }

    Polynomial determinant() {
        return entries.length == 0 ? Polynomial.ONE : Determinants.of(entries);
    }

    /** The product of a row, the adjugate matrix and a column, which is minus a bordered determinant. */
    Polynomial adjugate(Polynomial[] row, Polynomial[] column) {
        int size = entries.length;
        Polynomial[][] bordered = new Polynomial[size + 1][];
        for (int i = 0; i <= size; i++) {
            bordered[i] = Arrays.copyOf(i < size ? entries[i] : row, size + 1);
            bordered[i][size] = i < size ? column[i] : Polynomial.ZERO;
        }
        return Determinants.of(bordered).negate();
    }

    /** The elementary symmetric functions of the eigenvalues, from degree 0. */
    List<Polynomial> eigenvalueSums() {
        List<Polynomial> sums = new ArrayList<>(
                Determinants.characteristic(build(entries.length, (i, j) -> entries[i][j].negate()).entries));
        Collections.reverse(sums);
        return sums;
    }

    /** Sylvester's criterion for being positive definite. */
    Formula definite() {
        List<Formula> minors = new ArrayList<>();
        for (int size = 1; size <= entries.length; size++) {
            minors.add(Formula.atom(build(size, (i, j) -> entries[i][j]).determinant(), Relation.GT));
        }
        return Formula.and(minors);
    }

    /** Real numbers are all at least 0 just when their elementary symmetric functions are. */
    Formula semidefinite() {
        for (int k = 0; k < entries.length; k++) {
            if (entries[k][k].isConstant()) {
                return entries[k][k].isZero()
                        ? Formula.and(
                                all(Arrays.asList(entries[k]), Relation.EQ),
                                without(k).semidefinite())
                        : entries[k][k].leadingSign() < 0
                                ? Truth.FALSE
                                : schurComplement(k).semidefinite();
            }
        }
        return all(eigenvalueSums(), Relation.GE);
    }

    /**
     * That the form is positive definite, or semidefinite, on the kernel of a matrix C. Where C has rank r, the
     * coefficient of m^r in det(Q + t + m C'C) is a positive multiple of det(Q + t) on the kernel, and it is the last
     * that is not 0 for every t.
     */
    Formula positiveOnKernel(List<Polynomial[]> rows, boolean definite) {
        if (rows.isEmpty()) {
            return definite ? definite() : semidefinite();
        }
        int size = entries.length;
        QuadraticForm gram = build(
                size,
                (i, j) -> Polynomial.sum(
                        rows.stream().map(row -> row[i].multiply(row[j])).toList()));
        Set<Variable> taken = new HashSet<>();
        Stream.concat(rows.stream(), Arrays.stream(entries))
                .flatMap(Arrays::stream)
                .forEach(entry -> taken.addAll(entry.variables()));
        Variable penalty = Variable.fresh("m", taken);
        List<Polynomial> sums = build(
                        size, (i, j) -> entries[i][j].add(gram.entries[i][j].multiply(Polynomial.of(penalty))))
                .eigenvalueSums();
        List<Polynomial> ranks = gram.eigenvalueSums();
        List<Formula> cases = new ArrayList<>();
        for (int rank = 0; rank <= Math.min(size, rows.size()); rank++) {
            int power = rank;
            List<Polynomial> restricted = sums.subList(rank + 1, size + 1).stream()
                    .map(sum -> sum.coefficient(penalty, power))
                    .toList();
            // Below the rank the demand is lifted by the next case. Above it all coefficients vanish.
            cases.add(Formula.or(
                    rank < size ? Formula.atom(ranks.get(rank + 1), Relation.NE) : Truth.FALSE,
                    Formula.atom(ranks.get(rank), Relation.EQ),
                    all(restricted, definite ? Relation.GT : Relation.GE)));
        }
        return Formula.and(cases);
    }

    private QuadraticForm without(int k) {
        return build(entries.length - 1, (i, j) -> entries[i < k ? i : i + 1][j < k ? j : j + 1]);
    }

    /** What is left on completing the square of a positive constant pivot, times a positive number. */
    private QuadraticForm schurComplement(int k) {
        QuadraticForm scaled = build(
                        entries.length,
                        (i, j) -> entries[i][j].multiply(entries[k][k]).subtract(entries[i][k].multiply(entries[k][j])))
                .without(k);
        BigInteger content = Arrays.stream(scaled.entries)
                .flatMap(Arrays::stream)
                .map(Polynomial::content)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE);
        return build(entries.length - 1, (i, j) -> scaled.entries[i][j].divideExact(content));
    }

    static Formula all(List<Polynomial> polynomials, Relation relation) {
        return Formula.and(
                polynomials.stream().map(p -> Formula.atom(p, relation)).toList());
    }
}
