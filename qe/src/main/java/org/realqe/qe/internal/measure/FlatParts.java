package org.realqe.qe.internal.measure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.Forms;
import org.realqe.qe.internal.elementary.NoClosedForm;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.solved.Section;

/** Lengths and areas in space, of sets that lie in a few planes. Each part is measured in coordinates of its plane. */
final class FlatParts {
    private static final List<Variable> AXES = List.of(Measurand.X, Measurand.Y, Measurand.Z);
    private static final Variable ACROSS = Variable.of("%first");
    private static final Variable UP = Variable.of("%second");

    private FlatParts() {}

    /**
     * Linear polynomials of which one vanishes at each point of the set, wherever the engine's assumption holds. They
     * are sought among its factors, and the differences of those: two spheres meet in a plane.
     */
    static List<Polynomial> planes(Formula set, Engine engine) {
        List<Polynomial> factors = Section.factors(set);
        List<Polynomial> candidates = new ArrayList<>(factors);
        for (Polynomial p : factors) {
            for (Polynomial q : factors.subList(0, factors.indexOf(p))) {
                if (degree(p) == 2 && degree(q) == 2) {
                    candidates.add(p.multiply(q.coefficient(Measurand.X, 2))
                            .subtract(q.multiply(p.coefficient(Measurand.X, 2))));
                }
            }
        }
        List<Polynomial> planes = candidates.stream()
                .filter(p -> degree(p) == 1)
                .map(Polynomial::normalized)
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        Predicate<List<Polynomial>> cover = some -> {
            Formula stray = Formula.and(
                    engine.settings().assumption(),
                    set,
                    Formula.and(
                            some.stream().map(p -> Formula.atom(p, Relation.NE)).toList()));
            return !engine.decide(Formula.exists(stray.freeVariables(), stray));
        };
        if (!cover.test(planes)) {
            throw new NoClosedForm("in space, only a set that lies in a few planes has its length or area found");
        }
        for (Polynomial plane : List.copyOf(planes).reversed()) {
            if (cover.test(planes.stream().filter(other -> !other.equals(plane)).toList())) {
                planes.remove(plane);
            }
        }
        return planes;
    }

    private static int degree(Polynomial p) {
        return Forms.terms(Forms.of(p), AXES).keySet().stream()
                .mapToInt(Polynomial::totalDegree)
                .max()
                .orElse(0);
    }

    /** What lies in several planes counts for the first. The edge of a surface is a length only within one plane. */
    static Magnitude measure(Forms forms, Formula set, List<PolynomialFraction> planes, boolean length) {
        PolynomialFraction sum = Forms.ZERO;
        Formula rest = set;
        for (PolynomialFraction plane : planes) {
            PlaneMeasures part =
                    new PlaneMeasures(forms, List.of(forms.substitute(rest, chart(forms, plane))), false, true);
            if (length && planes.size() > 1 && !part.area(ACROSS, UP).equals(new Magnitude.Amount(Forms.ZERO))) {
                throw new NoClosedForm("it is a surface, and does not lie in one plane");
            }
            if (!((length ? part.length(ACROSS, UP) : part.area(ACROSS, UP)) instanceof Magnitude.Amount(var form))) {
                return new Magnitude.Endless();
            }
            sum = sum.plus(form);
            rest = Formula.and(rest, Formula.atom(plane.numerator(), Relation.NE));
        }
        return new Magnitude.Amount(forms.tidy(sum));
    }

    /** An isometry from the coordinate plane onto this one. */
    private static Map<Variable, PolynomialFraction> chart(Forms forms, PolynomialFraction plane) {
        Polynomial p = plane.numerator();
        List<Variable> axes = new ArrayList<>(AXES);
        for (int turns = 0; forms.locality().sign(p.coefficient(axes.getFirst(), 1)) == 0; turns++) {
            if (turns == AXES.size()) {
                throw new NoClosedForm("for some values of the parameters, it is not known to lie in a plane");
            }
            Collections.rotate(axes, 1);
        }
        List<PolynomialFraction> n =
                axes.stream().map(axis -> Forms.of(p.coefficient(axis, 1))).toList();
        PolynomialFraction constant = Forms.of(p.substitute(
                Map.of(Measurand.X, Polynomial.ZERO, Measurand.Y, Polynomial.ZERO, Measurand.Z, Polynomial.ZERO)));
        PolynomialFraction level = n.get(0).power(2).plus(n.get(1).power(2));
        PolynomialFraction s = forms.over(Forms.of(ACROSS), forms.sqrt(level));
        PolynomialFraction t = forms.over(
                Forms.of(UP), forms.sqrt(level.times(level.plus(n.get(2).power(2)))));
        return Map.of(
                axes.get(0),
                        t.times(n.get(0))
                                .times(n.get(2))
                                .minus(s.times(n.get(1)))
                                .minus(forms.over(constant, n.get(0))),
                axes.get(1), t.times(n.get(1)).times(n.get(2)).plus(s.times(n.get(0))),
                axes.get(2), t.times(level).negate());
    }
}
