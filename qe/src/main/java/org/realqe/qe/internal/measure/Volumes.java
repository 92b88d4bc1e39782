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
        NoClosedForm failure = new NoClosedForm("its slices have no areas in closed form");
        for (Integration integration : unsolved) {
            try {
                return integration.estimate(Optional.empty());
            } catch (NoClosedForm why) {
                failure = why;
            }
        }
        throw failure;
    }

    /** Whether the derivative of each polynomial along the circles about an axis is zero. */
    private boolean isRound(Variable x, Variable y) {
        return set.atoms().stream()
                .map(Atom::polynomial)
                .allMatch(p -> p.derivative(x)
                        .multiply(Polynomial.of(y))
                        .equals(p.derivative(y).multiply(Polynomial.of(x))));
    }

    private Magnitude sliced(List<Variable> view, List<Integration> unsolved) {
        List<Stretch<PolynomialFraction>> areas = new ArrayList<>();
        for (Stretch<Magnitude> slice : new LineCover(forms.locality(), view.get(0))
                .of(level -> new PlaneMeasures(new Forms(level), List.of(set), false, false)
                        .area(view.get(1), view.get(2)))) {
            if (!(slice.value() instanceof Magnitude.Amount(var area))) {
                return new Magnitude.Endless();
            }
            areas.add(slice.with(area));
        }
        unsolved.add(Integration.of(forms, areas));
        return unsolved.getLast().exact();
    }
}
