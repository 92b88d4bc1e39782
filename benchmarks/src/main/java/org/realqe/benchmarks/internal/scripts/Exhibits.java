package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** Draws the figure that an example or a counterexample names. */
final class Exhibits {
    private Exhibits() {}

    /** A sheet for each reading of the unknown angles. */
    static List<Draughtsman.Sheet> draw(Draughtsman draughtsman, Map<String, Drawn> values, Random random) {
        List<Map<String, Drawn>> readings = List.of(values);
        for (String angle : draughtsman.unknownAngles()) {
            List<Map<String, Drawn>> longer = new ArrayList<>();
            for (Real value : angles(angle, values)) {
                for (Map<String, Drawn> reading : readings) {
                    Map<String, Drawn> pins = new HashMap<>(reading);
                    pins.put(angle, value);
                    longer.add(pins);
                }
            }
            readings = longer.isEmpty() ? readings : longer;
        }
        return readings.stream()
                .map(pins -> draughtsman.draw(pins, random, false))
                .toList();
    }

    /** The angles with the printed cosine, sine and full turns. A part that is left out does not matter. */
    private static List<Real> angles(String name, Map<String, Drawn> values) {
        if (!(values.get("cos_" + name) instanceof Real cosine)) {
            return List.of();
        }
        Real upper = Radians.arccos(cosine);
        Real turns = values.get("turns_" + name) instanceof Real printed ? printed : Real.ZERO;
        return Stream.of(upper, upper.isZero() ? upper : Radians.PI.times(2).minus(upper))
                .filter(angle -> !(values.get("sin_" + name) instanceof Real sine)
                        || Radians.direction(angle).y().sign() == sine.sign())
                .map(angle -> angle.plus(Radians.PI.times(2).times(turns)))
                .toList();
    }

    /** Whether one of the figures passes; unsettled if none does and there may be others. */
    static boolean shows(List<Draughtsman.Sheet> sheets, Predicate<Drawing> test) {
        return Pen.some(sheets, sheet -> {
            boolean shown = Pen.some(sheet.figures(), test);
            if (!shown && !sheet.exhaustive()) {
                throw new Unsettled("the figure is given only in part");
            }
            return shown;
        });
    }
}
