package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.prover.internal.theorem.Theorem;

/** The simple relations among a theorem's named points, each with the polynomial that vanishes where it holds. */
public final class Phrases {
    private static final int MOST_POINTS = 12;
    private static final int MOST_TERMS = 12;

    private final List<String> names = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    /** Simpler kinds first. */
    private final List<Phrase> phrases = new ArrayList<>();

    private final List<Phrase> coincidences;

    /** The words are right where the guard is not zero. */
    public record Phrase(Polynomial polynomial, Polynomial guard, String affirmed, String denied) {}

    public Phrases(Theorem theorem) {
        for (Map.Entry<String, Point> named : theorem.points().entrySet()) {
            Point point = named.getValue();
            if (points.size() < MOST_POINTS && isPlain(point.x(), theorem) && isPlain(point.y(), theorem)) {
                names.add(named.getKey());
                points.add(point);
            }
        }
        List<int[]> pairs = subsets(2);
        for (int[] p : pairs) {
            add(
                    arrow(p).squaredLength(),
                    Polynomial.ONE,
                    list(p, " and ") + " coincide",
                    list(p, " and ") + " are distinct");
        }
        SpacePhrases space = new SpacePhrases(theorem, MOST_POINTS, part -> isPlain(part, theorem));
        phrases.addAll(space.coincidences());
        coincidences = List.copyOf(phrases);
        phrases.addAll(space.relations());
        for (int[] t : subsets(3)) {
            addRelation(arrow(t[0], t[1]).cross(arrow(t[0], t[2])), list(t, ", ") + " are", "collinear");
        }
        for (int i = 0; i < pairs.size(); i++) {
            for (int[] second : pairs.subList(i + 1, pairs.size())) {
                addLines(pairs.get(i), second);
            }
        }
        for (int[] q : subsets(4)) {
            Point cross = arrow(q[0], q[2])
                    .complexTimes(arrow(q[1], q[3]))
                    .complexTimes(
                            arrow(q[1], q[2]).complexTimes(arrow(q[0], q[3])).conjugate());
            Polynomial triangle = arrow(q[0], q[1]).cross(arrow(q[0], q[2])).numerator();
            String circle = " on the circle through " + list(Arrays.copyOf(q, 3), ", ");
            String last = names.get(q[3]);
            add(cross.y(), triangle, last + " lies" + circle, last + " does not lie" + circle);
            add(
                    cross.y(),
                    Polynomial.ONE,
                    list(q, ", ") + " lie on one circle or line",
                    list(q, ", ") + " do not lie on one circle or line");
        }
    }

    /**
     * The phrase that says most nearly that an irreducible polynomial vanishes. Its own polynomial is a multiple of that
     * one, so denying it is enough to keep that one from zero.
     */
    Optional<Phrase> excluding(Polynomial factor, Predicate<Polynomial> admissible) {
        return multiples(factor).stream()
                .filter(phrase ->
                        phrase.guard().isOne() && excess(phrase, factor) <= 2 && admissible.test(phrase.polynomial()))
                .findFirst();
    }

    /** For each pair of points, that their squared distance is zero. */
    List<Phrase> coincidences() {
        return coincidences;
    }

    /** The phrase whose denial is these words, or else is this formula in fewer words. */
    Optional<Phrase> saying(String words, Formula formula) {
        List<Phrase> plain =
                phrases.stream().filter(phrase -> phrase.guard().isOne()).toList();
        return plain.stream()
                .filter(phrase -> phrase.denied().equals(words))
                .findFirst()
                .or(() -> plain.stream()
                        .filter(phrase -> phrase.denied().length() < words.length()
                                && Formula.atom(phrase.polynomial(), Relation.NE)
                                        .equals(formula))
                        .findFirst());
    }

    /** The phrases whose polynomials this one divides, the nearest first. */
    public List<Phrase> multiples(Polynomial factor) {
        return phrases.stream()
                .filter(phrase -> phrase.polynomial().tryDivide(factor).isPresent())
                .sorted(Comparator.comparingInt(phrase -> Math.max(1, excess(phrase, factor))))
                .toList();
    }

    private static int excess(Phrase phrase, Polynomial factor) {
        Polynomial rest = phrase.polynomial();
        for (Optional<Polynomial> next = Optional.of(rest); next.isPresent(); next = rest.tryDivide(factor)) {
            rest = next.get();
        }
        return rest.totalDegree();
    }

    private void addLines(int[] first, int[] second) {
        String one = segment(first);
        String other = segment(second);
        if (first[0] != second[0] && first[1] != second[0] && first[1] != second[1]) {
            addRelation(arrow(first).cross(arrow(second)), one + " is", "parallel to " + other);
        }
        addRelation(arrow(first).dot(arrow(second)), one + " is", "perpendicular to " + other);
        addRelation(
                arrow(first).squaredLength().minus(arrow(second).squaredLength()), one + " is", "as long as " + other);
    }

    private void addRelation(Ratio value, String subject, String relation) {
        add(value, Polynomial.ONE, subject + " " + relation, subject + " not " + relation);
    }

    private void add(Ratio value, Polynomial guard, String affirmed, String denied) {
        if (!value.numerator().isConstant()) {
            phrases.add(new Phrase(value.numerator().normalized(), guard, affirmed, denied));
        }
    }

    /** Polynomial coordinates keep the phrases cheap, and their meaning free of denominators. */
    private static boolean isPlain(Ratio coordinate, Theorem theorem) {
        return coordinate.denominator().isConstant()
                && coordinate.numerator().size() <= MOST_TERMS
                && theorem.variables().containsAll(coordinate.variables());
    }

    private Point arrow(int... ends) {
        return points.get(ends[1]).minus(points.get(ends[0]));
    }

    private String segment(int[] ends) {
        boolean brief = names.get(ends[0]).length() <= 2 && names.get(ends[1]).length() <= 2;
        return list(ends, brief ? "" : "-");
    }

    private String list(int[] indices, String separator) {
        List<String> chosen = new ArrayList<>();
        for (int index : indices) {
            chosen.add(names.get(index));
        }
        return String.join(separator, chosen);
    }

    /** The ascending tuples of point indices. */
    private List<int[]> subsets(int size) {
        List<int[]> subsets = new ArrayList<>();
        if (size == 0) {
            subsets.add(new int[0]);
            return subsets;
        }
        for (int[] shorter : subsets(size - 1)) {
            for (int next = size == 1 ? 0 : shorter[size - 2] + 1; next < points.size(); next++) {
                int[] longer = Arrays.copyOf(shorter, size);
                longer[size - 1] = next;
                subsets.add(longer);
            }
        }
        return subsets;
    }
}
