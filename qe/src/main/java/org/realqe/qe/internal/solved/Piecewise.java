package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/**
 * Covers a region of the parameters with pieces. A piece is read off at one point and holds on a set around it; the
 * search goes on outside. It ends because the pieces that can be read off are finite in number.
 */
final class Piecewise {
    private final Engine engine;
    private final Set<Variable> parameters;
    private final List<Polynomial> walls;

    /** The points avoid the zeros of the walls as long as they can, so that general pieces come first. */
    Piecewise(Engine engine, Set<Variable> parameters, List<Polynomial> walls) {
        this.engine = engine;
        this.parameters = parameters;
        this.walls = walls;
    }

    /**
     * Pieces that may overlap, none of them within the others; nothing if there are too many, or a point has none.
     *
     * @param pieceAt given a point and what is left of the region, a piece in the region that holds at the point
     */
    <T> Optional<List<Piece<T>>> cover(
            Formula region, int most, BiFunction<SamplePoint, Formula, Optional<Piece<T>>> pieceAt) {
        List<Piece<T>> pieces = new ArrayList<>();
        Formula rest = region;
        for (Optional<SamplePoint> point = typical(rest); point.isPresent(); point = typical(rest)) {
            Optional<Piece<T>> piece = pieces.size() == most ? Optional.empty() : pieceAt.apply(point.get(), rest);
            if (piece.isEmpty()) {
                return Optional.empty();
            }
            pieces.add(piece.get());
            rest = engine.eliminate(Formula.and(rest, piece.get().condition().negate()));
        }
        return Optional.of(withoutRepeats(pieces));
    }

    /** A point of the region, off its boundary if possible, that assigns every parameter. */
    private Optional<SamplePoint> typical(Formula region) {
        List<Formula> inside = new ArrayList<>(List.of(region));
        region.atoms().forEach(atom -> inside.add(Formula.atom(atom.polynomial(), Relation.NE)));
        List<Formula> general = new ArrayList<>(inside);
        walls.forEach(wall -> general.add(Formula.atom(wall, Relation.NE)));
        return Stream.of(Formula.and(general), Formula.and(inside), region)
                .distinct()
                .flatMap(wanted -> new PointFinder(engine).sample(wanted).stream())
                .findFirst()
                .map(found -> {
                    SamplePoint point = found;
                    for (Variable parameter : parameters) {
                        if (!point.assigns(parameter)) {
                            point = point.with(parameter, RealAlgebraic.of(BigFraction.ONE));
                        }
                    }
                    return point;
                });
    }

    /** A piece found at a special point may lie wholly inside later ones. */
    private <T> List<Piece<T>> withoutRepeats(List<Piece<T>> pieces) {
        List<Piece<T>> kept = new ArrayList<>(pieces);
        for (Piece<T> candidate : pieces) {
            Formula others = union(
                    kept.stream().filter(other -> !other.equals(candidate)).toList());
            if (!new PointFinder(engine).isSatisfiable(Formula.and(candidate.condition(), others.negate()))) {
                kept.remove(candidate);
            }
        }
        Optional<Variable> only = onlyParameter(kept);
        if (only.isPresent()) {
            for (int i = 0; i < kept.size(); i++) {
                kept.set(i, withoutStrayPoints(kept.get(i), kept, only.get()));
            }
        }
        return inOrder(kept);
    }

    /** A lone value that another piece covers only distracts. */
    private <T> Piece<T> withoutStrayPoints(Piece<T> candidate, List<Piece<T>> all, Variable parameter) {
        Formula condition = candidate.condition();
        for (Span span : new Section(condition, parameter, SamplePoint.EMPTY).spans()) {
            if (span.isSingle() && span.bounds().get(0) instanceof Bound.Fixed fixed) {
                SamplePoint point = SamplePoint.EMPTY.with(parameter, fixed.value());
                if (all.stream()
                                .filter(each -> each.condition().holds(point::sign))
                                .count()
                        > 1) {
                    condition = engine.eliminate(Formula.and(
                            condition, fixed.equalTo(Polynomial.of(parameter)).negate()));
                }
            }
        }
        return new Piece<>(candidate.value(), condition);
    }

    /**
     * The same union in disjoint pieces. On a line, what two pieces share goes to the first. Otherwise it goes to the
     * first as far as that makes its condition short.
     */
    <T> List<Piece<T>> disjoint(List<Piece<T>> pieces) {
        List<Piece<T>> apart = new ArrayList<>();
        boolean line = onlyParameter(pieces).isPresent();
        for (int i = 0; i < pieces.size(); i++) {
            Formula own = engine.eliminate(
                    Formula.and(pieces.get(i).condition(), union(apart).negate()));
            if (!line && own.size() > 1 && i + 1 < pieces.size()) {
                Formula shared = Formula.and(own, union(pieces.subList(i + 1, pieces.size())));
                own = engine.assuming(Formula.and(engine.settings().assumption(), shared.negate()))
                        .eliminate(own);
            }
            apart.add(new Piece<>(pieces.get(i).value(), own));
        }
        return inOrder(apart);
    }

    static <T> Formula union(List<Piece<T>> pieces) {
        return Formula.or(pieces.stream().map(Piece::condition).toList());
    }

    private static <T> Optional<Variable> onlyParameter(List<Piece<T>> pieces) {
        Set<Variable> used = new TreeSet<>();
        pieces.forEach(piece -> used.addAll(piece.condition().freeVariables()));
        return used.size() == 1 ? Optional.of(used.iterator().next()) : Optional.empty();
    }

    /** From left to right, if there is one parameter. */
    static <T> List<Piece<T>> inOrder(List<Piece<T>> pieces) {
        List<Piece<T>> sorted = new ArrayList<>(pieces);
        sorted.removeIf(piece -> piece.condition() == Truth.FALSE);
        onlyParameter(sorted)
                .ifPresent(parameter -> sorted.sort(Ordering.comparingDouble(
                        piece -> start(new Section(piece.condition(), parameter, SamplePoint.EMPTY).spans()))));
        return sorted;
    }

    /** For the order of reading only. */
    static double start(List<Span> spans) {
        return spans.stream()
                .findFirst()
                .flatMap(Span::lower)
                .map(end -> end.number().doubleValue() + (end.closed() ? 0 : 1e-9))
                .orElse(Double.NEGATIVE_INFINITY);
    }

    /** The one point of a condition in one parameter, if it has no other. */
    static Optional<SamplePoint> onlyPoint(Formula condition) {
        if (condition.freeVariables().size() != 1) {
            return Optional.empty();
        }
        Variable parameter = condition.freeVariables().iterator().next();
        List<Span> spans = new Section(condition, parameter, SamplePoint.EMPTY).spans();
        return spans.size() == 1 && spans.get(0).isSingle()
                ? Optional.of(SamplePoint.EMPTY.with(
                        parameter, spans.get(0).lower().orElseThrow().number()))
                : Optional.empty();
    }
}
