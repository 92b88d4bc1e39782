package org.realqe.qe.internal.stability;

import java.util.ArrayList;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Determinants;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.sturm.Infinitesimal;

/** The condition that all roots of a polynomial in s lie to the left of the imaginary axis, or on it too. */
record HurwitzCriterion(Variable s, Infinitesimal epsilon, Facts facts) {
    /** All roots have a negative real part, and there are as many as the given degree. */
    Formula strict(ComplexPolynomial h, int degree) {
        if (degree == 0) {
            return h.vanishes().negate();
        }
        if (!h.re().isZero() && !h.im().isZero()) {
            return byBezoutian(h, degree);
        }
        // The coefficients of a stable polynomial have one sign, which is then that of its value at 1.
        Polynomial real = h.re().add(h.im());
        int signs = facts.signs(real.substitute(s, Polynomial.ONE).coefficient(epsilon.variable(), 0));
        return Formula.or(
                signs == Signs.NEGATIVE ? Truth.FALSE : byHurwitzMatrix(real, degree),
                signs == Signs.POSITIVE ? Truth.FALSE : byHurwitzMatrix(real.negate(), degree));
    }

    /** No root has a positive real part: all are to the left of every line {@code Re s = epsilon > 0}. */
    Formula weak(ComplexPolynomial h) {
        int degree = h.degree(s);
        Formula drops = h.coefficient(s, degree).vanishes();
        Formula full = strict(h.substitute(s, Polynomial.of(s).add(epsilon.times(1)), Polynomial.ZERO), degree);
        return degree == 0 || drops == Truth.FALSE
                ? full
                : Formula.or(full, Formula.and(drops, weak(h.without(s, degree))));
    }

    /** Liénard and Chipart: every second coefficient, and every second of Hurwitz's determinants, is positive. */
    private Formula byHurwitzMatrix(Polynomial h, int degree) {
        Polynomial[][] matrix = new Polynomial[degree - 1][degree - 1];
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                int power = degree - 2 * column + row - 1;
                matrix[row][column] = power < 0 ? Polynomial.ZERO : h.coefficient(s, power);
            }
        }
        List<Polynomial> minors = Determinants.leadingMinors(matrix);
        List<Formula> conditions = new ArrayList<>(List.of(positive(h.coefficient(s, degree))));
        for (int power = 0; power < degree; power += 2) {
            conditions.add(positive(h.coefficient(s, power)));
            conditions.add(positive(minors.get(degree - 1 - power)));
        }
        return Formula.and(conditions);
    }

    /**
     * Hermite: with {@code h(i*w) = A + i*B}, the Cauchy index of -B/A is the number of roots on the left less that on the
     * right. It is the signature of their Bézout matrix, and reaches the degree just where that is positive definite.
     */
    private Formula byBezoutian(ComplexPolynomial h, int degree) {
        ComplexPolynomial onAxis = h.substitute(s, Polynomial.ZERO, Polynomial.of(s));
        Polynomial[][] matrix = new Polynomial[degree][degree];
        for (int row = 0; row < degree; row++) {
            for (int column = 0; column < degree; column++) {
                ComplexPolynomial high = onAxis.coefficient(s, degree - row);
                ComplexPolynomial low = onAxis.coefficient(s, degree - column - 1);
                Polynomial entry =
                        high.im().multiply(low.re()).subtract(high.re().multiply(low.im()));
                matrix[row][column] = row > 0 && column + 1 < degree ? entry.add(matrix[row - 1][column + 1]) : entry;
            }
        }
        return Formula.and(
                Determinants.leadingMinors(matrix).stream().map(this::positive).toList());
    }

    private Formula positive(Polynomial polynomial) {
        return epsilon.limit(Formula.atom(polynomial, Relation.GT));
    }
}
