package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.task.Subsets;

/**
 * Consequences of a task in which bounds that are linear in the distances from a point replace their equations. Each
 * holds in every solution, for some values of the new variables. So if it has no solution, neither has the task.
 */
public final class DistanceBounds {
    private static final int MOST_NEW_LENGTHS = 3;

    private final Distances distances;
    private final Lengths lengths;
    private final List<Site> centres = new ArrayList<>();
    private final List<PolynomialFraction> values = new ArrayList<>();
    private final List<Formula> bounds = new ArrayList<>();

    /** A family of bounds. */
    public enum Inequality {
        TRIANGLE("triangle inequalities"),
        CHORDS("chords between the corners of a triangle"),
        TANGENTS("tangent planes where the distances are equal"),
        ALTITUDES("projections on the altitudes"),
        THIRDS("Minkowski's inequality with thirds of a turn");

        private final String phrase;

        Inequality(String phrase) {
            this.phrase = phrase;
        }

        public String phrase() {
            return phrase;
        }
    }

    private DistanceBounds(Distances distances) {
        this.distances = distances;
        this.lengths = new Lengths(distances.task(), distances.facts());
        for (Distances.Distance distance : distances.all()) {
            centres.add(distance.centre());
            values.add(distance.root()
                    .value()
                    .times(lengths.root(distance.stretch().reciprocal())));
        }
    }

    /** A quantifier-free consequence of the matrix; empty if the family has no bound for it. */
    public static Optional<Formula> relax(Distances distances, Inequality family) {
        return new DistanceBounds(distances).relaxed(family);
    }

    private Optional<Formula> relaxed(Inequality family) {
        List<Formula> kept = distances.conditions();
        boolean tied = kept.stream().anyMatch(part -> distances.mentionsPoint(part) && distances.count(part) > 0);
        switch (family) {
            case TRIANGLE -> triangle();
            case CHORDS -> chords();
            case TANGENTS -> tangents();
            case ALTITUDES -> altitudes();
            case THIRDS -> thirds();
        }
        if (!tied && bounds.stream().noneMatch(distances::mentionsPoint)) {
            kept.removeIf(distances::mentionsPoint);
        }
        kept.addAll(bounds);
        kept.addAll(lengths.definitions());
        return bounds.isEmpty() ? Optional.empty() : Optional.of(Formula.and(kept));
    }

    /** For all pairs of a few centres, or those whose distance the task has. Off their line the bounds are strict. */
    private void triangle() {
        List<List<Integer>> all =
                Subsets.of(IntStream.range(0, centres.size()).boxed().toList(), 2, Integer.MAX_VALUE);
        Function<List<Integer>, PolynomialFraction> square =
                pair -> centres.get(pair.get(0)).minus(centres.get(pair.get(1))).square();
        for (List<Integer> pair : all) {
            if (all.size() <= MOST_NEW_LENGTHS
                    || lengths.known(square.apply(pair)).isPresent()) {
                PolynomialFraction side = lengths.root(square.apply(pair));
                PolynomialFraction first = values.get(pair.get(0));
                PolynomialFraction second = values.get(pair.get(1));
                PolynomialFraction area = distances
                        .point()
                        .minus(centres.get(pair.get(0)))
                        .cross(distances.point().minus(centres.get(pair.get(1))));
                boolean proper = distances.facts().isNonzero(area.numerator());
                for (PolynomialFraction slack : List.of(
                        first.plus(second).minus(side),
                        first.plus(side).minus(second),
                        second.plus(side).minus(first))) {
                    bounds.add(proper ? lengths.notNegative(slack.negate()).negate() : lengths.notNegative(slack));
                }
            }
        }
    }

