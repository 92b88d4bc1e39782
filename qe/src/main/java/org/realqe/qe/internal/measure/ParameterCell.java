package org.realqe.qe.internal.measure;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.Locality;
import org.realqe.qe.internal.elementary.NoClosedForm;

/** The values of the parameters around one sample. Those that equations tie to earlier ones are replaced by closed forms. */
public final class ParameterCell {
    private final Forms forms;
    private final Map<Variable, PolynomialFraction> tied = new HashMap<>();

    /** @param boundaries irreducible polynomials that keep their signs on the cell */
    ParameterCell(SamplePoint sample, List<Variable> order, Collection<Polynomial> boundaries, Generators generators) {
        Locality locality = Locality.around(sample, generators);
        this.forms = new Forms(locality);
        for (int i = 0; i < order.size(); i++) {
            Variable v = order.get(i);
            List<Variable> upTo = order.subList(0, i + 1);
            List<Polynomial> equations = boundaries.stream()
                    .filter(p -> p.contains(v) && upTo.containsAll(p.variables()) && sample.sign(p) == 0)
                    .map(p -> locality.truncated(value(Forms.of(p)).numerator(), v))
                    .filter(p -> p.contains(v))
                    .sorted(Comparator.comparingInt(p -> p.degree(v)))
                    .toList();
            if (!equations.isEmpty()) {
                Crossing root = new Crossing(equations.getFirst(), v, sample.value(v));
                equations.forEach(equation -> locality.keep(equation, root));
                NoClosedForm.attempt(() -> forms.root(root)).ifPresent(value -> tied.put(v, value));
            }
        }
    }

    public Forms forms() {
        return forms;
    }

    /** How many parameters are replaced. */
    int codimension() {
        return tied.size();
    }

    /** A rational function of the parameters, as it is on this cell. */
    public PolynomialFraction value(PolynomialFraction function) {
        return forms.substitute(function, tied);
    }

    /** Whether a form that was found on another cell has this value here. */
    boolean agrees(PolynomialFraction foreign, PolynomialFraction own) {
        return NoClosedForm.attempt(
                        () -> forms.tidy(forms.adopt(foreign, tied).minus(own)).isZero())
                .orElse(false);
    }

    /** For a measurand without quantifiers. */
    public Magnitude measure(Measurand measurand) {
        List<Formula> parts = measurand.parts().stream()
                .map(part -> forms.substitute(part, tied))
                .toList();
        List<PolynomialFraction> frame =
                measurand.frame().stream().map(k -> value(Forms.of(k))).toList();
        PlaneMeasures plane = new PlaneMeasures(forms, parts, measurand.enclosed(), true);
        return switch (measurand.dimension()) {
            case LENGTH -> plane.length(Measurand.X, Measurand.Y);
            case AREA -> plane.area(Measurand.X, Measurand.Y);
            case VOLUME -> new Volumes(forms, Formula.or(parts)).volume();
            case REVOLUTION -> revolution(parts, frame, measurand.enclosed());
            case LENGTH_IN_SPACE -> FlatParts.measure(forms, Formula.or(parts), frame, true);
            case AREA_IN_SPACE -> FlatParts.measure(forms, Formula.or(parts), frame, false);
        };
    }

    /** In the coordinates {@code u = b*x - a*y} and {@code v = a*x + b*y + c}, which stretch lengths by |(a, b)|. */
    private Magnitude revolution(List<Formula> parts, List<PolynomialFraction> line, boolean enclosed) {
        PolynomialFraction a = line.get(0);
        PolynomialFraction b = line.get(1);
        PolynomialFraction norm = forms.normal(a.power(2).plus(b.power(2)));
        Variable u = Variable.of("%along");
        Variable v = Variable.of("%away");
        PolynomialFraction height = Forms.of(v).minus(line.get(2));
        Map<Variable, PolynomialFraction> motion = Map.of(
                Measurand.X, forms.over(b.times(Forms.of(u)).plus(a.times(height)), norm),
                Measurand.Y, forms.over(b.times(height).minus(a.times(Forms.of(u))), norm));
        List<Formula> moved =
                parts.stream().map(part -> forms.substitute(part, motion)).toList();
        return new PlaneMeasures(forms, moved, enclosed, true)
                .revolution(u, v)
                .map(volume -> forms.tidy(forms.over(volume, norm.times(forms.sqrt(norm)))));
    }
}
