package org.realqe.algebra.internal.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.Gcd;
import org.realqe.algebra.internal.gcd.SparseInterpolation;
import org.realqe.algebra.internal.modular.PrimeField;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Residues;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;

/**
 * Factors in several variables, lifted from those at an integer point. A divisor whose image is irreducible and of full
 * degree is irreducible. By Hilbert's theorem most points show no more factors than there are, so when a factor fails
 * to lift, a point from a wider range is drawn.
 */
final class MultivariateFactors {
    private MultivariateFactors() {}

    /** The irreducible factors of a normalized square-free polynomial whose every factor contains x. */
    static List<Polynomial> of(Polynomial p, Variable x) {
        List<Polynomial> factors = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(3);
        Variable[] variables = Variables.of(p);
        Polynomial rest = p;
        PrimeField field = PrimeField.LARGEST;
        for (int bits = variables.length == 2 ? 6 : 10; ; bits = Math.min(60, bits + 3), field = field.previous()) {
            Map<Variable, BigFraction> point = new HashMap<>();
            for (Variable v : variables) {
                if (!v.equals(x)) {
                    point.put(v, new BigFraction(2 + random.nextLong(1L << bits)));
                }
            }
            Polynomial image = rest.specialize(point).normalized();
            if (image.degree(x) < rest.degree(x) || !Splitter.hasSquareFreeImage(image, x, field)) {
                continue;
            }
            List<Polynomial> images = new ArrayList<>(UnivariateFactors.of(image));
            Collections.sort(images);
            int left = images.size();
            for (; left > 1; left--) {
                Optional<Polynomial[]> split = lift(rest, x, images.get(images.size() - left), point, field, random);
                if (split.isEmpty()) {
                    break;
                }
                factors.add(split.get()[0]);
                rest = split.get()[1];
            }
            if (left == 1) {
                factors.add(rest);
                return factors;
            }
        }
    }

    /** The factor that has this image at the point, and its cofactor. */
    private static Optional<Polynomial[]> lift(
            Polynomial p,
            Variable x,
            Polynomial image,
            Map<Variable, BigFraction> point,
            PrimeField field,
            SplittableRandom random) {
        Variable[] order = Residues.order(x, Variables.of(p));
        long[] anchor = new long[order.length];
        for (int v = 1; v < order.length; v++) {
            anchor[v] = point.getOrDefault(order[v], BigFraction.ZERO).getNumeratorAsLong();
        }
        return new SparseInterpolation(order, List.of(p), new FactorImages(image), random)
                .find(field, anchor, SparseInterpolation.divisorBits(p), guess -> {
                    Polynomial factor = guess.divideExact(Gcd.content(guess, x)).normalized();
                    return factor.specialize(point).normalized().equals(image)
                            ? p.tryDivide(factor).map(cofactor -> new Polynomial[] {factor, cofactor})
                            : Optional.empty();
                });
    }
}