    /** Jensen's inequality: a distance is at most the mean of its values at the corners. Inside it is less, as no ray holds all three corners. */
    private void chords() {
        List<Site.Affine> sides = new ArrayList<>();
        for (Formula condition : distances.conditions()) {
            if (condition instanceof Atom atom && distances.mentionsPoint(atom) && distances.count(atom) == 0) {
                Site.Affine.of(atom.polynomial(), distances.x(), distances.y()).ifPresent(sides::add);
            }
        }
        if (sides.size() != 3) {
            return;
        }
        List<Site> corners = new ArrayList<>();
        List<PolynomialFraction> shares = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            Site.Affine opposite = sides.get(k);
            Optional<Site> corner = sides.get((k + 1) % 3)
                    .meet(sides.get((k + 2) % 3))
                    .filter(site -> lengths.exists(site) && !opposite.at(site).isZero());
            if (corner.isEmpty()) {
                return;
            }
            PolynomialFraction share = opposite.at(distances.point())
                    .times(opposite.at(corner.get()).reciprocal());
            if (!distances.facts().isNonzero(share.denominator())) {
                return;
            }
            corners.add(corner.get());
            shares.add(share);
        }
        Formula outside =
                Formula.and(shares.stream().map(lengths::notNegative).toList()).negate();
        Formula notInside = Formula.or(shares.stream()
                .map(share -> lengths.notNegative(share.negate()))
                .toList());
        for (int i = 0; i < centres.size(); i++) {
            PolynomialFraction slack = values.get(i).negate();
            for (int k = 0; k < 3; k++) {
                slack = slack.plus(shares.get(k)
                        .times(lengths.root(corners.get(k).minus(centres.get(i)).square())));
            }
            bounds.add(Formula.or(outside, lengths.notNegative(slack)));
            bounds.add(Formula.or(notInside, lengths.notNegative(slack.negate()).negate()));
        }
    }

    /** Cauchy and Schwarz, against the radii from three centres to their circumcentre, which need one root only. */
    private void tangents() {
        if (centres.size() != 3) {
            return;
        }
        Optional<Site> middle = equidistant(centres.get(0), centres.get(1))
                .meet(equidistant(centres.get(0), centres.get(2)))
                .filter(lengths::exists);
        for (int i = 0; i < 3 && middle.isPresent(); i++) {
            Site radius = middle.get().minus(centres.get(i));
            bounds.add(lengths.notNegative(values.get(i)
                    .times(lengths.root(radius.square()))
                    .minus(distances.point().minus(centres.get(i)).dot(radius))));
        }
    }

    /** A distance from one of three centres is at least its part across the line of the other two. */
    private void altitudes() {
        for (int i = 0; i < 3 && centres.size() == 3; i++) {
            Site side = centres.get((i + 1) % 3).minus(centres.get((i + 2) % 3));
            PolynomialFraction product = values.get(i).times(lengths.root(side.square()));
            PolynomialFraction area = distances.point().minus(centres.get(i)).cross(side);
            bounds.add(lengths.notNegative(product.plus(area)));
            bounds.add(lengths.notNegative(product.minus(area)));
        }
    }

    private static Site.Affine equidistant(Site a, Site b) {
        return new Site.Affine(a.minus(b), b.square().minus(a.square()).half());
    }

    /**
     * With w a cube root of unity, the point cancels from {@code (P - A) + w*(P - B) + w^2*(P - C)}. Twice the larger
     * square of the two such sums is the sum of the squared sides, plus the square root of 12 times the cross product.
     */
    private void thirds() {
        if (centres.size() != 3) {
            return;
        }
        Site first = centres.get(1).minus(centres.get(0));
        Site second = centres.get(2).minus(centres.get(0));
        PolynomialFraction least = lengths.unknown();
        PolynomialFraction excess = least.power(2)
                .plus(least.power(2))
                .minus(first.square()
                        .plus(second.square())
                        .plus(first.minus(second).square()));
        PolynomialFraction area = first.cross(second).power(2).times(PolynomialFraction.of(Polynomial.of(12)));
        bounds.add(lengths.notNegative(values.stream().reduce(least.negate(), PolynomialFraction::plus)));
        bounds.add(lengths.notNegative(least));
        bounds.add(lengths.notNegative(excess));
        bounds.add(lengths.notNegative(excess.power(2).minus(area)));
    }
}
