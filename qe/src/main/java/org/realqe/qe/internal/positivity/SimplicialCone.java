package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Signs;

/**
 * The sums of nonnegative multiples of some rays, and the signs that forms can take there. A form is written in those
 * multiples when it is first asked about. The inside is where all of them are positive; the closure lacks the origin.
 */
final class SimplicialCone {
    /** The means are tried if at most one in so many terms has the wrong sign. */
    private static final int FEW = 4;

    final List<Ray> rays;

    private final Function<Polynomial, DenseForm> source;
    private final @Nullable SimplicialCone parent;
    private final Map<Polynomial, DenseForm> forms = new HashMap<>();
    private final Map<Polynomial, SignSets> signs = new HashMap<>();

    private SimplicialCone(List<Ray> rays, @Nullable SimplicialCone parent, Function<Polynomial, DenseForm> source) {
        this.rays = rays;
        this.parent = parent;
        this.source = source;
    }

    /** The grids are kept by their numbers of variables and degrees, for other cones to use. */
    static SimplicialCone of(List<Ray> rays, List<Variable> variables, Map<List<Integer>, MonomialGrid> grids) {
        List<Variable> multiples = variables.subList(0, rays.size());
        Map<Variable, Polynomial> coordinates = new HashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            Polynomial sum = Polynomial.ZERO;
            for (int k = 0; k < rays.size(); k++) {
                sum = sum.add(Polynomial.of(multiples.get(k))
                        .multiply(rays.get(k).entries().get(i)));
            }
            coordinates.put(variables.get(i), sum);
        }
        return new SimplicialCone(
                rays,
                null,
                form -> DenseForm.of(
                        form.substitute(coordinates),
                        multiples,
                        grids.computeIfAbsent(
                                List.of(rays.size(), form.totalDegree()),
                                key -> new MonomialGrid(key.get(0), key.get(1)))));
    }

    /** The half in which the sum of two rays takes the place of the second. */
    SimplicialCone half(int kept, int replaced) {
        List<Ray> next = new ArrayList<>(rays);
        next.set(replaced, rays.get(kept).plus(rays.get(replaced)));
        return new SimplicialCone(next, this, form -> form(form).shifted(kept, replaced));
    }

    /** The same cone, with a ray multiplied by a power of two. */
    SimplicialCone stretched(int ray, int bits) {
        List<Ray> next = new ArrayList<>(rays);
        next.set(ray, rays.get(ray).times(BigInteger.ONE.shiftLeft(bits)));
        return new SimplicialCone(next, this, form -> form(form).scaled(ray, bits));
    }

    SimplicialCone without(int ray) {
        List<Ray> next = new ArrayList<>(rays);
        next.remove(ray);
        return new SimplicialCone(next, this, form -> form(form).without(ray));
    }

    DenseForm form(Polynomial polynomial) {
        return forms.computeIfAbsent(polynomial, source);
    }

    SignSets signs(Polynomial polynomial) {
        Budget.spend(3);
        return signs.computeIfAbsent(polynomial, this::find);
    }

    private SignSets find(Polynomial polynomial) {
        SignSets known = new SignSets(Signs.ANY, Signs.ANY);
        for (SimplicialCone above = parent; above != null; above = above.parent) {
            SignSets theirs = above.signs.get(polynomial);
            if (theirs != null) {
                // The inside of a half is inside the whole, and that of a facet is only in its closure.
                known = above.rays.size() == rays.size() ? theirs : new SignSets(theirs.closure(), theirs.closure());
                break;
            }
        }
        if (Integer.bitCount(known.inside()) == 1) {
            return known;
        }
        DenseForm form = form(polynomial);
        int positive = form.count(1);
        int negative = form.count(-1);
        int vertices = form.signsAtVertices();
        int sign = Integer.signum(positive - negative);
        int fewer = Math.min(positive, negative);
        if (fewer == 0
                || (FEW * fewer <= positive + negative
                        && (vertices & Signs.of(-sign)) == 0
                        && MeanInequality.outweighs(form, sign))) {
            return new SignSets(Signs.of(sign), Signs.of(sign) | vertices);
        }
        return known;
    }

    /** Sets of {@link Signs} that hold all those that are taken. */
    record SignSets(int inside, int closure) {}
}
