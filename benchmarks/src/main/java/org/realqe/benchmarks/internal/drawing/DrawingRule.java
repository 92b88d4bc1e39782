package org.realqe.benchmarks.internal.drawing;

import java.util.List;
import java.util.function.Function;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Outline;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/**
 * One meaning of a word: how to draw it, and what a random script may pass to it.
 *
 * <p>A letter stands for each sort: Point, Vector, Number, Angle, Line (as an argument also a Segment or Ray), Circle,
 * K for a curve, G for a polygon, Object, and F for a statement. Q is a fixed multiple of pi without the pi, and W the
 * same in degrees. X is a formula in x and y, E one that is the equation of a line, D that of a circle, and Y
 * one that is often that of a conic. H is a curve with such an equation, and Z the number of a quadrant.
 *
 * @param parameters their sorts, and then {@code +} if the last may repeat
 */
public record DrawingRule(List<String> names, String parameters, char result, Function<Operands, Drawn> drawing) {
    /** @param signature as in {@code PPP>C} */
    static DrawingRule rule(String names, String signature, Function<Operands, Drawn> drawing) {
        int arrow = signature.indexOf('>');
        return new DrawingRule(
                List.of(names.split(" ", -1)), signature.substring(0, arrow), signature.charAt(arrow + 1), drawing);
    }

    public String sorts() {
        return parameters.replace("+", "");
    }

    public boolean repeats() {
        return parameters.endsWith("+");
    }

    public boolean takes(int count) {
        return count == sorts().length() || (repeats() && count > sorts().length());
    }

    boolean accepts(List<Drawn> values) {
        String sorts = sorts();
        boolean fits = takes(values.size());
        for (int i = 0; fits && i < values.size(); i++) {
            Drawn value = values.get(i);
            fits = switch (sorts.charAt(Math.min(i, sorts.length() - 1))) {
                case 'P', 'V' -> value instanceof Vec;
                case 'N', 'A', 'Q', 'W', 'Z' -> value instanceof Real;
                case 'L', 'S', 'R' -> value instanceof Straight;
                case 'C' -> value instanceof Round;
                default -> value instanceof Outline;
            };
        }
        return fits;
    }
}
