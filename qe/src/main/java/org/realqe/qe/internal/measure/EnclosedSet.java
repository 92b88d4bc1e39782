package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.elementary.Stretch;
import org.realqe.qe.internal.solved.Section;

/**
 * What some sets fence in: the points from which no path leads far away without meeting the closure of one of them. A
 * cylindrical decomposition gives the open cells, and those that are linked to an unbounded one are outside.
 *
 * <p>The links hold between the walls of the locality. No polynomial vanishes on a whole vertical line, so its roots
 * are continuous up to the ends of a strip, and there keep their order with all others.
 */
final class EnclosedSet implements PlaneSet {
    private final Locality locality;
    private final List<Formula> fences;
    private final Variable x;
    private final Variable y;
    private final boolean folded;
    private final List<Polynomial> curves;
    private final List<Stretch<List<Crossing>>> strips;
    /** A union-find forest on the open cells, each known by its strip and its place in it from below. */
    private final Map<List<Integer>, List<Integer>> links = new HashMap<>();

    private static final List<Integer> OUTSIDE = List.of();

    /** @param folded whether to take the part above the x-axis, together with the mirror image of the part below */
    EnclosedSet(Locality locality, List<Formula> fences, Variable x, Variable y, boolean folded) {
        this.locality = locality;
        this.fences = fences;
        this.x = x;
        this.y = y;
        this.folded = folded;
        List<Formula> all = new ArrayList<>(fences);
        if (folded) {
            fences.forEach(
                    fence -> all.add(fence.substitute(Map.of(y, Polynomial.of(y).negate()))));
            all.add(Formula.atom(Polynomial.of(y), Relation.EQ));
        }
        this.curves = PlaneSet.curves(all, y);
        this.strips = new LineCover(locality, x).of(this::stack);
        for (int i = 0; i < strips.size(); i++) {
            linkWithin(i);
            if (i > 0) {
                linkAcross(i);
            }
        }
    }

    /** All roots over a column, ascending. Their order is kept, and the truth of the fences on and between them. */
    private List<Crossing> stack(Locality column) {
        fences.stream()
                .flatMap(fence -> Section.factors(fence).stream())
                .filter(factor -> !factor.contains(y))
                .forEach(column::keep);
        return ordered(column, curves);
    }

    private List<Crossing> ordered(Locality column, List<Polynomial> polynomials) {
        TreeMap<RealAlgebraic, Crossing> roots = new TreeMap<>();
        for (Polynomial curve : polynomials) {
            column.keepRoots(curve, y);
            for (Crossing root : column.roots(curve, y)) {
                roots.putIfAbsent(root.value(), root);
                polynomials.forEach(other -> column.keep(other, root));
            }
        }
        return List.copyOf(roots.values());
    }

    private void linkWithin(int index) {
        Stretch<List<Crossing>> strip = strips.get(index);
        Locality column = locality.with(x, strip.sample());
        int top = strip.value().size();
        for (int k = 0; k <= top; k++) {
            boolean unbounded = k == 0 || k == top || index == 0 || index == strips.size() - 1;
            if (unbounded && !isSolid(index, k)) {
                link(List.of(index, k), OUTSIDE);
            }
            if (k < top && isOpen(column, strip.value().get(k), 0) && !isSolid(index, k) && !isSolid(index, k + 1)) {
                link(List.of(index, k), List.of(index, k + 1));
            }
        }
    }

    private boolean isOpen(Locality column, Crossing arc, int side) {
        Vicinity near = new Vicinity(column, y, Optional.of(arc));
        return fences.stream().noneMatch(fence -> near.holds(fence, side));
    }

    /** Whether a cell is itself part of a fence. */
    private boolean isSolid(int index, int cell) {
        Stretch<List<Crossing>> strip = strips.get(index);
        Locality point = locality.with(x, strip.sample()).with(y, gap(strip.value(), cell));
        return fences.stream().anyMatch(fence -> fence.holds(point::peek));
    }

    private static BigFraction gap(List<Crossing> roots, int cell) {
        return Section.inGap(roots.stream().map(Crossing::value).toList(), cell);
    }

