package org.realqe.geometry.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

    /** Within a cube about the origin that is somewhat larger than the reach. */
    static Wireframe of(Formula formula, List<Variable> coordinates, double reach) {
        // A power of two, so that whole numbers are among the levels.
        double step = Math.pow(2, Math.ceil(Math.log(1.2 * reach / LEVELS) / Math.log(2)));
        Canvas bounds = new Canvas(new Window(-1.5 * reach, 1.5 * reach, -1.5 * reach, 1.5 * reach));
        List<List<Position>> wires = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            for (int level = -LEVELS; level <= LEVELS; level++) {
                int across = axis;
                double height = level * step;
                boolean whole = axis == 2 || level == 0;
                Budget.attempt(STEPS_FOR_A_SECTION, () -> section(formula, coordinates, across, height, bounds, whole))
                        .ifPresent(wires::addAll);
            }
        }
        return new Wireframe(wires);
    }

    private static List<List<Position>> section(
            Formula formula, List<Variable> coordinates, int axis, double height, Canvas bounds, boolean whole) {
        Formula cut = formula.specialize(Map.of(coordinates.get(axis), RegionPainter.exactly(height)));
        Region region = new Region(cut, coordinates.get((axis + 1) % 3), coordinates.get((axis + 2) % 3));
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
