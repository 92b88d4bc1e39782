package org.realqe.geometry.internal.shape;

import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.shape.Coverage.Extent;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.Section;
import org.realqe.qe.internal.solved.Span;

/** Takes apart a set that lies on lines and conics, but for a few points. */
final class CurvePieces {
    private final PlaneSets sets;
    private final Formula locus;

    CurvePieces(PlaneSets sets, Formula locus) {
        this.sets = sets;
        this.locus = locus;
    }

    /** Each piece is all that the locus has on one curve, so together with the points off them they are the locus. */
    Optional<List<PlaneShape>> find() {
        List<PlaneShape> pieces = new ArrayList<>();
        List<Formula> rest = new ArrayList<>(List.of(locus));
        for (Polynomial f : PlaneSets.factors(locus)) {
            List<FixedConic> conics =
                    FixedConic.of(f, SamplePoint.EMPTY).map(List::of).orElseGet(() -> ConjugateConics.among(f));
            for (FixedConic conic : conics) {
                Formula whole = conic.zeros(sets);
                if (hasAnArc(whole)) {
                    pieces.add(onConic(conic, whole));
                    rest.add(whole.negate());
                }
            }
            if (conics.isEmpty() && f.totalDegree() <= 2) {
                for (FixedLine line : FixedLine.among(f)) {
                    Formula whole = line.formula(sets, Relation.EQ);
                    if (hasAnArc(whole)) {
                        pieces.add(new PlaneShape.OnLine(line, coverage(line, whole)));
                        rest.add(whole.negate());
                    }
                }
            }
        }
        return sets.points(Formula.and(rest)).filter(_ -> !pieces.isEmpty()).map(points -> {
            points.forEach(point -> pieces.add(new PlaneShape.Isolated(point)));
            return asPolygon(pieces).map(List::of).orElse(pieces);
        });
    }

    /** Where the pieces are just the sides of the convex hull of their ends. */
    private static Optional<PlaneShape> asPolygon(List<PlaneShape> pieces) {
        Set<Set<SamplePoint>> segments = new HashSet<>();
        List<SamplePoint> ends = new ArrayList<>();
        for (PlaneShape piece : pieces) {
            if (!(piece instanceof PlaneShape.OnLine(FixedLine _, Coverage coverage))
                    || coverage.extent() != Extent.SEGMENT
                    || !coverage.missing().isEmpty()) {
                return Optional.empty();
            }
            segments.add(Set.copyOf(coverage.ends()));
            ends.addAll(coverage.ends());
        }
        List<SamplePoint> hull = FixedPolygon.hull(ends.stream().distinct().toList());
        Set<Set<SamplePoint>> sides = IntStream.range(0, hull.size())
                .mapToObj(i -> Set.of(hull.get(i), hull.get((i + 1) % hull.size())))
                .collect(Collectors.toSet());
        return sides.equals(segments)
                ? Optional.of(new PlaneShape.Perimeter(new FixedPolygon(hull).name(), hull, List.copyOf(pieces)))
                : Optional.empty();
    }

    private boolean hasAnArc(Formula curve) {
        return sets.points(Formula.and(curve, locus)).isEmpty();
    }

    private Optional<List<SamplePoint>> missing(Formula part) {
        return sets.points(Formula.and(part, locus.negate()));
    }

    private Formula shadow(Formula curve, Variable kept) {
        return sets.engine().answer(Formula.exists(List.of(kept.equals(X) ? Y : X), Formula.and(curve, locus)));
    }

    private Coverage coverage(FixedLine line, Formula whole) {
        Formula restriction = shadow(whole, line.parameter());
        Optional<List<SamplePoint>> missing = missing(whole);
        if (missing.isPresent()) {
            return new Coverage(Extent.WHOLE, restriction, List.of(), missing.get());
        }
        List<Span> spans = new Section(restriction, line.parameter(), SamplePoint.EMPTY).spans();
        if (spans.size() > 1) {
            return new Coverage(Extent.PART, restriction, List.of(), List.of());
        }
        List<Span.End> ends = Stream.of(
                        spans.getFirst().lower(), spans.getFirst().upper())
                .flatMap(Optional::stream)
                .toList();
        Function<Span.End, SamplePoint> place = end -> line.at(((Bound.Fixed) end.bound()).value());
        return new Coverage(
                ends.size() == 2 ? Extent.SEGMENT : Extent.RAY,
                restriction,
                ends.stream().map(place).toList(),
                ends.stream().filter(end -> !end.closed()).map(place).toList());
    }

    private PlaneShape onConic(FixedConic conic, Formula whole) {
        Map<Extent, Formula> parts = new LinkedHashMap<>(Map.of(Extent.WHOLE, Truth.TRUE));
        if (conic.type() == FixedConic.Type.HYPERBOLA && conic.equation().isUpright()) {
            boolean lying = conic.sign(conic.denominator(true)) > 0;
            Ratio along = lying ? conic.offset().x() : conic.offset().y();
            parts.put(lying ? Extent.RIGHT_BRANCH : Extent.UPPER_BRANCH, conic.where(sets, along, Relation.GT));
            parts.put(lying ? Extent.LEFT_BRANCH : Extent.LOWER_BRANCH, conic.where(sets, along, Relation.LT));
        }
        for (Map.Entry<Extent, Formula> part : parts.entrySet()) {
            Formula side = part.getValue();
            Optional<List<SamplePoint>> missing = missing(Formula.and(whole, side));
            if (missing.isPresent() && sets.isEmpty(Formula.and(whole, locus, side.negate()))) {
                Formula restriction = missing.get().isEmpty() ? side : restriction(whole);
                return new PlaneShape.OnConic(
                        conic, conic.foci(sets), new Coverage(part.getKey(), restriction, List.of(), missing.get()));
            }
        }
        return new PlaneShape.OnConic(
                conic, conic.foci(sets), new Coverage(Extent.PART, restriction(whole), List.of(), List.of()));
    }

    /** The shortest of a few formulas that agree with the locus on the curve. */
    private Formula restriction(Formula curve) {
        Engine onCurve = sets.engine().assuming(curve);
        return Stream.of(shadow(curve, Y), shadow(curve, X), locus)
                .filter(candidate -> sets.isEmpty(
                        Formula.and(curve, Formula.iff(candidate, locus).negate())))
                .map(onCurve::answer)
                .min(Comparator.comparingInt(formula -> formula.atoms().stream()
                        .mapToInt(atom -> atom.polynomial().totalDegree()
                                + atom.polynomial().size())
                        .sum()))
                .orElseThrow();
    }
}
