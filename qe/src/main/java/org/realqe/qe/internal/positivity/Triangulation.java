package org.realqe.qe.internal.positivity;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;

/** A polyhedral cone as a union of simplicial cones, each given by its rays. */
final class Triangulation {
    private static final int MOST_CONES = 800;

    private Triangulation() {}

    /** The cone where the atoms hold, with strict ones weakened. They are linear forms. Empty if it takes too many. */
    static Optional<List<List<Ray>>> of(List<Variable> variables, List<Atom> walls) {
        Facts facts = Facts.of(Formula.and(walls));
        List<List<Ray>> cones = List.of(List.of());
        for (int i = 0; i < variables.size() && cones.size() <= MOST_CONES; i++) {
            int signs = facts.signs(Polynomial.of(variables.get(i)));
            List<List<Ray>> next = new ArrayList<>();
            for (int sign : (signs & Signs.NEGATIVE) == 0 ? new int[] {1} : new int[] {1, -1}) {
                Ray ray = Ray.unit(variables.size(), i, sign);
                cones.forEach(cone ->
                        next.add(Stream.concat(cone.stream(), Stream.of(ray)).toList()));
            }
            cones = next;
        }
        for (Atom wall : walls) {
            List<BigInteger> normal = variables.stream()
                    .map(variable -> wall.polynomial().coefficient(variable, 1).constantTerm())
                    .toList();
            List<List<Ray>> pieces = new ArrayList<>();
            cones.forEach(cone -> cut(cone, normal, wall.relation().signs() | Signs.ZERO, pieces));
            if (pieces.size() > 4 * MOST_CONES) {
                return Optional.empty();
            }
            cones = maximal(pieces);
        }
        return Optional.of(cones).filter(all -> all.size() <= MOST_CONES);
    }

    /** An edge that crosses the wall is split there, until each piece lies on one side. */
    private static void cut(List<Ray> cone, List<BigInteger> normal, int allowed, List<List<Ray>> pieces) {
        if (pieces.size() > 4 * MOST_CONES) {
            return;
        }
        List<Integer> signs = cone.stream().map(ray -> ray.dot(normal).signum()).toList();
        int above = signs.indexOf(1);
        int below = signs.indexOf(-1);
        if (above < 0 || below < 0) {
            pieces.add(IntStream.range(0, cone.size())
                    .filter(i -> (Signs.of(signs.get(i)) & allowed) != 0)
                    .mapToObj(cone::get)
                    .toList());
            return;
        }
        Ray crossing = cone.get(above)
                .times(cone.get(below).dot(normal).negate())
                .plus(cone.get(below).times(cone.get(above).dot(normal)))
                .primitive();
        for (int replaced : new int[] {below, above}) {
            List<Ray> half = new ArrayList<>(cone);
            half.set(replaced, crossing);
            cut(half, normal, allowed, pieces);
        }
    }

    /** Without the origin, and without those that are faces of others. */
    private static List<List<Ray>> maximal(List<List<Ray>> cones) {
        cones.sort(Ordering.comparingInt(cone -> -cone.size()));
        List<List<Ray>> kept = new ArrayList<>();
        List<Set<Ray>> sets = new ArrayList<>();
        for (List<Ray> cone : cones) {
            Budget.spend(20 + 5L * sets.size());
            if (!cone.isEmpty() && sets.stream().noneMatch(rays -> rays.containsAll(cone))) {
                kept.add(cone);
                sets.add(new HashSet<>(cone));
            }
        }
        return kept;
    }
}
