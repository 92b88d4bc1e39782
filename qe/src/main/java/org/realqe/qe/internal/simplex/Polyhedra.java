package org.realqe.qe.internal.simplex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** Projections of intersections of half-spaces, none of which is empty. */
public final class Polyhedra {
    /** A positive combination of the half-spaces with these numbers. */
    private record Combined(HalfSpace half, BitSet sources) {}

    /** How many half-spaces bound a column from below and from above, and the shortest equation that has it. */
    private static final class Occurrence {
        long lower;
        long upper;

        @Nullable
        LinearForm equation;

        long growth() {
            return equation != null ? Long.MIN_VALUE + equation.size() : lower * upper - lower - upper;
        }
    }

    private Polyhedra() {}

    /** A part of the projection along the columns that contains the point's image. There are finitely many such. */
    public static List<HalfSpace> projectAround(Collection<HalfSpace> polyhedron, BitSet columns, ColumnValues point) {
        List<HalfSpace> current = tightest(polyhedron);
        for (var next = cheapest(current, columns); next != null; next = cheapest(current, columns)) {
            Occurrence counts = next.getValue();
            int column = next.getKey();
            if (counts.equation != null) {
                current = substitute(current, column, counts.equation);
            } else if (counts.growth() <= 0) {
                current = halves(pair(numbered(current), column, 1));
            } else {
                current = atNearest(current, column, counts.lower <= counts.upper ? 1 : -1, point);
            }
            current = tightest(current);
        }
        return current;
    }

    /** The whole projection along the columns, by Gauss, Fourier and Motzkin, with no redundant half-space. */
    public static List<HalfSpace> project(Collection<HalfSpace> polyhedron, BitSet columns) {
        List<Combined> current = numbered(tightest(polyhedron));
        int start = current.size();
        int paired = 0;
        for (var next = cheapest(halves(current), columns); next != null; next = cheapest(halves(current), columns)) {
            LinearForm equation = next.getValue().equation;
            if (equation != null) {
                current = numbered(tightest(substitute(halves(current), next.getKey(), equation)));
                paired = 0;
                continue;
            }
            current = pair(current, next.getKey(), ++paired);
            if (current.size() > 2 * start) {
                // Chernikov's rule counts on every minimal combination, so the sources start afresh if one goes.
                List<HalfSpace> needed = irredundant(halves(current));
                start = needed.size();
                if (4 * needed.size() < 3 * current.size()) {
                    current = numbered(needed);
                    paired = 0;
                }
            }
        }
        return irredundant(halves(current));
    }

    /** The same polyhedron, without the half-spaces that the others imply. */
    public static List<HalfSpace> irredundant(Collection<HalfSpace> polyhedron) {
        List<HalfSpace> all = tightest(polyhedron);
        List<HalfSpace> needed = new ArrayList<>();
        sift(all, new Simplex(), 0, needed);
        return needed;
    }

    /** Each is tested against those kept before it and all after it. Halving imposes each only a few times. */
    private static void sift(List<HalfSpace> open, Simplex simplex, int depth, List<HalfSpace> needed) {
        if (open.size() == 1) {
            if (simplex.impose(simplex.limit(open.get(0).negate()), 0, depth) == null && simplex.check() == null) {
                needed.add(open.get(0));
            }
        } else if (!open.isEmpty()) {
            List<HalfSpace> later = open.subList(open.size() / 2, open.size());
            int before = needed.size();
            later.forEach(half -> simplex.impose(simplex.limit(half), 0, depth));
            sift(open.subList(0, open.size() / 2), simplex, depth + 1, needed);
            simplex.retract(depth);
            needed.subList(before, needed.size()).forEach(half -> simplex.impose(simplex.limit(half), 0, depth));
            sift(later, simplex, depth + 1, needed);
        }
        simplex.retract(depth);
    }

    /** Of parallel half-spaces, only the smallest. */
    private static List<HalfSpace> tightest(Collection<HalfSpace> polyhedron) {
        Map<LinearForm, HalfSpace> best = new LinkedHashMap<>();
        for (HalfSpace half : polyhedron) {
            Budget.spend(8 + half.form().size());
            if (!half.isTrivial()) {
                best.merge(half.form().direction(), half, (old, other) -> old.isWithin(other) ? old : other);
            }
        }
        return new ArrayList<>(best.values());
    }

