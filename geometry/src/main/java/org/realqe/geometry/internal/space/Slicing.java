package org.realqe.geometry.internal.space;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial;
import org.realqe.geometry.internal.figure.Spatial.Alternative;
import org.realqe.geometry.internal.figure.Spatial.ByCases;
import org.realqe.geometry.internal.figure.Spatial.Plane;
import org.realqe.geometry.internal.figure.Spatial.Polyhedron;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpacePolygon;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * A polyhedron cut by a plane. Which corners the pieces have depends only on the side of the plane that each vertex lies
 * on, so there is one case for each pattern of sides that the figure allows.
 */
final class Slicing {
    private static final int MOST_CASES = 200;
    private static final List<Relation> SIDES = List.of(Relation.LT, Relation.EQ, Relation.GT);

    private final Construction c;
    private final Polyhedron solid;
    private final List<Ratio> heights;
    private final Function<Sides, Optional<Spatial>> maker;
    private final List<Alternative> cases = new ArrayList<>();

    /** Where the edge between two vertices crosses the plane, the lower index first; or a vertex, twice. */
    private record Corner(int from, int to) {}

    /** The sign of the height of each vertex. */
    private record Sides(List<Integer> signs) {
        int of(int vertex) {
            return signs.get(vertex);
        }
    }

    private Slicing(Construction c, Polyhedron solid, List<Ratio> heights, boolean section) {
        this.c = c;
        this.solid = solid;
        this.heights = heights;
        this.maker = section ? this::section : this::part;
    }

    /** The polygon that the solid has in common with the plane, which exists where that is more than an edge. */
    static Spatial section(Construction c, Value solid, Plane plane, String both) {
        return slice(c, solid, plane::at, true, both + " meet in a polygon");
    }

    /** What lies on the side of the plane where {@code side} has its sign, which exists where that is not flat. */
    static Spatial part(Construction c, Value solid, Plane plane, Ratio side, String words) {
        return slice(c, solid, vertex -> plane.at(vertex).times(side), false, words);
    }

    private static Spatial slice(
            Construction c, Value value, Function<SpacePoint, Ratio> height, boolean section, String words) {
        Polyhedron solid = fixed(value);
        Slicing slicing = new Slicing(
                c, solid, solid.vertices().stream().map(height).map(c::reduce).toList(), section);
        slicing.search(List.of(), Truth.TRUE);
        List<Alternative> cases = List.copyOf(slicing.cases);
        c.require(Formula.or(cases.stream().map(Alternative::when).toList()), words);
        if (cases.isEmpty()) {
            return section ? new SpacePolygon(solid.corners(solid.faces().getFirst())) : solid;
        }
        return cases.size() == 1 ? cases.getFirst().shape() : new ByCases(cases);
    }

    /** A polyhedron whose corners are the same in every figure. */
    static Polyhedron fixed(Value value) {
        if (value instanceof Polyhedron solid) {
            return solid;
        }
        throw new Misuse("the corners of this part depend on where its plane is; fix that with an earlier 'given'");
    }

    private void search(List<Integer> signs, Formula when) {
        if (signs.size() == heights.size()) {
            maker.apply(new Sides(signs)).ifPresent(shape -> cases.add(new Alternative(when, shape)));
            if (cases.size() > MOST_CASES) {
                throw new Misuse("this plane can cut the solid in more than " + MOST_CASES
                        + " ways; restrict it with an earlier 'given'");
            }
            return;
        }
        for (int sign = -1; sign <= 1; sign++) {
            Formula narrower = Formula.and(when, c.compare(heights.get(signs.size()), SIDES.get(sign + 1)));
            if (narrower.equals(when) || PiecewiseNumbers.isPossible(c, narrower)) {
                search(Stream.concat(signs.stream(), Stream.of(sign)).toList(), narrower);
            }
        }
    }

    private Optional<Spatial> section(Sides sides) {
        Optional<List<Integer>> flush = solid.faces().stream()
                .filter(face -> face.stream().allMatch(vertex -> sides.of(vertex) == 0))
                .findFirst();
        if (flush.isPresent()) {
            return Optional.of(new SpacePolygon(solid.corners(flush.get())));
        }
        List<Corner> lid = sides.signs().contains(1) ? lid(clipped(sides)) : List.of();
        return lid.size() < 3
                ? Optional.empty()
                : Optional.of(new SpacePolygon(lid.stream().map(this::at).toList()));
    }

    private Optional<Spatial> part(Sides sides) {
        if (!sides.signs().contains(1)) {
            return Optional.empty();
        }
        List<List<Corner>> faces = clipped(sides);
        List<Corner> lid = lid(faces);
        if (!lid.isEmpty()) {
            faces.add(lid);
        }
        List<Corner> corners = faces.stream().flatMap(List::stream).distinct().toList();
        return Optional.of(new Polyhedron(
                corners.stream().map(this::at).toList(),
                faces.stream()
                        .map(face -> face.stream().map(corners::indexOf).toList())
                        .toList()));
    }

    /** What is left of the faces where the heights are not negative. */
    private List<List<Corner>> clipped(Sides sides) {
        List<List<Corner>> faces = new ArrayList<>();
        for (List<Integer> face : solid.faces()) {
            List<Corner> kept = new ArrayList<>();
            for (int i = 0; i < face.size(); i++) {
                int from = face.get(i);
                int to = face.get((i + 1) % face.size());
                if (sides.of(from) >= 0) {
                    kept.add(new Corner(from, from));
                }
                if (sides.of(from) * sides.of(to) < 0) {
                    kept.add(new Corner(Math.min(from, to), Math.max(from, to)));
                }
            }
            if (kept.size() >= 3) {
                faces.add(kept);
            }
        }
        return faces;
    }

    /** The face that closes the surface: it runs back along each edge that only one face has. */
    private static List<Corner> lid(List<List<Corner>> faces) {
        Set<List<Corner>> edges = new LinkedHashSet<>();
        for (List<Corner> face : faces) {
            for (int i = 0; i < face.size(); i++) {
                edges.add(List.of(face.get(i), face.get((i + 1) % face.size())));
            }
        }
        Map<Corner, Corner> next = new LinkedHashMap<>();
        edges.stream()
                .filter(edge -> !edges.contains(edge.reversed()))
                .forEach(edge -> next.put(edge.getLast(), edge.getFirst()));
        return next.keySet().stream()
                .limit(1)
                .flatMap(start -> Stream.iterate(start, corner -> Objects.requireNonNull(next.get(corner)))
                        .limit(next.size()))
                .toList();
    }

    private SpacePoint at(Corner corner) {
        SpacePoint from = solid.vertices().get(corner.from());
        Ratio height = heights.get(corner.from());
        return corner.from() == corner.to()
                ? from
                : from.towards(solid.vertices().get(corner.to()), height.over(height.minus(heights.get(corner.to()))))
                        .map(c::reduce);
    }
}
