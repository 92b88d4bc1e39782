package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;

/** Closed forms whose values satisfy a formula in one variable over a point of its parameters, the simplest first. */
final class WitnessCandidates {
    private static final int MOST = 6;

    private final Variable variable;
    private final SamplePoint point;
    private final List<Polynomial> factors;
    private final List<Span> spans;

    WitnessCandidates(Formula formula, Variable variable, SamplePoint point) {
        this.variable = variable;
        this.point = point;
        this.factors = Section.factors(formula);
        this.spans = new Section(formula, variable, point).spans();
    }

    /** Plain numbers, which serve only if they happen to serve everywhere. */
    List<Bound> constants() {
        return IntStream.of(0, 1, -1)
                .mapToObj(n -> RealAlgebraic.of(new BigFraction(n)))
                .filter(value -> spans.stream().anyMatch(span -> span.contains(value)))
                .<Bound>map(Bound.Fixed::new)
                .toList();
    }

    /** At least one if the formula has a solution. Over all points together, they are finite in number. */
    List<Bound> general() {
        List<Bound> found = new ArrayList<>();
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span span = spans.get(i);
            List<Bound> ends = Stream.concat(span.lower().stream(), span.upper().stream())
                    .filter(Span.End::closed)
                    .map(end -> forms(end.number()).best(factors))
                    .toList();
            found.addAll(ends);
            if (!span.isSingle() && ends.stream().noneMatch(end -> complexity(end) <= 1)) {
                found.add(inside(span));
            }
        }
        found.sort(Ordering.comparingInt(WitnessCandidates::complexity));
        return found.stream().distinct().limit(MOST).toList();
    }

    private static int complexity(Bound bound) {
        if (bound instanceof Bound.Fixed fixed) {
            return fixed.value().isRational() ? 0 : 2;
        }
        return bound instanceof Bound.Quotient ? 1 : bound instanceof Bound.Numbered ? 4 : 3;
    }

    /**
     * A step of one from the only end; the middle, if an end is rational; or else a point at which the product of the
     * ends' polynomials is stationary, which by Rolle's theorem lies between them.
     */
    private Bound inside(Span span) {
        Polynomial x = Polynomial.of(variable);
        List<RealAlgebraic> ends = Stream.concat(span.lower().stream(), span.upper().stream())
                .map(Span.End::number)
                .toList();
        List<Polynomial> through = ends.stream()
                .map(end ->
                        Collections.min(forms(end).vanishing(factors), Ordering.comparingInt(p -> p.degree(variable))))
                .distinct()
                .toList();
        if (through.stream().allMatch(p -> p.variables().size() == 1)) {
            return new Bound.Fixed(
                    RealAlgebraic.of(Section.inGap(ends, span.lower().isPresent() ? 1 : 0)));
        }
        Polynomial first = through.get(0);
        Polynomial last = through.get(through.size() - 1);
        List<Polynomial> sources = new ArrayList<>();
        if (ends.size() == 1) {
            sources.add(
                    first.substitute(variable, x.add(Polynomial.of(span.lower().isPresent() ? -1 : 1))));
        } else if (first.degree(variable) == 1 || last.degree(variable) == 1) {
            sources.add(first.degree(variable) == 1 ? halfway(first, last) : halfway(last, first));
            through.forEach(p -> sources.add(p.derivative(variable)));
        } else {
            sources.add(Polynomial.product(through).derivative(variable));
            through.forEach(p -> sources.add(p.derivative(variable)));
        }
        return sources.stream()
                .flatMap(source -> Factorization.of(source).bases().stream())
                .filter(p -> p.contains(variable))
                .flatMap(p -> point.roots(p, variable).stream()
                        .filter(root -> span.contains(root) && !ends.contains(root))
                        .map(root -> forms(root).best(List.of(p))))
                .min(Ordering.comparingInt(WitnessCandidates::complexity))
                .orElseThrow();
    }

    /** With r the root of the line, {@code p(2x - r)} vanishes halfway between r and each root of p. */
    private Polynomial halfway(Polynomial line, Polynomial p) {
        Polynomial slope = line.coefficient(variable, 1);
        return p.substitute(variable, line.add(slope.multiply(Polynomial.of(variable))), slope);
    }

    private RootForms forms(RealAlgebraic value) {
        return new RootForms(variable, point, value);
    }
}
