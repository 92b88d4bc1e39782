package org.realqe.plot.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.solved.Section;

/**
 * A set in the plane, cut into vertical strips. Between two critical values of x its boundary curves neither meet nor
 * turn back, so one exact section of each strip says which curves and bands belong to the set.
 */
public final class Region {
    /** How far beside a critical value a strip is probed, to see where its curves end. */
    private static final BigFraction HAIR = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(24));

    /** A point of the boundary over a critical value, and whether it needs a filled or hollow dot. */
    record Corner(Spot spot, boolean belongs, boolean marked, boolean isolated) {}

    /** A piece of the boundary on a vertical line; its ends may be infinite. */
    record Wall(double x, double from, double to, boolean belongs) {}

    private final Formula formula;
    private final Variable x;
    private final Variable y;
    private final List<Polynomial> curves;
    private final List<RealAlgebraic> critical;
    private final List<Section> strips = new ArrayList<>();
    private final List<Corner> corners = new ArrayList<>();
    private final List<Wall> walls = new ArrayList<>();
    /** The strip and index of each curve that ends in a corner. */
    private final Set<List<Integer>> anchored = new HashSet<>();

    public Region(Formula formula, Variable x, Variable y) {
        this.formula = formula;
        this.x = x;
        this.y = y;
        this.curves =
                Section.factors(formula).stream().filter(f -> f.contains(y)).toList();
        this.critical = criticalValues();
        for (int i = 0; i <= critical.size(); i++) {
            strips.add(section(RealAlgebraic.of(Section.inGap(critical, i))));
        }
        for (int i = 0; i < critical.size(); i++) {
            examine(i);
        }
    }

    /** Also where a curve crosses an axis or is level, since a picture should show those places. */
    private List<RealAlgebraic> criticalValues() {
        List<Polynomial> projection = new ArrayList<>(List.of(Polynomial.of(x)));
        Section.factors(formula).stream().filter(f -> !f.contains(y)).forEach(projection::add);
        for (int i = 0; i < curves.size(); i++) {
            Polynomial f = curves.get(i);
            projection.add(f.leadingCoefficient(y));
            projection.add(f.coefficient(y, 0));
            projection.add(f.degree(y) > 1 ? Resultants.discriminant(f, y) : Polynomial.ONE);
            if (f.contains(x) && f.totalDegree() <= 6) {
                Polynomial level = f.derivative(x);
                projection.add(level.contains(y) ? Resultants.resultant(f, level, y) : level);
            }
            for (int j = 0; j < i; j++) {
                projection.add(Resultants.resultant(f, curves.get(j), y));
            }
        }
        Set<RealAlgebraic> values = new TreeSet<>();
        projection.stream().filter(p -> !p.isConstant()).forEach(p -> values.addAll(RealAlgebraic.roots(p)));
        return List.copyOf(values);
    }

    private Section section(RealAlgebraic at) {
        return new Section(formula, y, SamplePoint.EMPTY.with(x, at));
    }

    /** A rational in the strip on one side of a critical value, and very near it. */
    private BigFraction beside(int index, int side) {
        RealAlgebraic value = critical.get(index);
        BigFraction inside = Section.inGap(critical, side < 0 ? index : index + 1);
        for (int digits = 60; ; digits *= 2) {
            BigDecimal decimal = value.decimal(digits);
            BigFraction near = value.isRational()
                    ? value.rational()
                    : new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
            BigFraction probe = near.add(inside.subtract(near).multiply(HAIR));
            if (Integer.signum(RealAlgebraic.of(probe).compareTo(value)) == side) {
                return probe;
            }
        }
    }

    /** The heights of the curves of a strip, at a rational inside it. */
    double[] heights(BigFraction at) {
        Set<RealAlgebraic> roots = new TreeSet<>();
        for (Polynomial curve : curves) {
            roots.addAll(RealAlgebraic.roots(curve.specialize(Map.of(x, at))));
        }
        return roots.stream().mapToDouble(RealAlgebraic::doubleValue).toArray();
    }

    /** The heights at which the curves of the strip on one side reach a critical value. */
    double[] limits(int index, int side) {
        return heights(beside(index, side));
    }

    private void examine(int index) {
        Section line = section(critical.get(index));
        double at = critical.get(index).doubleValue();
        double[] own =
                line.roots().stream().mapToDouble(RealAlgebraic::doubleValue).toArray();
        List<Section> sides = List.of(strips.get(index), strips.get(index + 1));
        List<int[]> ends = List.of(arrivals(limits(index, -1), own), arrivals(limits(index, 1), own));
        boolean[] isWall = new boolean[own.length + 1];
        for (int gap = 0; gap <= own.length; gap++) {
            for (int side = 0; side < 2; side++) {
                int passed = gap;
                int band = (int) Arrays.stream(ends.get(side))
                        .filter(end -> end < passed)
                        .count();
                isWall[gap] |= sides.get(side).holdsIn(2 * band) != line.holdsIn(2 * gap);
            }
            if (isWall[gap]) {
                double from = gap == 0 ? Double.NEGATIVE_INFINITY : own[gap - 1];
                walls.add(new Wall(
                        at, from, gap == own.length ? Double.POSITIVE_INFINITY : own[gap], line.holdsIn(2 * gap)));
            }
        }
        for (int root = 0; root < own.length; root++) {
            int[] edges = new int[2];
            for (int gap = root; gap <= root + 1; gap++) {
                edges[line.holdsIn(2 * gap) ? 1 : 0] += isWall[gap] ? 1 : 0;
            }
            for (int side = 0; side < 2; side++) {
                for (int curve = 0; curve < ends.get(side).length; curve++) {
                    boolean arrives = ends.get(side)[curve] == root && isBoundary(sides.get(side), curve);
                    if (arrives) {
                        edges[sides.get(side).holdsIn(2 * curve + 1) ? 1 : 0]++;
                        anchored.add(List.of(index + side, curve));
                    }
                }
            }
            boolean belongs = line.holdsIn(2 * root + 1);
            boolean alone = edges[0] + edges[1] == 0 && line.holdsIn(2 * root) != belongs;
            boolean marked = alone || (belongs ? edges[0] > 0 || edges[1] == 1 : edges[1] > 0 || edges[0] == 1);
            if (alone || edges[0] + edges[1] > 0) {
                corners.add(new Corner(new Spot(at, own[root]), belongs, marked, alone && belongs));
            }
        }
    }

    /** For each curve the root that it runs into: -1 if it falls for ever, and their number if it rises. */
    private static int[] arrivals(double[] limits, double[] roots) {
        int[] arrivals = new int[limits.length];
        for (int i = 0; i < limits.length; i++) {
            int nearest = -1;
            for (int j = 0; j < roots.length; j++) {
                if (nearest < 0 || Math.abs(roots[j] - limits[i]) < Math.abs(roots[nearest] - limits[i])) {
                    nearest = j;
                }
            }
            boolean finite = nearest >= 0 && Math.abs(roots[nearest] - limits[i]) < 1 + Math.abs(roots[nearest]);
            arrivals[i] = finite
                    ? nearest
                    : nearest < 0 ? (limits[i] < 0 ? -1 : 0) : limits[i] < roots[0] ? -1 : roots.length;
        }
        return arrivals;
    }

    /** Whether a curve of a strip differs from a band beside it. */
    static boolean isBoundary(Section strip, int curve) {
        boolean belongs = strip.holdsIn(2 * curve + 1);
        return strip.holdsIn(2 * curve) != belongs || strip.holdsIn(2 * curve + 2) != belongs;
    }

    List<RealAlgebraic> critical() {
        return critical;
    }

    /** One more than the critical values. */
    List<Section> strips() {
        return strips;
    }

    List<Corner> corners() {
        return corners;
    }

    List<Wall> walls() {
        return walls;
    }

    /** The points of the set that no edge or area joins to others. */
    public List<Spot> isolated() {
        return corners.stream().filter(Corner::isolated).map(Corner::spot).toList();
    }

    /** What a picture should have in view. */
    public List<Spot> landmarks() {
        List<Spot> spots = new ArrayList<>();
        corners.forEach(corner -> spots.add(corner.spot()));
        walls.forEach(wall -> spots.add(new Spot(wall.x(), Math.max(wall.from(), Math.min(wall.to(), 0)))));
        for (int i = 0; i < strips.size(); i++) {
            for (int curve = 0; curve < strips.get(i).roots().size(); curve++) {
                if (isBoundary(strips.get(i), curve) && !anchored.contains(List.of(i, curve))) {
                    double height = strips.get(i).roots().get(curve).doubleValue();
                    spots.add(new Spot(Section.inGap(critical, i).doubleValue(), height));
                }
            }
        }
        return spots;
    }

    /** Whether the boundary runs off to the left or right. */
    public boolean isWide() {
        return Stream.of(strips.get(0), strips.get(strips.size() - 1))
                .anyMatch(
                        strip -> IntStream.range(0, strip.roots().size()).anyMatch(curve -> isBoundary(strip, curve)));
    }
}
