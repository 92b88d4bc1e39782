package org.realqe.cad.internal.covering;

import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** An irreducible polynomial, seen as one in its highest variable. A {@link Projection} makes each just once. */
public final class Factor {
    final int id;
    private final Polynomial polynomial;
    private final Variable variable;
    private final int level;
    private final int baseLevel;
    private final int degree;
    private final int totalDegree;

    Factor(int id, Polynomial polynomial, Variable variable, int level, int baseLevel) {
        this.id = id;
        this.polynomial = polynomial;
        this.variable = variable;
        this.level = level;
        this.baseLevel = baseLevel;
        this.degree = polynomial.degree(variable);
        this.totalDegree = polynomial.totalDegree();
    }

    public Polynomial polynomial() {
        return polynomial;
    }

    public Variable variable() {
        return variable;
    }

    /** The place of its highest variable in the order, from 1. */
    public int level() {
        return level;
    }

    /** The place of its second highest variable, or 0. */
    int baseLevel() {
        return baseLevel;
    }

    public int degree() {
        return degree;
    }

    /** How dear it is to project. */
    double weight() {
        return baseLevel == 0 ? degree : (double) degree * totalDegree + Math.log(polynomial.size()) / 4;
    }

    /** A bound on the total degree of the resultant. */
    double resultantDegree(Factor other) {
        return (double) degree * other.totalDegree + (double) other.degree * (totalDegree - degree);
    }

    /** A bound on the total degree of the discriminant. */
    double discriminantDegree() {
        return baseLevel == 0 ? 0 : (degree - 1.0) * (2.0 * totalDegree - degree);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor factor && id == factor.id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return polynomial.toString();
    }
}
