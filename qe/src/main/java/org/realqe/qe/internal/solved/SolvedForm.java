package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Solves a formula for one variable. The shape of the solution set is read off at one value of the parameters; then
 * elimination finds exactly where that shape is right, and the search goes on outside.
 */
public final class SolvedForm {
    private static final int MOST = 12;

    /** Wherever the condition holds, the variable satisfies the formula exactly in these spans. */
    public record Case(List<Span> spans, Formula condition) {}

    private final Engine engine;
    private final Formula formula;
    private final Variable variable;

    public SolvedForm(Engine engine, Formula formula, Variable variable) {
        this.engine = engine;
        this.formula = formula;
        this.variable = variable;
    }

    /** Cases that cover the parameters with a solution, and may overlap; nothing if some end needs more than square roots. */
    public Optional<List<Case>> find() {
        return cover(new Piecewise(engine, parameters(), List.of()), false).map(SolvedForm::asCases);
    }

    /** Disjoint cases that cover the parameters with a solution. An end that has no short radical is a numbered root. */
    public List<Case> cases() {
        Piecewise piecewise = new Piecewise(engine, parameters(), walls(formula, variable));
        List<Piece<List<Span>>> pieces = new ArrayList<>();
        for (Piece<List<Span>> piece : piecewise.disjoint(cover(piecewise, true).orElseThrow())) {
            UnaryOperator<Bound> fitted = specialisation(piece.condition());
            List<Span> spans =
                    piece.value().stream().map(span -> span.map(fitted)).toList();
            Formula condition = piece.condition();
            for (Piece<List<Span>> twin : List.copyOf(pieces)) {
                if (twin.value().equals(spans)) {
                    pieces.remove(twin);
                    condition = engine.eliminate(Formula.or(twin.condition(), condition));
                }
            }
            pieces.add(new Piece<>(spans, condition));
        }
        return asCases(Piecewise.inOrder(pieces));
    }

    private static List<Case> asCases(List<Piece<List<Span>>> pieces) {
        return pieces.stream()
                .map(piece -> new Case(piece.value(), piece.condition()))
                .toList();
    }

    private Set<Variable> parameters() {
        Set<Variable> parameters = new TreeSet<>(formula.freeVariables());
        parameters.remove(variable);
        return parameters;
    }

    /** Where a coefficient vanishes, a root may have a form that is right nowhere else. */
    static List<Polynomial> walls(Formula formula, Variable variable) {
        return Section.factors(formula).stream()
                .flatMap(factor -> factor.coefficients(variable).stream())
                .filter(coefficient -> !coefficient.isConstant())
                .distinct()
                .toList();
    }

    /** Puts into a bound the values that a condition gives to parameters. The bound must exist under the condition. */
    static UnaryOperator<Bound> specialisation(Formula condition) {
        SamplePoint fixed = SamplePoint.EMPTY;
        for (Variable parameter : condition.freeVariables()) {
            Optional<SamplePoint> only = Piecewise.onlyPoint(Formula.and(condition.conjuncts().stream()
                    .filter(part -> part.freeVariables().equals(Set.of(parameter)))
                    .toList()));
            if (only.isPresent()) {
                fixed = fixed.with(parameter, only.get().value(parameter));
            }
        }
        SamplePoint point = fixed;
        return bound -> point.variables().isEmpty() ? bound : specialised(bound, point);
    }

    private static Bound specialised(Bound bound, SamplePoint point) {
        Variable variable = Variable.of("%value");
        Map<Variable, BigFraction> rational = PointFormulas.rationalPart(point);
        Set<Variable> used = bound.parameters();
        if (point.variables().containsAll(used)) {
            return bound.at(point, variable)
                    .filter(value -> rational.keySet().containsAll(used)
                            || value.minimalPolynomial(variable).totalDegree() <= 2)
                    .<Bound>map(Bound.Fixed::new)
                    .orElse(bound);
        }
        if (bound instanceof Bound.Quotient quotient) {
            PolynomialFraction value = quotient.value();
            Polynomial line = value.denominator()
                    .multiply(Polynomial.of(variable))
                    .subtract(value.numerator())
                    .specialize(rational);
            return line.contains(variable)
                    ? RootForms.quotient(PolynomialFraction.of(
                            line.coefficient(variable, 0).negate(), line.coefficient(variable, 1)))
                    : bound;
        }
        return bound;
    }

