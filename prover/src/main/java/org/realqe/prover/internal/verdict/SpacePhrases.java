package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.prover.internal.verdict.Phrases.Phrase;

/** The {@link Phrases} about points in space. Where a relation is several equations, its polynomial sums their squares. */
final class SpacePhrases {
    private final List<String> names = new ArrayList<>();
    private final List<SpacePoint> points = new ArrayList<>();

    SpacePhrases(Theorem theorem, int most, Predicate<Ratio> plain) {
        theorem.objects().forEach((name, value) -> {
            if (value instanceof SpacePoint point
                    && points.size() < most
                    && point.coordinates().stream().allMatch(plain)) {
                names.add(name);
                points.add(point);
            }
        });
    }

    List<Phrase> coincidences() {
        List<Phrase> phrases = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            for (int i = 0; i < j; i++) {
                String pair = names.get(i) + " and " + names.get(j);
                add(phrases, arrow(i, j).squaredLength(), pair + " coincide", pair + " are distinct");
            }
        }
        return phrases;
    }

    /** That three are collinear, then that four are coplanar. */
    List<Phrase> relations() {
        List<Phrase> collinear = new ArrayList<>();
        List<Phrase> coplanar = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            for (int j = i + 1; j < points.size(); j++) {
                for (int k = j + 1; k < points.size(); k++) {
                    SpacePoint normal = arrow(i, j).cross(arrow(i, k));
                    String three = String.join(", ", names.get(i), names.get(j), names.get(k));
                    List<Ratio> parts = normal.coordinates().stream()
                            .filter(part -> !part.isZero())
                            .toList();
                    add(
                            collinear,
                            parts.size() == 1 ? parts.getFirst() : normal.squaredLength(),
                            three + " are collinear",
                            three + " are not collinear");
                    for (int l = k + 1; l < points.size(); l++) {
                        String four = three + ", " + names.get(l);
                        add(coplanar, normal.dot(arrow(i, l)), four + " are coplanar", four + " are not coplanar");
                    }
                }
            }
        }
        return Stream.concat(collinear.stream(), coplanar.stream()).toList();
    }

    private SpacePoint arrow(int from, int to) {
        return points.get(to).minus(points.get(from));
    }

    private static void add(List<Phrase> phrases, Ratio value, String affirmed, String denied) {
        if (!value.numerator().isConstant()) {
            phrases.add(new Phrase(value.numerator().normalized(), Polynomial.ONE, affirmed, denied));
        }
    }
}
