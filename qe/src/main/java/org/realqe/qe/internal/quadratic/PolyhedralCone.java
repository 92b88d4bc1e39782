package org.realqe.qe.internal.quadratic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * The vectors at which some linear forms with integer coefficients are at least 0, in both descriptions (Motzkin's
 * double description): it is also the sum of a space of lines and the cone of its extreme rays.
 */
final class PolyhedralCone {
    private final List<Polynomial[]> walls;
    private final List<Polynomial[]> lines;
    private final List<Polynomial[]> rays;

    /** For each wall, the rays that lie in it. */
    private final List<BitSet> incidence;

    private PolyhedralCone(List<Polynomial[]> walls, List<Polynomial[]> lines, List<Polynomial[]> rays) {
        this.walls = walls;
        this.lines = lines;
        this.rays = rays;
        this.incidence = walls.stream().map(this::raysOn).toList();
    }

    static PolyhedralCone space(int dimension) {
        List<Polynomial[]> axes = new ArrayList<>();
        for (int i = 0; i < dimension; i++) {
            axes.add(new Polynomial[dimension]);
            Arrays.fill(axes.get(i), Polynomial.ZERO);
            axes.get(i)[i] = Polynomial.ONE;
        }
        return new PolyhedralCone(List.of(), axes, List.of());
    }

    /** The part where one more form is at least 0. */
    PolyhedralCone cut(Polynomial[] wall) {
        List<Polynomial[]> more = new ArrayList<>(walls);
        more.add(wall);
        for (Polynomial[] line : lines) {
            if (sign(wall, line) != 0) {
                Polynomial[] ray = sign(wall, line) > 0 ? line : negated(line);
                List<Polynomial[]> flat = new ArrayList<>(lines);
                flat.remove(line);
                flat.replaceAll(other -> onWall(wall, ray, other));
                List<Polynomial[]> moved = new ArrayList<>(rays);
                moved.replaceAll(other -> onWall(wall, ray, other));
                moved.add(ray);
                return new PolyhedralCone(more, flat, moved);
            }
        }
        List<Polynomial[]> kept = new ArrayList<>(rays);
        kept.removeIf(ray -> sign(wall, ray) < 0);
        for (int i = 0; i < rays.size(); i++) {
            for (int j = 0; j < rays.size(); j++) {
                if (sign(wall, rays.get(i)) > 0 && sign(wall, rays.get(j)) < 0 && areAdjacent(i, j)) {
                    kept.add(onWall(wall, rays.get(i), rays.get(j)));
                }
            }
        }
        return new PolyhedralCone(more, lines, kept);
    }

    /** Whether the least face that holds both rays has no other. */
    private boolean areAdjacent(int first, int second) {
        Budget.spend(incidence.size());
        BitSet face = allRays();
        incidence.stream()
                .filter(facet -> facet.get(first) && facet.get(second))
                .forEach(face::and);
        return face.cardinality() == 2;
    }

    /** The vector moved into the wall along a ray on its positive side, times a positive number. */
    private static Polynomial[] onWall(Polynomial[] wall, Polynomial[] ray, Polynomial[] vector) {
        Polynomial ahead = QuadraticForm.dot(wall, ray);
        Polynomial behind = QuadraticForm.dot(wall, vector);
        Polynomial[] moved = new Polynomial[vector.length];
        Arrays.setAll(moved, i -> vector[i].multiply(ahead).subtract(ray[i].multiply(behind)));
        BigInteger content = Arrays.stream(moved).map(Polynomial::content).reduce(BigInteger.ZERO, BigInteger::gcd);
        Arrays.setAll(moved, i -> moved[i].divideExact(content));
        return moved;
    }

    static Polynomial[] negated(Polynomial[] vector) {
        return Arrays.stream(vector).map(Polynomial::negate).toArray(Polynomial[]::new);
    }

    static int sign(Polynomial[] form, Polynomial[] vector) {
        return QuadraticForm.dot(form, vector).leadingSign();
    }

    /** Whether a form that is at least 0 on the cone is positive somewhere. */
    boolean leaves(Polynomial[] wall) {
        return raysOn(wall).cardinality() < rays.size();
    }

    /** Whether a form that is at least 0 on the cone is 0 at the origin alone. */
    boolean onlyTouches(Polynomial[] wall) {
        return lines.isEmpty() && raysOn(wall).isEmpty();
    }

    int lineality() {
        return lines.size();
    }

    /** Cones without lines, whose union this is. */
    List<PolyhedralCone> pointedParts() {
        if (lines.isEmpty()) {
            return List.of(this);
        }
        List<PolyhedralCone> parts = new ArrayList<>(cut(lines.get(0)).pointedParts());
        parts.addAll(cut(negated(lines.get(0))).pointedParts());
        return parts;
    }

    /** The faces other than the origin, each as the set of its rays; nothing if there are more than the limit. */
    Optional<Set<BitSet>> faces(int limit) {
        Set<BitSet> faces = new LinkedHashSet<>(List.of(allRays()));
        for (BitSet facet : incidence) {
            for (BitSet face : List.copyOf(faces)) {
                Budget.spend(5);
                faces.add(meet(face, facet));
            }
            if (faces.size() > limit) {
                return Optional.empty();
            }
        }
        faces.remove(new BitSet());
        return Optional.of(faces);
    }

    /** One wall for each facet of a face. */
    List<Polynomial[]> wallsOf(BitSet face) {
        Map<BitSet, Polynomial[]> proper = new LinkedHashMap<>();
        Budget.spend((long) walls.size() * walls.size());
        for (int i = 0; i < walls.size(); i++) {
            proper.putIfAbsent(meet(face, incidence.get(i)), walls.get(i));
        }
        proper.remove(face);
        return proper.entrySet().stream()
                .filter(part -> proper.keySet().stream()
                        .noneMatch(other -> !other.equals(part.getKey())
                                && meet(other, part.getKey()).equals(part.getKey())))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Rays that are a basis of a face's span: one outside each facet of a descending chain of faces. */
    List<Polynomial[]> basisOf(BitSet face) {
        List<Polynomial[]> basis = new ArrayList<>();
        for (BitSet rest = face; !rest.isEmpty(); ) {
            BitSet facet = meet(rest, incidence.get(walls.indexOf(wallsOf(rest).get(0))));
            basis.add(
                    rays.get(rest.stream().filter(ray -> !facet.get(ray)).min().orElseThrow()));
            rest = facet;
        }
        return basis;
    }

    private BitSet raysOn(Polynomial[] wall) {
        BitSet on = new BitSet();
        for (int i = 0; i < rays.size(); i++) {
            on.set(i, sign(wall, rays.get(i)) == 0);
        }
        return on;
    }

    private BitSet allRays() {
        BitSet all = new BitSet();
        all.set(0, rays.size());
        return all;
    }

    private static BitSet meet(BitSet left, BitSet right) {
        BitSet both = (BitSet) left.clone();
        both.and(right);
        return both;
    }
}