    /** Each open piece of the line between two strips has one cell on either hand. */
    private void linkAcross(int index) {
        Crossing border = strips.get(index).from().orElseThrow();
        Forms forms = new Forms(locality);
        Optional<PolynomialFraction> place = isRigid() ? Optional.empty() : Optional.of(forms.root(border));
        TreeSet<RealAlgebraic> heights = new TreeSet<>();
        SamplePoint line = locality.sample(curves.toArray(new Polynomial[0])).with(x, border.value());
        for (Polynomial curve : curves) {
            if (curve.coefficients(y).stream().allMatch(k -> locality.sign(k, border) == 0)) {
                throw new NoClosedForm("one of its curves holds a vertical line; name that line by itself");
            }
            heights.addAll(line.roots(curve, y));
        }
        place.ifPresent(at -> ordered(
                locality,
                curves.stream()
                        .map(curve -> forms.substitute(Forms.of(curve), x, at).numerator())
                        .toList()));
        for (int piece = 0; piece <= heights.size(); piece++) {
            BigFraction height = Section.inGap(List.copyOf(heights), piece);
            Locality level = locality.with(y, height);
            int left = cellBeside(index - 1, border, level, height);
            int right = cellBeside(index, border, level, height);
            if (fences.stream().noneMatch(fence -> fence.holds(p -> level.peek(p, border)))
                    && !isSolid(index - 1, left)
                    && !isSolid(index, right)) {
                link(List.of(index - 1, left), List.of(index, right));
            }
        }
    }

    private boolean isRigid() {
        return fences.stream()
                .flatMap(fence -> fence.atoms().stream())
                .allMatch(atom -> Set.of(x, y).containsAll(locality.generators().support(atom.polynomial())));
    }

    /** The cell of a strip that a horizontal line is in, as it leaves the border. */
    private int cellBeside(int index, Crossing border, Locality level, BigFraction height) {
        TreeSet<RealAlgebraic> stops =
                new TreeSet<>(List.of(RealAlgebraic.of(strips.get(index).sample())));
        curves.forEach(curve -> stops.addAll(level.sample(curve).roots(curve, x)));
        RealAlgebraic end = border.value();
        BigFraction near = RealAlgebraic.of(strips.get(index).sample()).compareTo(end) > 0
                ? RealAlgebraic.between(end, Objects.requireNonNull(stops.higher(end)))
                : RealAlgebraic.between(Objects.requireNonNull(stops.lower(end)), end);
        TreeSet<RealAlgebraic> roots = new TreeSet<>();
        Locality column = locality.with(x, near);
        curves.forEach(curve -> roots.addAll(column.sample(curve).roots(curve, y)));
        return roots.headSet(RealAlgebraic.of(height)).size();
    }

    private List<Integer> representative(List<Integer> cell) {
        List<Integer> parent = links.get(cell);
        return parent == null ? cell : representative(parent);
    }

    private void link(List<Integer> first, List<Integer> second) {
        if (!representative(first).equals(representative(second))) {
            links.put(representative(first), representative(second));
        }
    }

    private boolean isInside(int index, int cell) {
        int top = strips.get(index).value().size();
        IntPredicate fenced = k -> !representative(List.of(index, k)).equals(representative(OUTSIDE));
        return folded ? 2 * cell > top && (fenced.test(cell) || fenced.test(top - cell)) : fenced.test(cell);
    }

    @Override
    public List<Stretch<PolynomialFraction>> arcs(Integrand integrand) {
        return new LineCover(locality, x).of(column -> {
            Forms forms = new Forms(column);
            List<Crossing> stack = stack(column);
            RealAlgebraic here = column.sample().value(x);
            PolynomialFraction sum = Forms.ZERO;
            for (int i = 0; i < strips.size(); i++) {
                if (!strips.get(i).contains(here)) {
                    continue;
                }
                int index = i;
                Stream.of(strips.get(i).from(), strips.get(i).to())
                        .flatMap(Optional::stream)
                        .forEach(end -> column.keep(end.polynomial()));
                for (int k = 0; k < stack.size(); k++) {
                    boolean below = isInside(index, k);
                    boolean above = isInside(index, k + 1);
                    int weight = integrand.weight(side -> side == 0 ? below || above : side < 0 ? below : above);
                    sum = weight == 0
                            ? sum
                            : sum.plus(integrand.along(forms, stack.get(k)).times(Forms.of(weight)));
                }
                return forms.normal(sum);
            }
            strips.forEach(strip -> strip.to().ifPresent(end -> column.keep(end.polynomial())));
            return sum;
        });
    }

    @Override
    public boolean hasColumn() {
        return IntStream.range(0, strips.size())
                .anyMatch(
                        i -> isInside(i, 0) || isInside(i, strips.get(i).value().size()));
    }
}
