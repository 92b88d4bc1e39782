package org.realqe.qe.internal.measure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.DyadicRange;
import org.realqe.qe.internal.elementary.NoClosedForm;

/**
 * Encloses the volume of a bounded set by dividing a cube around it. In a small cube a polynomial is its linear part,
 * give or take the sum of its other coefficients. So where one polynomial alone is in doubt, its zeros lie between two
 * parallel planes, and the volumes beyond them are known exactly.
 */
final class CubeCount {
    private static final List<Variable> AXES = List.of(Measurand.X, Measurand.Y, Measurand.Z);
    private static final int BITS = 64;
    private static final int LARGEST_SIZE = 16;
    private static final int MOST_CUBES = 3000;

    /**
     * @param set in coordinates in which the cube reaches from -1 to 1
     * @param share of the cube that the set fills
     */
    private record Cube(Formula set, DyadicRange share) {}

    private CubeCount() {}

    static DyadicRange volume(Formula set) {
        if (!AXES.containsAll(set.freeVariables())) {
            throw new NoClosedForm(
                    "its slices have no areas in closed form, and a decimal needs fixed rational coefficients");
        }
        int size = IntStream.rangeClosed(0, LARGEST_SIZE)
                .filter(k -> Cad.sample(Formula.and(set, beyond(1L << k))).isEmpty())
                .findFirst()
                .orElseThrow(() -> new NoClosedForm("it has no closed form, and the set is too large for a decimal"));
        Map<Variable, Polynomial> stretched = new HashMap<>();
        AXES.forEach(axis -> stretched.put(axis, Polynomial.of(axis).multiply(1L << size)));
        List<Cube> open = List.of(cube(set.substitute(stretched)));
        DyadicRange known = DyadicRange.of(0, BITS);
        DyadicRange each = DyadicRange.of(1L << (3 * size + 3), BITS);
        while (!open.isEmpty() && open.size() <= MOST_CUBES && each.low().bitLength() > 3) {
            each = each.over(8);
            List<Cube> finer = new ArrayList<>();
            for (Cube cube : open) {
                for (Formula eighth : eighths(cube.set())) {
                    Cube part = cube(eighth);
                    if (part.share().width().bitLength() < BITS / 2) {
                        known = known.plus(part.share().times(each));
                    } else {
                        finer.add(part);
                    }
                }
            }
            open = finer;
        }
        return known.plus(open.stream()
                .map(Cube::share)
                .reduce(DyadicRange.of(0, BITS), DyadicRange::plus)
                .times(each));
    }

    private static Formula beyond(long reach) {
        return Formula.or(AXES.stream()
                .map(axis ->
                        Formula.atom(Polynomial.of(axis).pow(2).subtract(Polynomial.of(reach * reach)), Relation.GT))
                .toList());
    }

    private static List<Formula> eighths(Formula set) {
        List<Formula> parts = List.of(set);
        for (Variable axis : AXES) {
            parts = parts.stream()
                    .flatMap(part -> Stream.of(-1, 1)
                            .map(side -> part.mapAtoms(atom -> Formula.atom(
                                    atom.polynomial()
                                            .substitute(
                                                    axis,
                                                    Polynomial.of(axis).add(Polynomial.of(side)),
                                                    Polynomial.of(2)),
                                    atom.relation()))))
                    .toList();
        }
        return parts;
    }

    private static Cube cube(Formula set) {
        Budget.spend(200);
        Formula open = set.mapAtoms(atom -> {
            Polynomial p = atom.polynomial();
            boolean signed = p.constantTerm().abs().shiftLeft(1).compareTo(norm(p)) >= 0;
            return signed ? Truth.of(atom.holds(_ -> p.constantTerm().signum())) : atom;
        });
        DyadicRange none = DyadicRange.of(0, BITS);
        DyadicRange all = DyadicRange.of(1, BITS);
        if (!(open instanceof Atom atom)) {
            return new Cube(open, open == Truth.TRUE ? all : open == Truth.FALSE ? none : none.hull(all));
        }
        boolean negative = atom.holds(_ -> -1);
        if (negative == atom.holds(_ -> 1)) {
            return new Cube(open, negative ? all : none);
        }
        Polynomial p = negative ? atom.polynomial() : atom.polynomial().negate();
        List<BigInteger> slopes = AXES.stream()
                .map(axis -> p.coefficient(axis, 1).constantTerm().abs())
                .filter(slope -> slope.signum() != 0)
                .toList();
        BigInteger rest =
                slopes.stream().reduce(norm(p).subtract(p.constantTerm().abs()), BigInteger::subtract);
        BigInteger level = p.constantTerm().negate();
        return new Cube(open, below(slopes, level.subtract(rest)).hull(below(slopes, level.add(rest))));
    }

    private static BigInteger norm(Polynomial p) {
        return IntStream.range(0, p.size())
                .mapToObj(term -> p.coefficient(term).abs())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** The share of the cube where a linear form is below a level: a signed sum of simplices, one at each corner. */
    private static DyadicRange below(List<BigInteger> slopes, BigInteger level) {
        int n = slopes.size();
        BigInteger sum = BigInteger.ZERO;
        for (int corner = 0; corner < 1 << n; corner++) {
            BigInteger height = level;
            for (int i = 0; i < n; i++) {
                height = (corner >> i & 1) == 0 ? height.add(slopes.get(i)) : height.subtract(slopes.get(i));
            }
            BigInteger simplex = height.signum() > 0 ? height.pow(n) : BigInteger.ZERO;
            sum = Integer.bitCount(corner) % 2 == 0 ? sum.add(simplex) : sum.subtract(simplex);
        }
        BigInteger scale = BigInteger.ONE;
        for (int i = 0; i < n; i++) {
            scale = scale.multiply(slopes.get(i)).multiply(BigInteger.valueOf(2L * (i + 1)));
        }
        return DyadicRange.of(sum, BITS).over(DyadicRange.of(scale, BITS));
    }
}
