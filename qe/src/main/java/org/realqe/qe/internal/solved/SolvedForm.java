package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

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

    /** Cases that cover the parameters with a solution; nothing if some end needs more than square roots. */
    public Optional<List<Case>> find() {
        if (Set.of(variable).containsAll(formula.freeVariables())) {
            List<Span> spans = new Section(formula, variable, SamplePoint.EMPTY).spans();
            return Optional.of(spans.isEmpty() ? List.of() : List.of(new Case(spans, Truth.TRUE)));
        }
        Formula domain = engine.eliminate(Formula.exists(List.of(variable), formula));
        List<Case> cases = new ArrayList<>();
        Formula rest = domain;
        for (Optional<SamplePoint> point = typical(rest); point.isPresent(); point = typical(rest)) {
            Optional<List<Span>> spans = shapeAt(point.get());
            if (spans.isEmpty() || cases.size() == MOST) {
                return Optional.empty();
            }
            Formula condition = whereRight(spans.get(), domain);
            cases.add(new Case(spans.get(), condition));
            rest = engine.eliminate(Formula.and(rest, condition.negate()));
        }
        return Optional.of(withoutRepeats(cases));
    }

    /** A point of the region, off its boundary if possible, that assigns every parameter. */
    private Optional<SamplePoint> typical(Formula region) {
        List<Formula> inside = new ArrayList<>(List.of(region));
        region.atoms().forEach(atom -> inside.add(Formula.atom(atom.polynomial(), Relation.NE)));
        return new PointFinder(engine)
                .sample(Formula.and(inside))
                .or(() -> new PointFinder(engine).sample(region))
                .map(found -> {
                    SamplePoint point = found;
                    for (Variable parameter : formula.freeVariables()) {
                        if (!parameter.equals(variable) && !point.assigns(parameter)) {
                            point = point.with(parameter, RealAlgebraic.of(BigFraction.ONE));
                        }
                    }
                    return point;
                });
    }

    private Formula whereRight(List<Span> spans, Formula domain) {
        List<Formula> all = new ArrayList<>(List.of(domain));
        spans.forEach(span -> span.bounds().forEach(bound -> all.add(bound.exists())));
        Formula shape = Formula.or(spans.stream()
                .map(span -> span.contains(Polynomial.of(variable)))
                .toList());
        all.add(Formula.forall(List.of(variable), Formula.iff(formula, shape)));
        return engine.eliminate(Formula.and(all));
    }

    private Optional<List<Span>> shapeAt(SamplePoint point) {
        List<Span> shape = new ArrayList<>();
        for (Span span : new Section(formula, variable, point).spans()) {
            Optional<Span.End> lower = span.lower().flatMap(end -> inClosedForm(end, point));
            Optional<Span.End> upper = span.upper().flatMap(end -> inClosedForm(end, point));
            if (lower.isPresent() != span.lower().isPresent()
                    || upper.isPresent() != span.upper().isPresent()) {
                return Optional.empty();
            }
            shape.add(new Span(lower, upper));
        }
        return Optional.of(shape);
    }

    private Optional<Span.End> inClosedForm(Span.End end, SamplePoint point) {
        SamplePoint at = point.with(variable, ((Bound.Fixed) end.bound()).value());
        for (Polynomial factor : Section.factors(formula)) {
            if (!factor.contains(variable) || at.sign(factor) != 0) {
                continue;
            }
            if (factor.variables().size() == 1) {
                return Optional.of(end);
            }
            Optional<Bound> root = rootOf(factor, point, at);
            if (root.isPresent()) {
                return Optional.of(new Span.End(root.get(), end.closed()));
            }
        }
        boolean isolated = point.variables().stream().allMatch(v -> isIsolated(v, point));
        return isolated ? Optional.of(end) : Optional.empty();
    }

    /** The root that a polynomial has at a point, if there it is linear, or quadratic in the variable or its square. */
    private Optional<Bound> rootOf(Polynomial p, SamplePoint parameters, SamplePoint at) {
        List<Polynomial> k = new ArrayList<>(p.coefficients(variable));
        while (!k.isEmpty() && parameters.sign(k.get(k.size() - 1)) == 0) {
            k.remove(k.size() - 1);
        }
        if (k.size() == 2) {
            return Optional.of(new Bound.Quotient(PolynomialFraction.of(k.get(0).negate(), k.get(1))));
        }
        int slope = at.sign(p.derivative(variable)) < 0 ? -1 : 1;
        if (k.size() == 3) {
            return surd(parameters, k, slope);
        }
        int sign = at.value(variable).signum();
        if (k.size() == 5
                && sign != 0
                && !k.get(0).isZero()
                && parameters.sign(k.get(1)) == 0
                && parameters.sign(k.get(3)) == 0) {
            return surd(parameters, List.of(k.get(0), k.get(2), k.get(4)), slope * sign)
                    .map(square -> square instanceof Bound.Surd nested
                            ? Bound.Denested.ifPossible(nested, sign, parameters)
                            : new Bound.Root(square, sign));
        }
        return Optional.empty();
    }

    private static Optional<Bound> surd(SamplePoint parameters, List<Polynomial> k, int slope) {
        return k.get(1).pow(2).equals(k.get(0).multiply(k.get(2)).multiply(4))
                ? Optional.of(new Bound.Quotient(
                        PolynomialFraction.of(k.get(1).negate(), k.get(2).multiply(2))))
                : Optional.of(Bound.Surd.at(parameters, k, slope));
    }

    /** Whether the formula forces a parameter to its value here, so that plain numbers are a fair closed form. */
    private boolean isIsolated(Variable parameter, SamplePoint point) {
        return Section.factors(formula).stream()
                .anyMatch(factor -> factor.variables().equals(List.of(parameter)) && point.sign(factor) == 0);
    }

    /** A case found at a special point may lie wholly inside later ones. */
    private List<Case> withoutRepeats(List<Case> cases) {
        List<Case> kept = new ArrayList<>(cases);
        for (Case candidate : cases) {
            Formula others = Formula.or(kept.stream()
                    .filter(other -> !other.equals(candidate))
                    .map(Case::condition)
                    .toList());
            if (new PointFinder(engine)
                    .sample(Formula.and(candidate.condition(), others.negate()))
                    .isEmpty()) {
                kept.remove(candidate);
            }
        }
        Set<Variable> parameters = new TreeSet<>();
        kept.forEach(each -> parameters.addAll(each.condition().freeVariables()));
        if (parameters.size() == 1) {
            Variable parameter = parameters.iterator().next();
            for (int i = 0; i < kept.size(); i++) {
                kept.set(i, withoutStrayPoints(kept.get(i), kept, parameter));
            }
            kept.sort(Comparator.comparingDouble(each -> start(each.condition(), parameter)));
        }
        return kept;
    }

    /** Cases may overlap, but a lone value that another case covers only distracts. */
    private Case withoutStrayPoints(Case candidate, List<Case> all, Variable parameter) {
        Formula condition = candidate.condition();
        for (Span span : new Section(condition, parameter, SamplePoint.EMPTY).spans()) {
            if (span.isSingle() && span.bounds().get(0) instanceof Bound.Fixed fixed) {
                SamplePoint point = SamplePoint.EMPTY.with(parameter, fixed.value());
                if (all.stream()
                                .filter(each -> each.condition().holds(point::sign))
                                .count()
                        > 1) {
                    condition = engine.eliminate(Formula.and(
                            condition, fixed.equalTo(Polynomial.of(parameter)).negate()));
                }
            }
        }
        return new Case(candidate.spans(), condition);
    }

    /** For the order of reading only. */
    private static double start(Formula condition, Variable parameter) {
        return new Section(condition, parameter, SamplePoint.EMPTY)
                .spans()
                .get(0)
                .lower()
                .map(end -> ((Bound.Fixed) end.bound()).value().doubleValue() + (end.closed() ? 0 : 1e-9))
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
