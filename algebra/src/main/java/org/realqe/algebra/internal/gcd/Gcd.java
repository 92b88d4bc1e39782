package org.realqe.algebra.internal.gcd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/**
 * Greatest common divisors. Modular images bound the gcd's degree in each variable from above, which mostly shows it to
 * be constant. Otherwise it is interpolated, and proved by its degree and by division.
 */
public final class Gcd {
    private static final Comparator<Polynomial> SHORTEST_FIRST = new Comparator<>() {
        @Override
        public int compare(Polynomial p, Polynomial q) {
            return Integer.compare(p.size(), q.size());
        }
    };

    private Gcd() {}

    /** The gcd over the integers, with a positive first term; zero only if both are. */
    public static Polynomial of(Polynomial p, Polynomial q) {
        if (p.isZero() || q.isZero() || p.equals(q)) {
            Polynomial other = p.isZero() ? q : p;
            return other.leadingSign() < 0 ? other.negate() : other;
        }
        if (p.isOne() || q.isOne()) {
            return Polynomial.ONE;
        }
        Polynomial pMonomial = p.monomialFactor();
        Polynomial qMonomial = q.monomialFactor();
        Polynomial common = pMonomial
                .normalized()
                .add(qMonomial.normalized())
                .monomialFactor()
                .normalized()
                .multiply(Integers.gcd(pMonomial.coefficient(0), qMonomial.coefficient(0)));
        if (p.size() == 1 || q.size() == 1) {
            return common;
        }
        return common.multiply(ofPrimitive(p.divideExact(pMonomial), q.divideExact(qMonomial)));
    }

    /** The gcd of all. */
    public static Polynomial of(List<Polynomial> polynomials) {
        List<Polynomial> sorted = new ArrayList<>(polynomials);
        sorted.sort(SHORTEST_FIRST);
        Polynomial gcd = Polynomial.ZERO;
        for (int i = 0; i < sorted.size() && !gcd.isOne(); i++) {
            Polynomial next = sorted.get(i);
            gcd = gcd.isConstant() && !gcd.isZero()
                    ? Polynomial.of(Integers.gcd(gcd.constantTerm(), next.content()))
                    : of(gcd, next);
        }
        return gcd;
    }

    /** The gcd of the coefficients of the powers of the variable. */
    public static Polynomial content(Polynomial p, Variable v) {
        return of(p.coefficients(v));
    }

    /** For normalized polynomials without monomial factors. */
    private static Polynomial ofPrimitive(Polynomial p, Polynomial q) {
        if (p.equals(q)) {
            return p;
        }
        Variable[] variables = Variables.union(Variables.of(p), Variables.of(q));
        if (variables.length == p.variables().size() + q.variables().size()) {
            return Polynomial.ONE;
        }
        if (p.totalDegree() == 1 || q.totalDegree() == 1) {
            Polynomial linear = p.totalDegree() == 1 ? p : q;
            return (p.totalDegree() == 1 ? q : p).tryDivide(linear).isPresent() ? linear : Polynomial.ONE;
        }
        SplittableRandom random = new SplittableRandom(1);
        for (PrimeField field = PrimeField.LARGEST; ; field = field.previous()) {
            Optional<Polynomial> gcd = attempt(p, q, variables, field, random);
            if (gcd.isPresent()) {
                return gcd.get();
            }
        }
    }

    private static Optional<Polynomial> attempt(
            Polynomial p, Polynomial q, Variable[] variables, PrimeField field, SplittableRandom random) {
        int[] bounds = degreeBounds(p, q, variables, field, random);
        int absent = -1;
        boolean constant = true;
        for (int v = 0; v < bounds.length; v++) {
            absent = bounds[v] == 0 ? v : absent;
            constant &= bounds[v] == 0;
        }
        if (constant) {
            return Optional.of(Polynomial.ONE);
        }
        Optional<Polynomial> divisor = ofNearDivisor(p, q, variables, bounds);
        divisor = divisor.isPresent() ? divisor : ofNearDivisor(q, p, variables, bounds);
        if (divisor.isPresent()) {
            return divisor;
        }
        if (absent >= 0) {
            List<Polynomial> coefficients = new ArrayList<>(p.coefficients(variables[absent]));
            coefficients.addAll(q.coefficients(variables[absent]));
            return Optional.of(of(coefficients));
        }
        return interpolate(p, q, variables, bounds, field, random);
    }

