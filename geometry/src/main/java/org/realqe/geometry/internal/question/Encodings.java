package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.SpacePlacement;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Tries the placements that a script allows, and keeps the translations that look cheapest to eliminate. */
final class Encodings {
    private static final int KEPT = 4;
    private static final int MOST_TRIED = 40;
    private static final long STEPS_FOR_ONE = 20_000_000;

    private Encodings() {}

    /** At least one translation, the most promising first. */
    static List<Translation> of(Script script) {
        List<Placement> placements = placements(script);
        Translation first = trial(script, placements.get(0));
        Figure.Symmetry symmetry =
                first.isLocus() ? Figure.Symmetry.NONE : first.figure().symmetry();
        List<Translation> found = new ArrayList<>();
        if (first.losesNothing()) {
            found.add(first);
        }
        int tried = 0;
        for (Placement placement : placements) {
            boolean allowed = placement.anchors().isEmpty()
                    ? symmetry == Figure.Symmetry.NONE || found.isEmpty()
                    : symmetry.compareTo(placement.shape().needs()) <= 0;
            boolean needless = !found.isEmpty() && SpacePlacement.isNeedless(placement, first.figure());
            if (allowed && !needless && (tried++ < MOST_TRIED || found.isEmpty())) {
                Optional<Translation> made = found.isEmpty()
                        ? Optional.of(Translation.of(script, placement))
                        : Budget.attempt(STEPS_FOR_ONE, () -> Translation.of(script, placement));
                made.filter(Translation::losesNothing).ifPresent(found::add);
            }
        }
        return best(found);
    }

    /** Shows the symmetry of the script, and its faults as it was written. */
    private static Translation trial(Script script, Placement placement) {
        try {
            return Translation.of(script, new Placement(placement.anchors(), placement.shape(), false));
        } catch (InputError perhapsOfThePlacement) {
            return Translation.of(script, Placement.GENERAL);
        }
    }

    /** The cheapest of each kind of placement: those of one kind tend to be hard together. */
    private static List<Translation> best(List<Translation> found) {
        Map<Formula, Double> costs = new HashMap<>();
        List<Translation> distinct = new ArrayList<>();
        for (Translation translation : found) {
            Formula formula = translation.formula();
            if (costs.putIfAbsent(formula, cost(translation)) == null) {
                distinct.add(translation);
            }
        }
        distinct.sort(Comparator.comparing(translation -> Objects.requireNonNull(costs.get(translation.formula()))));
        Set<String> kinds = new HashSet<>();
        return distinct.stream()
                .filter(t -> kinds.add(
                        t.placement().shape() + " " + t.figure().unknowns().size()))
                .limit(KEPT)
                .toList();
    }

    /** The logarithm of a guess at the work: doubly exponential in the variables that no linear equation removes. */
    private static double cost(Translation translation) {
        Formula body = translation.body();
        Set<Variable> bound = new HashSet<>(body.freeVariables());
        translation.freeVariables().forEach(bound::remove);
        double variables = bound.size();
        Set<Variable> solved = new HashSet<>();
        for (Formula part : body.conjuncts()) {
            if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                Polynomial p = atom.polynomial();
                Optional<Variable> linear = p.variables().stream()
                        .filter(v -> bound.contains(v) && !solved.contains(v) && p.degree(v) == 1)
                        .min(Comparator.comparingInt(
                                v -> p.leadingCoefficient(v).totalDegree()));
                linear.ifPresent(solved::add);
                variables -= linear.map(v -> p.leadingCoefficient(v).isConstant() ? 0.9 : 0.6)
                        .orElse(0.0);
            }
        }
        double size = 1;
        for (Atom atom : body.atoms()) {
            size += atom.polynomial().totalDegree()
                    * Math.sqrt(atom.polynomial().size());
        }
        return variables + Math.log(size);
    }

    private static List<Placement> placements(Script script) {
        List<Placement> placements = script.spacePoints().isEmpty()
                ? inThePlane(script)
                : new ArrayList<>(SpacePlacement.candidates(script));
        placements.add(new Placement(List.of(), Placement.Shape.AXIS, true));
        placements.add(Placement.GENERAL);
        return placements;
    }

    private static List<Placement> inThePlane(Script script) {
        List<String> points = script.freePoints();
        List<Placement> placements = new ArrayList<>();
        List<List<String>> triangles = script.triangles();
        for (List<String> triangle : triangles.subList(0, Math.min(2, triangles.size()))) {
            for (int turn = 0; turn < 3; turn++) {
                List<String> anchors = new ArrayList<>(triangle);
                Collections.rotate(anchors, -turn);
                for (Placement.Shape shape : Placement.Shape.values()) {
                    if (shape.compareTo(Placement.Shape.COORDINATES) >= 0 && shape != Placement.Shape.SIGNED_INCIRCLE) {
                        placements.add(new Placement(List.copyOf(anchors), shape, true));
                    }
                }
                placements.add(new Placement(List.copyOf(anchors.subList(0, 2)), Placement.Shape.RAY, true));
            }
        }
        List<String> few = points.subList(0, Math.min(4, points.size()));
        for (String origin : triangles.isEmpty() ? few : List.<String>of()) {
            for (String second : few) {
                if (!second.equals(origin)) {
                    points.stream()
                            .filter(third -> !third.equals(origin) && !third.equals(second))
                            .findFirst()
                            .ifPresent(third -> placements.add(
                                    new Placement(List.of(origin, second, third), Placement.Shape.HALF_PLANE, true)));
                    placements.add(new Placement(List.of(origin, second), Placement.Shape.RAY, true));
                }
            }
        }
        if (points.size() == 1) {
            placements.add(new Placement(points, Placement.Shape.RAY, true));
        }
        return placements;
    }
}