    private static Map.@Nullable Entry<Integer, Occurrence> cheapest(List<HalfSpace> polyhedron, BitSet columns) {
        Set<HalfSpace> all = new HashSet<>(polyhedron);
        Map<Integer, Occurrence> counts = new TreeMap<>();
        for (HalfSpace half : polyhedron) {
            LinearForm form = half.form();
            Budget.spend(8 + 3L * form.size());
            boolean equation = !half.strict() && all.contains(half.opposite());
            for (int term = 0; term < form.size(); term++) {
                if (columns.get(form.column(term))) {
                    Occurrence count = counts.computeIfAbsent(form.column(term), _ -> new Occurrence());
                    count.lower += form.coefficient(term).signum() > 0 ? 1 : 0;
                    count.upper += form.coefficient(term).signum() < 0 ? 1 : 0;
                    if (equation && (count.equation == null || form.size() < count.equation.size())) {
                        count.equation = form;
                    }
                }
            }
        }
        return counts.entrySet().stream()
                .min((left, right) ->
                        Long.compare(left.getValue().growth(), right.getValue().growth()))
                .orElse(null);
    }

    private static int side(HalfSpace half, int column) {
        return half.form().coefficientOf(column).signum();
    }

    private static List<HalfSpace> substitute(List<HalfSpace> polyhedron, int column, LinearForm equation) {
        List<HalfSpace> result = new ArrayList<>();
        for (HalfSpace half : polyhedron) {
            result.add(
                    side(half, column) == 0
                            ? half
                            : new HalfSpace(half.form().cancel(column, equation), half.strict()));
        }
        return result;
    }

    /** Loos and Weispfenning's test point at the bound of one side that is nearest to the point. */
    private static List<HalfSpace> atNearest(List<HalfSpace> polyhedron, int column, int side, ColumnValues point) {
        HalfSpace nearest = null;
        for (HalfSpace half : polyhedron) {
            if (side(half, column) == side) {
                int order = nearest == null ? -1 : point.sign(half.form().cancel(column, nearest.form()));
                nearest = order < 0 || (order == 0 && half.strict()) ? half : nearest;
            }
        }
        List<HalfSpace> result = new ArrayList<>();
        for (HalfSpace half : polyhedron) {
            if (nearest == null || side(half, column) == 0) {
                result.add(half);
            } else {
                boolean strict = side(half, column) == side
                        ? half.strict() && !nearest.strict()
                        : half.strict() || nearest.strict();
                result.add(new HalfSpace(half.form().cancel(column, nearest.form()), strict));
            }
        }
        return result;
    }

    /**
     * Pairs each lower bound with each upper one. Only combinations with minimal sets of sources are needed, as the
     * others are their sums, and after k pairings those have at most k + 1 sources (Chernikov; Kohler).
     */
    private static List<Combined> pair(List<Combined> polyhedron, int column, int pairings) {
        List<Combined> result = new ArrayList<>();
        List<Combined> lower = new ArrayList<>();
        List<Combined> upper = new ArrayList<>();
        for (Combined each : polyhedron) {
            int side = side(each.half, column);
            (side == 0 ? result : side > 0 ? lower : upper).add(each);
        }
        for (Combined low : lower) {
            for (Combined high : upper) {
                Budget.spend(5);
                BitSet sources = (BitSet) low.sources.clone();
                sources.or(high.sources);
                if (pairings == 1 || (sources.cardinality() <= pairings + 1 && within(polyhedron, sources) == 2)) {
                    LinearForm sum = low.half.form().cancel(column, high.half.form());
                    result.add(new Combined(new HalfSpace(sum, low.half.strict() || high.half.strict()), sources));
                }
            }
        }
        return result;
    }

    /** How many have no other sources, up to three. Two extreme rays are adjacent if there is no third. */
    private static int within(List<Combined> polyhedron, BitSet sources) {
        Budget.spend(polyhedron.size());
        int count = 0;
        for (int i = 0; i < polyhedron.size() && count < 3; i++) {
            BitSet own = polyhedron.get(i).sources;
            int source = own.nextSetBit(0);
            while (source >= 0 && sources.get(source)) {
                source = own.nextSetBit(source + 1);
            }
            count += source < 0 ? 1 : 0;
        }
        return count;
    }

    private static List<Combined> numbered(List<HalfSpace> polyhedron) {
        List<Combined> result = new ArrayList<>();
        for (HalfSpace half : polyhedron) {
            Budget.spend(4);
            BitSet sources = new BitSet();
            sources.set(result.size());
            result.add(new Combined(half, sources));
        }
        return result;
    }

    private static List<HalfSpace> halves(List<Combined> polyhedron) {
        return polyhedron.stream().map(Combined::half).toList();
    }
}
