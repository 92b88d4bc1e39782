package org.realqe.geometry.internal.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.PiMultiples;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Roots;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Generator;
import org.realqe.qe.internal.elementary.Generators;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.elementary.Pi;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.measure.Magnitude;
import org.realqe.qe.internal.measure.Measurand;
import org.realqe.qe.internal.measure.MeasureCases;
import org.realqe.qe.internal.solved.Piece;
import org.realqe.qe.internal.task.Settings;

/** Makes a measure a number of the figure. It exists where it is finite, and must be algebraic but for pi. */
final class MeasureNumbers {
    private record Cases(Generators generators, List<Piece<Magnitude>> pieces) {}

    private MeasureNumbers() {}

    static Ratio of(Construction c, Measurand measurand, String text) {
        Set<Variable> parameters = measurand.parameters();
        Formula region = Formula.and(c.assumptions().stream()
                .filter(known -> known.isQuantifierFree() && parameters.containsAll(known.freeVariables()))
                .toList());
        Cases cases;
        try {
            cases = Budget.memo(MeasureNumbers.class, List.of(measurand, region), _ -> cases(measurand, region));
        } catch (NoClosedForm why) {
            throw new Misuse("cannot find " + text + ": " + why.reason());
        }
        Generators generators = cases.generators();
        List<Piece<PolynomialFraction>> finite = new ArrayList<>();
        for (Piece<Magnitude> piece : cases.pieces()) {
            if (piece.value() instanceof Magnitude.Amount(var form)) {
                if (!generators.isAlgebraic(form)) {
                    throw new Misuse(
                            text + (generators.isEstimate(form) ? " has no closed form" : " has an arccos or a log")
                                    + ", so it can only be asked for with 'find', in terms of all that it depends on");
                }
                if (form.numerator().contains(Pi.VARIABLE)) {
                    PiMultiples.pi(c);
                }
                finite.add(new Piece<>(form, piece.condition()));
            }
        }
        String words = text + " is finite";
        if (finite.size() == 1
                && generators.behind(finite.getFirst().value()).stream()
                        .allMatch(g -> generators.meaning(g) instanceof Generator.Sqrt)) {
            c.require(
                    cases.pieces().size() == 1 ? Truth.TRUE : finite.getFirst().condition(), words);
            PolynomialFraction form = finite.getFirst().value();
            return c.reduce(number(c, form.numerator(), generators).over(number(c, form.denominator(), generators)))
                    .within(Signs.NONNEGATIVE);
        }
        Ratio value = c.choose("measure");
        c.require(
                Formula.or(finite.stream()
                        .map(piece ->
                                Formula.and(piece.condition(), generators.graph(piece.value(), value.numerator())))
                        .toList()),
                words);
        return value.within(Signs.NONNEGATIVE);
    }

    private static Cases cases(Measurand measurand, Formula region) {
        Engine engine = new Engine(Settings.DEFAULT);
        Measurand plain = measurand.eliminated(engine.assuming(region));
        List<Variable> order = new ArrayList<>(measurand.parameters());
        order.sort(Comparator.comparing(v -> !v.equals(Pi.VARIABLE)));
        Generators generators = new Generators();
        return new Cases(
                generators,
                new MeasureCases(engine, region, order, generators, cell -> cell.measure(plain)).find(List.of()));
    }

    private static Ratio number(Construction c, Polynomial p, Generators generators) {
        List<Variable> roots = generators.in(p);
        if (roots.isEmpty()) {
            return Ratio.of(p);
        }
        Polynomial radicand = generators.meaning(roots.getLast()).arguments().getFirst();
        Ratio root = Roots.sqrt(c, number(c, radicand, generators));
        Ratio sum = Ratio.ZERO;
        for (Polynomial coefficient : p.coefficients(roots.getLast()).reversed()) {
            sum = sum.times(root).plus(number(c, coefficient, generators));
        }
        return sum;
    }
}
