package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.Pen;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;

/** Draws the figure that an example or a counterexample names. */
final class Exhibits {
    private static final int TURNS = 12;

    private Exhibits() {}

    /** An angle is given by its cosine at most, so each angle with that cosine within a dozen turns gets a sheet. */
    static List<Draughtsman.Sheet> draw(Draughtsman draughtsman, Map<String, Drawn> values, Random random) {
        for (String angle : draughtsman.unknownAngles()) {
            if (values.get("cos_" + angle) instanceof Real cosine) {
                Real principal = Radians.arccos(cosine);
                List<Draughtsman.Sheet> sheets = new ArrayList<>();
                for (int turn = -TURNS; turn <= TURNS; turn++) {
                    for (Real part : List.of(principal, principal.negated())) {
                        Map<String, Drawn> pins = new HashMap<>(values);
                        pins.put(angle, part.plus(Radians.PI.times(2L * turn)));
                        sheets.add(draughtsman.draw(pins, random, false));
                    }
                }
                return sheets;
            }
        }
        return List.of(draughtsman.draw(values, random, false));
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
