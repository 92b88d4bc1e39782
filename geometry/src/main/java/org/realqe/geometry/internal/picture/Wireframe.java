package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.plot.internal.Canvas;
import org.realqe.plot.internal.Region;
import org.realqe.plot.internal.RegionPainter;
import org.realqe.plot.internal.Spot;
import org.realqe.plot.internal.Window;

/**
 * A set in space, by the outlines of its sections at right angles to the axes. A curve that lies in no such plane comes
 * out as the dots in which they cut it.
 *
 * @param wires paths; a dot is a path of one point
 */
record Wireframe(List<List<Position>> wires) {
    private static final int LEVELS = 12;
    private static final long STEPS_FOR_A_SECTION = 10_000_000;

    /** Within a cube about the origin that holds what is nearer than a distance, and the set's features in the planes of the axes. */
    static Wireframe of(Formula formula, List<Variable> coordinates, double distance) {
        double reach = IntStream.range(0, 3)
                .mapToObj(axis -> Budget.attempt(
                        STEPS_FOR_A_SECTION,
                        () -> region(formula, coordinates, axis, 0).landmarks()))
                .flatMap(spots -> spots.orElse(List.of()).stream())
                .filter(Spot::isFinite)
                .mapToDouble(spot -> Math.hypot(spot.x(), spot.y()))
                .reduce(distance, Math::max);
        // A power of two, so that whole numbers are among the levels.
        double step = Math.pow(2, Math.ceil(Math.log(reach / LEVELS) / Math.log(2)));
        Wireframe coarse = of(formula, coordinates, reach, step);
        return coarse.wires.stream().filter(wire -> wire.size() > 1).count() > LEVELS
                ? coarse
                : of(formula, coordinates, reach, step / 4);
    }

    private static Wireframe of(Formula formula, List<Variable> coordinates, double reach, double step) {
        Canvas bounds = new Canvas(new Window(-1.5 * reach, 1.5 * reach, -1.5 * reach, 1.5 * reach));
        List<List<Position>> wires = new ArrayList<>();
        int levels = (int) (1.2 * reach / step);
        for (int axis = 0; axis < 3; axis++) {
            for (int level = -levels; level <= levels; level++) {
                int across = axis;
                double height = level * step;
                boolean whole = axis == 2 || level == 0;
                Budget.attempt(STEPS_FOR_A_SECTION, () -> section(formula, coordinates, across, height, bounds, whole))
                        .ifPresent(wires::addAll);
            }
        }
        return new Wireframe(wires);
    }

    private static Region region(Formula formula, List<Variable> coordinates, int axis, double height) {
        Formula cut = formula.specialize(Map.of(coordinates.get(axis), RegionPainter.exactly(height)));
        return new Region(cut, coordinates.get((axis + 1) % 3), coordinates.get((axis + 2) % 3));
    }

    private static List<List<Position>> section(
            Formula formula, List<Variable> coordinates, int axis, double height, Canvas bounds, boolean whole) {
        Region region = region(formula, coordinates, axis, height);
        List<List<Spot>> runs = new ArrayList<>(whole ? new RegionPainter(region, bounds).outline() : List.of());
        region.isolated().forEach(spot -> runs.add(List.of(spot)));
        List<List<Position>> wires = new ArrayList<>();
        for (List<Spot> run : runs) {
            for (List<Spot> piece : bounds.window().pieces(run)) {
                wires.add(piece.stream()
                        .map(spot -> switch (axis) {
                            case 0 -> new Position(height, spot.x(), spot.y());
                            case 1 -> new Position(spot.y(), height, spot.x());
                            default -> new Position(spot.x(), spot.y(), height);
                        })
                        .toList());
            }
        }
        return wires;
    }

    void paint(Canvas canvas, Viewpoint view, String style) {
        List<List<Spot>> paths =
                wires.stream().filter(wire -> wire.size() > 1).map(view::spots).toList();
        canvas.path(style, paths);
        wires.stream()
                .filter(wire -> wire.size() == 1 && paths.isEmpty())
                .forEach(dot -> canvas.dot("in", view.spot(dot.getFirst()), 1));
    }
}
