package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.qe.internal.symmetric.ElementaryFunctions;

/**
 * The elementary symmetric functions as coordinates, under the names of the variables themselves. They map each
 * ordering of distinct real numbers homeomorphically onto a union of components of the set where the discriminant is
 * positive. A symmetric polynomial in three variables has a sixth of its terms there.
 */
record ElementaryChart(List<Variable> variables) {
    /** Whether every permutation keeps the polynomial, up to its sign. */
    boolean keeps(Polynomial p) {
        return orbit(p).size() == 1;
    }

    /** The normalized images under all permutations. */
    Set<Polynomial> orbit(Polynomial p) {
        Set<Polynomial> orbit = new TreeSet<>();
        for (List<Variable> image : permutations(variables)) {
            Map<Variable, Variable> names = new HashMap<>();
            for (int i = 0; i < image.size(); i++) {
                names.put(variables.get(i), image.get(i));
            }
            orbit.add(p.rename(names).normalized());
        }
        return orbit;
    }

    private static <T> List<List<T>> permutations(List<T> items) {
        if (items.isEmpty()) {
            return List.of(List.of());
        }
        List<List<T>> all = new ArrayList<>();
        for (List<T> rest : permutations(items.subList(1, items.size()))) {
            for (int place = 0; place <= rest.size(); place++) {
                List<T> longer = new ArrayList<>(rest);
                longer.add(place, items.get(0));
                all.add(longer);
            }
        }
        return all;
    }

    /** A polynomial in the chart that vanishes just where some image of this one does. */
    Polynomial zeros(Polynomial p) {
        Polynomial product = Polynomial.product(List.copyOf(orbit(p)));
        Variable x = variables.get(0);
        Variable y = variables.get(1);
        boolean alternating = !product.rename(Map.of(x, y, y, x)).equals(product);
        return ElementaryFunctions.express(alternating ? product.pow(2) : product, variables);
    }

    /** Positive at the images of distinct real numbers. */
    Polynomial discriminant() {
        Variable t = Variable.fresh("t", Set.copyOf(variables));
        return Resultants.discriminant(vieta(t), t);
    }

    private Polynomial vieta(Variable t) {
        Polynomial p = Polynomial.ONE;
        for (int k = 0; k < variables.size(); k++) {
            p = p.multiply(Polynomial.of(t)).add(Polynomial.of(variables.get(k)).multiply(k % 2 == 0 ? -1 : 1));
        }
        return p;
    }

    /** The real points with distinct coordinates that have this image. */
    List<SamplePoint> preimages(Map<Variable, BigFraction> image) {
        Variable t = Variable.fresh("t", Set.copyOf(variables));
        List<RealAlgebraic> roots = RealAlgebraic.roots(vieta(t).specialize(image));
        List<SamplePoint> points = new ArrayList<>();
        if (roots.size() == variables.size()) {
            for (List<RealAlgebraic> values : permutations(roots)) {
                SamplePoint point = SamplePoint.EMPTY;
                for (int i = 0; i < values.size(); i++) {
                    point = point.with(variables.get(i), values.get(i));
                }
                points.add(point);
            }
        }
        return points;
    }
}
