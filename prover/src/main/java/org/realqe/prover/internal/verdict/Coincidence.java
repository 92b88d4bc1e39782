package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Effort;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;

/**
 * That two named points are one. Where that is so on a whole component of the configurations but not on all, the component
 * is degenerate: an angle has lost an arm there, or a second intersection is the first.
 *
 * @param gaps the numerators of the differences of their coordinates
 */
public record Coincidence(String first, String second, List<Polynomial> gaps) {
    private static final long STEPS_FOR_SUBJECT = 1_000_000;

    /** The pairs of points that may coincide on one component and not on another, given the independent variables. */
    static List<Coincidence> possible(Theorem theorem, List<Variable> independent) {
        List<Map.Entry<String, List<Ratio>>> points =
                new ArrayList<>(theorem.coordinates().entrySet());
        points.removeIf(named -> !theorem.variables().containsAll(variables(named.getValue())));
        List<Coincidence> pairs = new ArrayList<>();
        for (int j = 0; j < points.size(); j++) {
            for (int i = 0; i < j; i++) {
                List<Ratio> p = points.get(i).getValue();
                List<Ratio> q = points.get(j).getValue();
                if (p.size() == q.size()
                        && !(independent.containsAll(variables(p)) && independent.containsAll(variables(q)))) {
                    pairs.add(new Coincidence(
                            points.get(i).getKey(),
                            points.get(j).getKey(),
                            IntStream.range(0, p.size())
                                    .mapToObj(axis -> gap(p.get(axis), q.get(axis)))
                                    .toList()));
                }
            }
        }
        return pairs;
    }

    private static Set<Variable> variables(List<Ratio> point) {
        Set<Variable> all = new HashSet<>();
        point.forEach(coordinate -> all.addAll(coordinate.variables()));
        return all;
    }

    private static Polynomial gap(Ratio from, Ratio to) {
        return to.minus(from).numerator();
    }

    /**
     * The coincidences that make degenerate some families on which the conclusion can fail: one for each, and none if
     * there are no such families. Failing those, the ones for the other families.
     */
    static List<Coincidence> degenerate(Families families, Engine engine) {
        List<Coincidence> pairs = new ArrayList<>(possible(families.theorem(), families.independent()));
        pairs.removeIf(pair -> families.members().stream()
                        .allMatch(family -> pair.on(family.chain()).isEmpty())
                || families.members().stream()
                        .allMatch(family -> pair.off(family.chain()).isEmpty())
                || pair.isSubjectOf(families.theorem(), engine));
        List<Coincidence> failing =
                covering(pairs, families.members().stream().filter(family -> family.fails() != Truth.FALSE));
        return failing.isEmpty() ? covering(pairs, families.members().stream()) : failing;
    }

    /** Those of the pairs that coincide on some part of the families where no earlier one does. */
    private static List<Coincidence> covering(List<Coincidence> pairs, Stream<Family> families) {
        List<RegularChain> left = families.map(Family::chain).toList();
        List<Coincidence> needed = new ArrayList<>();
        for (Coincidence pair : pairs) {
            if (left.stream().anyMatch(chain -> !pair.on(chain).isEmpty())) {
                needed.add(pair);
                left = left.stream().flatMap(chain -> pair.off(chain).stream()).toList();
            }
        }
        return needed;
    }

    /** The parts of a chain on which the points coincide. */
    private List<RegularChain> on(RegularChain chain) {
        if (gaps.stream().anyMatch(chain::isPlainlyUnit)) {
            return List.of();
        }
        return zeros(chain, gaps.size()).toList();
    }

    /** The parts of a chain on which they differ. */
    private List<RegularChain> off(RegularChain chain) {
        if (gaps.stream().anyMatch(chain::isPlainlyUnit)) {
            return List.of(chain);
        }
        return IntStream.range(0, gaps.size())
                .boxed()
                .flatMap(axis -> zeros(chain, axis).flatMap(part -> part.without(gaps.get(axis)).stream()))
                .toList();
    }

    /** The parts of a chain on which so many of the first gaps vanish. */
    private Stream<RegularChain> zeros(RegularChain chain, int count) {
        return count == 0
                ? Stream.of(chain)
                : zeros(chain, count - 1).flatMap(part -> zeros(part, gaps.get(count - 1)));
    }

    private static Stream<RegularChain> zeros(RegularChain chain, Polynomial polynomial) {
        return chain.split(polynomial).stream().filter(RegularChain.Part::zero).map(RegularChain.Part::chain);
    }

    /** Whether the conclusion just says that the points coincide, or that they differ. Then neither case is degenerate. */
    boolean isSubjectOf(Theorem theorem, Engine engine) {
        return Stream.of(theorem.conclusion(), theorem.conclusion().negate()).anyMatch(side -> {
            Formula differs = Formula.iff(side, holds()).negate();
            return Effort.inSteps(
                            STEPS_FOR_SUBJECT, () -> !engine.decide(Formula.exists(differs.freeVariables(), differs)))
                    .orElse(false);
        });
    }

    Formula holds() {
        return Theorem.all(gaps, Relation.EQ);
    }

    /** The theorem without the configurations in which any of these holds. */
    public static Theorem excluded(List<Coincidence> degenerate, Theorem theorem) {
        return theorem.provided(degenerate.stream().map(Coincidence::denied).toList());
    }

    public Condition denied() {
        return new Condition(holds().negate(), first + " and " + second + " are distinct");
    }

    public String remark() {
        return "Figures in which " + first + " and " + second + " coincide count as degenerate.";
    }
}
