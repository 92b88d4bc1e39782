package org.realqe.qe.internal.simplex;

/** {@code real + slope * e} for a positive infinitesimal e, which makes strict bounds weak (Dutertre and de Moura). */
public record Perturbed(Rational real, Rational slope) implements Comparable<Perturbed> {
    static final Perturbed ZERO = new Perturbed(Rational.ZERO, Rational.ZERO);

    /** This plus a multiple of another. */
    Perturbed add(Rational factor, Perturbed other) {
        return new Perturbed(real.add(factor.multiply(other.real)), slope.add(factor.multiply(other.slope)));
    }

    Perturbed subtract(Perturbed other) {
        return new Perturbed(real.subtract(other.real), slope.subtract(other.slope));
    }

    Rational at(Rational epsilon) {
        return real.add(slope.multiply(epsilon));
    }

    @Override
    public int compareTo(Perturbed other) {
        int order = real.compareTo(other.real);
        return order != 0 ? order : slope.compareTo(other.slope);
    }
}
