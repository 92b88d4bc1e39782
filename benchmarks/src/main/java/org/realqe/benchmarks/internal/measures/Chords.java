package org.realqe.benchmarks.internal.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures a set by the chords that lines cut from it. The set is a union of parts, in each of which some polynomials
 * are all negative; only what lies within the reach of the origin is seen.
 *
 * @param fineness by what the number of chords is multiplied
 */
record Chords(List<List<List<LevelText.Power>>> parts, double reach, int fineness) {
    /** No edge of a random set is parallel to these, so the length of a chord is continuous as it moves. */
    private static final double[][] FRAME = {
        {23 / 49.0, 36 / 49.0, 24 / 49.0}, {36 / 49.0, -31 / 49.0, 12 / 49.0}, {24 / 49.0, 12 / 49.0, -41 / 49.0}
    };

    private static final double SLANT = 0.61;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** The values of t at which {@code from + t*direction} enters and leaves the set, in turn; both at once on a mere curve. */
    double[] ends(double[] from, double[] direction) {
        List<List<double[]>> restricted = new ArrayList<>();
        DoubleStream.Builder cuts = DoubleStream.builder().add(-reach).add(reach);
        for (List<List<LevelText.Power>> part : parts) {
            restricted.add(new ArrayList<>());
            for (List<LevelText.Power> terms : part) {
                restricted.getLast().add(LevelText.along(terms, from, direction));
                for (double t : LevelText.crossings(restricted.getLast().getLast(), reach)) {
                    cuts.add(t);
                }
            }
        }
        double[] sorted = cuts.build().toArray();
        Arrays.sort(sorted);
        double[] ends = new double[2 * sorted.length];
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            boolean last = i + 1 == sorted.length;
            if (last || sorted[i + 1] - sorted[i] > 1e-7) {
                boolean inside = !last && holds(restricted, (sorted[i] + sorted[i + 1]) / 2, 0);
                if (inside != (count % 2 == 1)) {
                    ends[count++] = sorted[i];
                } else if (!inside && holds(restricted, sorted[i], 1e-9)) {
                    ends[count++] = sorted[i];
                    ends[count++] = sorted[i];
                }
            }
        }
        return Arrays.copyOf(ends, count);
    }

    /** A polynomial that is zero throughout holds, as the inequalities are not strict. */
    private static boolean holds(List<List<double[]>> parts, double t, double slack) {
        for (List<double[]> part : parts) {
            boolean all = true;
            for (double[] coefficients : part) {
                all &= LevelText.value(coefficients, t) <= slack;
            }
            if (all) {
                return true;
            }
        }
        return false;
    }

    private static double total(double[] ends, DoubleUnaryOperator weight) {
        double sum = 0;
        for (int i = 0; i < ends.length; i += 2) {
            sum += weight.applyAsDouble(ends[i + 1]) - weight.applyAsDouble(ends[i]);
        }
        return sum;
    }

    /** By the midpoint rule. */
    private double integral(int coarse, DoubleUnaryOperator integrand) {
        int steps = coarse * fineness;
        double step = 2 * reach / steps;
        return IntStream.range(0, steps)
                        .mapToDouble(i -> integrand.applyAsDouble((i + 0.5) * step - reach))
                        .sum()
                * step;
    }

    private double[] endsInPlane(double angle, double offset) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return ends(new double[] {-offset * sin, offset * cos, 0}, new double[] {cos, sin, 0});
    }

    double area() {
        return integral(20_000, offset -> total(endsInPlane(SLANT, offset), t -> t));
    }

    /** Infinite if it still grows between a thousand and a million from the origin. The chords thin out with the distance. */
    double unboundedArea() {
        double whole = areaWithin(1e6);
        return whole - areaWithin(1e3) > 0.5 ? Double.POSITIVE_INFINITY : whole;
    }

    private double areaWithin(double distance) {
        double scale = Math.log(2 * distance) / reach;
        return integral(
                100_000,
                u -> scale
                        * Math.cosh(scale * u)
                        * total(ends(new double[] {Math.sinh(scale * u), 0, 0}, new double[] {0, 1, 0}), t -> t));
    }

    /** Crofton's formula: a length is half the measure of the lines that cross it, each as often as it does. */
    double perimeter() {
        int lines = 60_000;
        return Math.PI
                / 2
                * integral(
                        lines,
                        offset -> Arrays.stream(endsInPlane(
                                        (offset + reach) / (2 * reach) * lines * fineness * GOLDEN % 1 * Math.PI,
                                        offset))
                                .distinct()
                                .count());
    }

    double volume() {
        return integral(
                180,
                u -> integral(180, v -> {
                    double[] from = new double[3];
                    Arrays.setAll(from, axis -> u * FRAME[0][axis] + v * FRAME[1][axis]);
                    return total(ends(from, FRAME[2]), t -> t);
                }));
    }

    /** About the line {@code a*x + b*y + c = 0}, by washers. A chord and its mirror image sweep the same ring. */
    double revolution(double a, double b, double c) {
        double norm = Math.hypot(a, b);
        double[] normal = {a / norm, b / norm, 0};
        return integral(40_000, s -> {
            double[] from = {(s * b - c * normal[0]) / norm, (-s * a - c * normal[1]) / norm, 0};
            double[] ends = ends(from, normal);
            double[] radii = DoubleStream.concat(
                            DoubleStream.of(0), Arrays.stream(ends).map(Math::abs))
                    .sorted()
                    .toArray();
            double rings = 0;
            for (int i = 1; i < radii.length; i++) {
                double middle = (radii[i - 1] + radii[i]) / 2;
                if (isWithin(ends, middle) || isWithin(ends, -middle)) {
                    rings += Math.PI * (radii[i] * radii[i] - radii[i - 1] * radii[i - 1]);
                }
            }
            return rings;
        });
    }

    private static boolean isWithin(double[] ends, double t) {
        return (-Arrays.binarySearch(ends, t) - 1) % 2 == 1;
    }

    /**
     * The area that the zeros of all the polynomials enclose. Each of many parallel lines is cut at them; the pieces of
     * neighbouring lines are linked where they overlap and have the same signs, and those linked to the rim are outside.
     * Thin pieces are not linked, or what is enclosed would leak out where two curves touch.
     */
    double enclosedArea() {
        record Cutting(double from, double to, int signs, int number) {}
        int lines = 20_000;
        List<List<LevelText.Power>> curves =
                parts.stream().flatMap(List::stream).toList();
        List<Integer> links = new ArrayList<>(List.of(0));
        List<Cutting> all = new ArrayList<>();
        List<Cutting> before = List.of();
        for (int line = 0; line <= lines; line++) {
            double[] from = {(2.0 * line / lines - 1) * reach + 1e-4, 0, 0};
            List<double[]> restricted = curves.stream()
                    .map(terms -> LevelText.along(terms, from, new double[] {0.01, 1, 0}))
                    .toList();
            double[] cuts = DoubleStream.concat(
                            DoubleStream.of(-reach * reach, reach * reach),
                            restricted.stream()
                                    .flatMapToDouble(k -> Arrays.stream(LevelText.crossings(k, reach * reach))))
                    .sorted()
                    .toArray();
            List<Cutting> pieces = new ArrayList<>();
            for (int i = 1; i < cuts.length; i++) {
                int signs = 0;
                for (double[] k : restricted) {
                    signs = 2 * signs + (LevelText.value(k, (cuts[i - 1] + cuts[i]) / 2) < 0 ? 1 : 0);
                }
                Cutting piece = new Cutting(cuts[i - 1], cuts[i], signs, links.size());
                links.add(i == 1 || i + 1 == cuts.length || line % lines == 0 ? 0 : piece.number());
                before.stream()
                        .filter(old -> old.signs() == piece.signs()
                                && Math.min(old.to(), piece.to()) - Math.max(old.from(), piece.from()) > 1e-4)
                        .forEach(old -> link(links, old.number(), piece.number()));
                pieces.add(piece);
            }
            all.addAll(pieces);
            before = pieces;
        }
        return all.stream()
                        .filter(piece -> top(links, piece.number()) != 0)
                        .mapToDouble(piece -> piece.to() - piece.from())
                        .sum()
                * 2
                * reach
                / lines;
    }

    private static int top(List<Integer> links, int number) {
        int top = number;
        while (links.get(top) != top) {
            top = links.get(top);
        }
        return top;
    }

    private static void link(List<Integer> links, int first, int second) {
        int one = top(links, first);
        int other = top(links, second);
        links.set(Math.max(one, other), Math.min(one, other));
    }
}
