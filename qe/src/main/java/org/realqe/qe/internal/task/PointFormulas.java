package org.realqe.qe.internal.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.integer.Integers;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Descriptions of real algebraic points by formulas. */
public final class PointFormulas {
    private PointFormulas() {}

    /** The formula that holds at this value only. */
    public static Formula describe(Variable variable, RealAlgebraic value) {
        return Formula.and(Formula.atom(value.minimalPolynomial(variable), Relation.EQ), isolate(variable, value));
    }

    /** Simple rational bounds that tell the value from the other real roots of its minimal polynomial. */
    public static Formula isolate(Variable variable, RealAlgebraic value) {
        List<Formula> bounds = new ArrayList<>();
        if (!value.isRational()) {
            List<RealAlgebraic> roots = RealAlgebraic.roots(value.minimalPolynomial(variable));
            int index = value.rootIndex() - 1;
            if (index > 0) {
                bounds.add(compare(variable, Relation.GT, RealAlgebraic.between(roots.get(index - 1), value)));
            }
            if (index + 1 < roots.size()) {
                bounds.add(compare(variable, Relation.LT, RealAlgebraic.between(value, roots.get(index + 1))));
            }
        }
        return Formula.and(bounds);
    }

    public static Formula compare(Variable variable, Relation relation, BigFraction bound) {
        return Formula.atom(
                Polynomial.of(variable).multiply(bound.getDenominator()).subtract(Polynomial.of(bound.getNumerator())),
                relation);
    }

    /** The formula over a point: rational coordinates are substituted, and the others described. */
    public static Formula over(SamplePoint point, Formula formula) {
        Formula specialised = formula.specialize(rationalPart(point));
        List<Formula> parts = new ArrayList<>(List.of(specialised));
        for (Variable variable : specialised.freeVariables()) {
            if (point.assigns(variable)) {
                parts.add(describe(variable, point.value(variable)));
            }
        }
        return Formula.and(parts);
    }

    /** A rational point in a box around this one in which none of the walls vanishes. None may vanish at the point. */
    public static SamplePoint nearby(SamplePoint point, Collection<Polynomial> walls) {
        Map<Variable, BigFraction> rational = rationalPart(point);
        List<Variable> moving = Variables.without(point.variables(), rational.keySet());
        if (moving.isEmpty()) {
            return point;
        }
        List<Polynomial> slices =
                walls.stream().map(wall -> wall.specialize(rational)).toList();
        for (int digits = 2; ; digits += digits / 2) {
            BigInteger scale = Integers.pow(BigInteger.TEN, digits);
            Map<Variable, BigFraction> centre = new LinkedHashMap<>(rational);
            List<Polynomial> shifted = new ArrayList<>(slices);
            for (Variable variable : moving) {
                RealAlgebraic value = point.value(variable);
                int whole = value.integerAbove().abs().getNumerator().toString().length();
                BigInteger units =
                        value.decimal(whole + digits + 2).movePointRight(digits).toBigInteger();
                centre.put(variable, new BigFraction(units, scale));
                // The variable now runs over [-1, 1], for two units to either side of the centre.
                Polynomial numerator = Polynomial.of(variable).multiply(2).add(Polynomial.of(units));
                shifted.replaceAll(slice -> slice.substitute(variable, numerator, Polynomial.of(scale)));
            }
            if (shifted.stream().allMatch(PointFormulas::isRuledByItsConstant)) {
                SamplePoint moved = SamplePoint.EMPTY;
                for (Map.Entry<Variable, BigFraction> entry : centre.entrySet()) {
                    moved = moved.with(entry.getKey(), RealAlgebraic.of(entry.getValue()));
                }
                return moved;
            }
        }
    }

    private static boolean isRuledByItsConstant(Polynomial polynomial) {
        BigInteger total = BigInteger.ZERO;
        for (int t = 0; t < polynomial.size(); t++) {
            total = total.add(polynomial.coefficient(t).abs());
        }
        return polynomial.constantTerm().abs().shiftLeft(1).compareTo(total) > 0;
    }

    /** Gives 0 to those of the variables that have no value, as no boundary mentions them. */
    public static SamplePoint complete(SamplePoint point, Collection<Variable> variables) {
        SamplePoint complete = point;
        for (Variable variable : variables) {
            if (!point.assigns(variable)) {
                complete = complete.with(variable, RealAlgebraic.of(BigFraction.ZERO));
            }
        }
        return complete;
    }

    public static Map<Variable, BigFraction> rationalPart(SamplePoint point) {
        Map<Variable, BigFraction> rational = new LinkedHashMap<>();
        for (Variable variable : point.variables()) {
            if (point.value(variable).isRational()) {
                rational.put(variable, point.value(variable).rational());
            }
        }
        return rational;
    }
}
