package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.realqe.benchmarks.internal.drawing.Draughtsman;
import org.realqe.benchmarks.internal.drawing.Drawing;
import org.realqe.benchmarks.internal.drawing.GeoScript;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** A theorem with one of its drawn figures, rounded, as its {@code figure} line. */
record SampledTheorem(GeoScript script, Drawing figure) {
    private static final int DRAWS = 12;

    /** Empty if no figure in general position is drawn. */
    static Optional<SampledTheorem> of(GeoScript script, Random random) {
        Draughtsman draughtsman = new Draughtsman(script);
        for (int i = 0; i < DRAWS; i++) {
            List<Drawing> figures = draughtsman.draw(Map.of(), random, false).figures().stream()
                    .filter(figure -> figure.robust() && figure.isWhole() && !figure.hasCoincidence())
                    .toList();
            if (!figures.isEmpty()) {
                return Optional.of(new SampledTheorem(script, figures.get(random.nextInt(figures.size()))));
            }
        }
        return Optional.empty();
    }

    String text() {
        List<String> items = new ArrayList<>();
        figure.values().forEach((name, value) -> {
            if (value instanceof Vec(Real x, Real y)) {
                items.add(name + " = (" + rounded(x) + ", " + rounded(y) + ")");
            } else if (value instanceof Real number && script.unknowns().contains(name)) {
                items.add(name + " = " + rounded(number));
            }
        });
        return script + "; figure " + String.join(", ", items);
    }

    private static String rounded(Real number) {
        return String.format(Locale.ROOT, "%.3f", number.approximately());
    }

    void check(JsonPart json, Random random, Ledger ledger) {
        String verdict = json.get("verdict").text();
        boolean proved = verdict.equals("always") || verdict.equals("generically");
        ledger.check(
                "with a sample figure, the verdict allows what is so in that figure",
                () -> verdict.equals("partly") || proved == figure.holds(),
                () -> text() + "\n    gets " + verdict);
        if (proved) {
            new VerdictCheck(script, json, random, ledger).runOnBranch();
        }
    }
}
