package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.elementary.ByParts;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.elementary.Stretch;

/** The volume of a set is the integral of the areas of its slices (Cavalieri). */
record Volumes(Forms forms, Formula set) {
    private static final List<List<Variable>> VIEWS = List.of(
            List.of(Measurand.Z, Measurand.X, Measurand.Y),
            List.of(Measurand.X, Measurand.Y, Measurand.Z),
            List.of(Measurand.Y, Measurand.Z, Measurand.X));

    Magnitude volume() {
        for (List<Variable> view : VIEWS) {
            if (isRound(view.get(1), view.get(2))) {
                Formula profile = set.substitute(Map.of(view.get(2), Polynomial.ZERO));
                return new PlaneMeasures(forms, List.of(profile), false, true).revolution(view.get(0), view.get(1));
            }
        }
        List<Integration> unsolved = new ArrayList<>();
        for (List<Variable> view : VIEWS) {
            Optional<Magnitude> found = NoClosedForm.attempt(() -> sliced(view, unsolved));
            if (found.isPresent()) {
                return found.get();
            }
        }
        return unsolved.stream()
                .flatMap(integration -> NoClosedForm.attempt(() -> integration.estimate(Optional.empty())).stream())
                .findFirst()
                .orElseGet(() -> new Magnitude.Amount(forms.generators().estimate(set, () -> CubeCount.volume(set))));
    }

    /** Whether the derivative of each polynomial along the circles about an axis is zero. */
    private boolean isRound(Variable x, Variable y) {
        return set.atoms().stream()
                .map(Atom::polynomial)
                .allMatch(p -> p.derivative(x)
                        .multiply(Polynomial.of(y))
                        .equals(p.derivative(y).multiply(Polynomial.of(x))));
    }

    /** @param parts for a finite area whose arcs and logarithms can be integrated by parts */
    private record Layer(Magnitude area, Optional<ByParts> parts) {}

    /** Of a set that is its own mirror image, each slice above the mirror counts twice, and those below not at all. */
    private Layer layer(Forms level, List<Variable> view) {
        Polynomial height = Polynomial.of(view.getFirst());
        boolean mirrored = set.atoms().stream()
                .map(Atom::polynomial)
                .allMatch(p ->
                        p.substitute(Map.of(view.getFirst(), height.negate())).equals(p));
        int copies = mirrored ? 1 + level.locality().sign(height) : 1;
        Magnitude area = copies == 0
                ? new Magnitude.Amount(Forms.ZERO)
                : new PlaneMeasures(level, List.of(set), false, false)
                        .area(view.get(1), view.get(2))
                        .map(form -> level.times(form, Forms.of(copies)));
        return new Layer(
                area,
                area instanceof Magnitude.Amount(var form)
                        ? NoClosedForm.attempt(() -> ByParts.of(level, form, view.getFirst()))
                        : Optional.empty());
    }

    private Magnitude sliced(List<Variable> view, List<Integration> unsolved) {
        List<Stretch<Layer>> layers =
                new LineCover(forms.locality(), view.getFirst()).of(level -> layer(new Forms(level), view));
        List<Stretch<PolynomialFraction>> areas = new ArrayList<>();
        for (Stretch<Layer> layer : layers) {
            if (!(layer.value().area() instanceof Magnitude.Amount(var area))) {
                return new Magnitude.Endless();
            }
            areas.add(layer.with(area));
        }
        unsolved.add(Integration.of(forms, areas));
        List<Stretch<PolynomialFraction>> rests = new ArrayList<>();
        List<PolynomialFraction> ends = new ArrayList<>();
        for (Stretch<Layer> layer : layers) {
            ByParts parts =
                    layer.value().parts().orElseThrow(() -> new NoClosedForm("its integral has no closed form"));
            rests.add(layer.with(parts.rest()));
            for (int side = -1; side <= 1 && !parts.primitive().isZero(); side += 2) {
                Crossing end = layer.end(side).orElseThrow(() -> new NoClosedForm("it is unbounded"));
                ends.add(forms.substitute(parts.primitive(), layer.variable(), forms.root(end))
                        .times(Forms.of(side)));
            }
        }
        Integration rest = Integration.of(forms, rests);
        return ends.isEmpty()
                ? rest.exact()
                : new Magnitude.Amount(forms.tidy(ends.stream().reduce(rest.proper(), PolynomialFraction::plus)));
    }
}