    /** If the gcd has p's whole degree in some variable, then all of p but its content divides q. */
    private static Optional<Polynomial> ofNearDivisor(Polynomial p, Polynomial q, Variable[] variables, int[] bounds) {
        int[] places = Variables.places(Variables.of(p), variables);
        Variable full = null;
        boolean all = true;
        for (int v = 0; v < places.length; v++) {
            all &= bounds[places[v]] == p.degreeAt(v);
            full = bounds[places[v]] == p.degreeAt(v) ? p.variables().get(v) : full;
        }
        if (full == null) {
            return Optional.empty();
        }
        Polynomial content = all ? Polynomial.ONE : content(p, full);
        Polynomial part = p.divideExact(content);
        Optional<Polynomial> cofactor = q.tryDivide(part);
        return cofactor.isEmpty() ? cofactor : Optional.of(part.multiply(of(content, cofactor.get())));
    }

    /** Where an operand keeps its degree in an image, so does the gcd, and it divides the gcd of the images. */
    private static int[] degreeBounds(
            Polynomial p, Polynomial q, Variable[] variables, PrimeField field, SplittableRandom random) {
        FieldPolynomials ring = new FieldPolynomials(field);
        long[] point = point(variables.length, field, random);
        Residues a = new Residues(p, variables);
        Residues b = new Residues(q, variables);
        long[] aValues = a.weigh(field, a.coefficients(field), point, 0, point.length);
        long[] bValues = b.weigh(field, b.coefficients(field), point, 0, point.length);
        int[] bounds = new int[variables.length];
        for (int v = 0; v < bounds.length; v++) {
            bounds[v] = Math.min(a.degrees[v], b.degrees[v]);
            if (bounds[v] > 0) {
                long[] aImage = a.collect(field, aValues, v);
                long[] bImage = b.collect(field, bValues, v);
                if (aImage.length > a.degrees[v] || bImage.length > b.degrees[v]) {
                    bounds[v] = Math.min(bounds[v], ring.gcd(aImage, bImage).length - 1);
                }
            }
        }
        return bounds;
    }

    private static long[] point(int count, PrimeField field, SplittableRandom random) {
        long[] point = new long[count];
        for (int v = 0; v < count; v++) {
            point[v] = 1 + random.nextLong(field.prime - 1);
        }
        return point;
    }

    private static Optional<Polynomial> interpolate(
            Polynomial p, Polynomial q, Variable[] variables, int[] bounds, PrimeField field, SplittableRandom random) {
        int main = 0;
        long fewest = Long.MAX_VALUE;
        for (int v = 0; v < variables.length; v++) {
            long terms = Math.min(UnivariateView.leadingTerms(p, v), UnivariateView.leadingTerms(q, v));
            if (terms < fewest || (terms == fewest && bounds[v] > bounds[main])) {
                main = v;
                fewest = terms;
            }
        }
        Variable x = variables[main];
        Polynomial lead = of(p.leadingCoefficient(x), q.leadingCoefficient(x));
        Variable[] order = Residues.order(x, variables);
        int[] degrees = new int[order.length];
        for (int v = 0; v < order.length; v++) {
            int bound = bounds[Arrays.binarySearch(variables, order[v])] + lead.degree(order[v]);
            degrees[v] = Math.min(bound, Math.min(p.degree(order[v]), q.degree(order[v])));
        }
        long maxBits = Math.min(SparseInterpolation.divisorBits(p), SparseInterpolation.divisorBits(q));
        return new SparseInterpolation(order, List.of(p, q, lead), new GcdImages(degrees), random)
                .find(field, point(order.length, field, random), maxBits, guess -> {
                    Polynomial part = guess.divideExact(content(guess, x)).normalized();
                    if (part.degree(x) != degrees[0]
                            || p.tryDivide(part).isEmpty()
                            || q.tryDivide(part).isEmpty()) {
                        return Optional.empty();
                    }
                    return Optional.of(lead.isConstant() ? part : part.multiply(commonContent(p, q, x, lead)));
                });
    }

    private static Polynomial commonContent(Polynomial p, Polynomial q, Variable x, Polynomial lead) {
        List<Polynomial> coefficients = new ArrayList<>(List.of(lead));
        coefficients.addAll(p.coefficients(x));
        coefficients.addAll(q.coefficients(x));
        return of(coefficients);
    }
}
