package org.realqe;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.Json;
import org.realqe.qe.internal.sample.SamplePoints;

/** Some points of a formula, as Mathematica's {@code FindInstance} asks for them. */
final class Instances extends Formatted {
    private final List<Witness> points;
    private final Formula formula;

    Instances(List<SamplePoint> found) {
        this.points = found.stream().map(Optional::of).map(Witness::new).toList();
        this.formula = new Formula(org.realqe.logic.internal.Formula.or(
                found.stream().map(SamplePoints::describe).toList()));
    }

    /** It holds at these points only. */
    Formula formula() {
        return formula;
    }

    @Override
    public Printout text(Format format) {
        return format.is(Syntax.TEXT) && !points.isEmpty()
                ? Printout.of(points.stream().map(Witness::toString).collect(Collectors.joining("\nor ")))
                : formula.text(format);
    }

    @Override
    public Printout json(Format format) {
        Map<String, @Nullable Object> fields = formula.fields(format);
        fields.put("points", points.stream().map(Witness::fields).toList());
        return Printout.from(List.of(formula.text(format)), Json.write(fields));
    }
}
