package org.realqe.algebra.internal.factor;

import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.modular.FieldPolynomials;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.UnivariateView;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/** Takes monomial factors, contents and repeated factors out of a polynomial, and passes on what is left. */
final class Splitter {
    private final SortedMap<Polynomial, Integer> factors = new TreeMap<>();
    private final boolean fully;

    private Splitter(boolean fully) {
        this.fully = fully;
    }

    /** The irreducible, or only square-free, factors of a normalized polynomial, with their multiplicities. */
    static SortedMap<Polynomial, Integer> factors(Polynomial p, boolean fully) {
        Splitter splitter = new Splitter(fully);
        Polynomial monomial = p.monomialFactor();
        for (int v = 0; v < monomial.variables().size(); v++) {
            splitter.factors.put(Polynomial.of(monomial.variables().get(v)), monomial.degreeAt(v));
        }
        Polynomial rest = p.divideExact(monomial);
        while (!rest.isConstant()) {
            Variable x = mainVariable(rest);
            Polynomial content = rest.variables().size() == 1 ? Polynomial.ONE : Gcd.content(rest, x);
            splitter.splitPrimitive(rest.divideExact(content), x);
            rest = content;
        }
        return splitter.factors;
    }

    /** A linear variable if there is one; otherwise low degrees and short leading coefficients are best. */
    private static Variable mainVariable(Polynomial p) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int v = 0; v < p.variables().size() && least > 1; v++) {
            long terms = UnivariateView.leadingTerms(p, v);
            long cost = p.degreeAt(v) == 1 ? terms : (1L << 32) + p.degreeAt(v) * (terms + 3);
            if (cost < least) {
                best = v;
                least = cost;
            }
        }
        return p.variables().get(best);
    }

    /** Yun's algorithm, for a polynomial whose every factor contains x. */
    private void splitPrimitive(Polynomial p, Variable x) {
        if (p.degree(x) == 1 || hasSquareFreeImage(p, x, PrimeField.LARGEST)) {
            add(p, x, 1);
            return;
        }
        Polynomial derivative = p.derivative(x);
        Polynomial repeated = Gcd.of(p, derivative);
        Polynomial rest = p.divideExact(repeated);
        Polynomial weighted = derivative.divideExact(repeated);
        for (int multiplicity = 1; !rest.isConstant(); multiplicity++) {
            weighted = weighted.subtract(rest.derivative(x));
            Polynomial part = Gcd.of(rest, weighted);
            if (!part.isConstant()) {
                add(part, x, multiplicity);
                rest = rest.divideExact(part);
                weighted = weighted.divideExact(part);
            }
        }
    }

    /** A repeated factor would stay one in any image of the same degree. */
    static boolean hasSquareFreeImage(Polynomial p, Variable x, PrimeField field) {
        FieldPolynomials ring = new FieldPolynomials(field);
        Residues residues = new Residues(p, Residues.order(x, Variables.of(p)));
        SplittableRandom random = new SplittableRandom(2);
        long[] point = new long[p.variables().size()];
        for (int v = 1; v < point.length; v++) {
            point[v] = random.nextLong(field.prime);
        }
        long[] image =
                residues.collect(field, residues.weigh(field, residues.coefficients(field), point, 1, point.length), 0);
        return image.length > p.degree(x) && ring.gcd(image, ring.derivative(image)).length == 1;
    }

    private void add(Polynomial squareFree, Variable x, int multiplicity) {
        if (!fully || squareFree.degree(x) == 1) {
            factors.put(squareFree, multiplicity);
            return;
        }
        for (Polynomial factor : squareFree.variables().size() == 1
                ? UnivariateFactors.of(squareFree)
                : MultivariateFactors.of(squareFree, x)) {
            factors.put(factor, multiplicity);
        }
    }
}