    private Optional<List<Piece<List<Span>>>> cover(Piecewise piecewise, boolean numbered) {
        if (parameters().isEmpty()) {
            List<Span> spans = new Section(formula, variable, SamplePoint.EMPTY).spans();
            return Optional.of(spans.isEmpty() ? List.of() : List.of(new Piece<>(spans, Truth.TRUE)));
        }
        Formula domain = engine.eliminate(Formula.exists(List.of(variable), formula));
        return piecewise.cover(
                domain,
                numbered ? Integer.MAX_VALUE : MOST,
                (point, rest) -> shapeAt(point, numbered).map(spans -> new Piece<>(spans, whereRight(spans, domain))));
    }

    /** Elimination can use the structure of a formula in many parameters; in one, the cells are quicker. */
    private Formula whereRight(List<Span> spans, Formula domain) {
        List<Bound> bounds =
                spans.stream().flatMap(span -> span.bounds().stream()).toList();
        if (parameters().size() == 1 || bounds.stream().anyMatch(Bound.Numbered.class::isInstance)) {
            return new Delineation(formula, variable, bounds)
                    .where(
                            domain,
                            point -> isRight(spans, point),
                            engine.settings().assumption());
        }
        List<Formula> all = new ArrayList<>(List.of(domain));
        bounds.forEach(bound -> all.add(bound.exists()));
        Formula shape = Formula.or(spans.stream()
                .map(span -> span.contains(Polynomial.of(variable)))
                .toList());
        all.add(Formula.forall(List.of(variable), Formula.iff(formula, shape)));
        return engine.eliminate(Formula.and(all));
    }

    private boolean isRight(List<Span> spans, SamplePoint point) {
        Map<Bound, Bound> values = new HashMap<>();
        Section section = new Section(formula, variable, point);
        Set<RealAlgebraic> cuts = new TreeSet<>(section.roots());
        for (Span span : spans) {
            for (Bound bound : span.bounds()) {
                Optional<RealAlgebraic> value = bound.at(point, variable);
                if (value.isEmpty()) {
                    return false;
                }
                values.put(bound, new Bound.Fixed(value.get()));
                cuts.add(value.get());
            }
        }
        List<Span> claimed = spans.stream()
                .map(span -> span.map(bound -> Objects.requireNonNull(values.get(bound))))
                .toList();
        List<Span> actual = section.spans();
        List<RealAlgebraic> sorted = List.copyOf(cuts);
        return Stream.concat(
                        IntStream.rangeClosed(0, sorted.size())
                                .mapToObj(gap -> RealAlgebraic.of(Section.inGap(sorted, gap))),
                        sorted.stream())
                .allMatch(value -> claimed.stream().anyMatch(span -> span.contains(value))
                        == actual.stream().anyMatch(span -> span.contains(value)));
    }

    private Optional<List<Span>> shapeAt(SamplePoint point, boolean numbered) {
        List<Polynomial> factors = Section.factors(formula);
        List<Span> shape = new ArrayList<>();
        for (Span span : new Section(formula, variable, point).spans()) {
            Function<Span.End, Optional<Span.End>> closedForm = end -> {
                RootForms forms = new RootForms(variable, point, end.number());
                return (numbered ? Optional.of(forms.best(factors)) : inRadicals(forms, factors))
                        .map(bound -> new Span.End(bound, end.closed()));
            };
            Optional<Span.End> lower = span.lower().flatMap(closedForm);
            Optional<Span.End> upper = span.upper().flatMap(closedForm);
            if (lower.isPresent() != span.lower().isPresent()
                    || upper.isPresent() != span.upper().isPresent()) {
                return Optional.empty();
            }
            shape.add(new Span(lower, upper));
        }
        return Optional.of(shape);
    }

    /** Where the formula forces each parameter to its value, a plain number is a fair closed form. */
    private static Optional<Bound> inRadicals(RootForms forms, List<Polynomial> factors) {
        SamplePoint point = forms.parameters();
        Predicate<Variable> isolated = parameter -> factors.stream()
                .anyMatch(factor -> factor.variables().equals(List.of(parameter)) && point.sign(factor) == 0);
        return forms.vanishing(factors).stream()
                .flatMap(factor -> forms.radical(factor).stream())
                .findFirst()
                .or(() -> point.variables().stream().allMatch(isolated)
                        ? Optional.of(new Bound.Fixed(forms.value()))
                        : Optional.empty());
    }
}
