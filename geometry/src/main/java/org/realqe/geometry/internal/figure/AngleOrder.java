package org.realqe.geometry.internal.figure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;

/**
 * Compares angles as real numbers. A direction fixes a sum of angles only up to full turns, so the sum is followed step
 * by step: adding an angle in [0, pi] raises the number of whole half-turns by 0 or 1, and the half-plane of the new
 * direction says which. The full turns of unknown angles are integers, and are added up apart from the rest.
 */
public final class AngleOrder {
    private static final int MOST_STEPS = 12;

    /** An angle in {@code [k*pi, (k + 1)*pi]} wherever {@code floors.get(k)} holds. */
    private record Step(Point direction, Map<Integer, Formula> floors) {
        Step negate() {
            Map<Integer, Formula> mirrored = new TreeMap<>();
            floors.forEach((k, holds) -> mirrored.put(-k - 1, holds));
            return new Step(direction.conjugate(), mirrored);
        }
    }

    private AngleOrder() {}

    public static Formula compare(Construction c, Angle left, Relation relation, Angle right) {
        Angle difference = left.plus(right.times(BigFraction.MINUS_ONE));
        if (difference.parts().isEmpty()) {
            return Truth.of(relation.holds(difference.halfTurns().signum()));
        }
        BigInteger scale = BigInteger.ONE;
        BigInteger common = BigInteger.ZERO;
        for (Angle.Part part : difference.parts()) {
            BigInteger below = part.multiple().getDenominator();
            scale = scale.multiply(below.divide(below.gcd(scale)));
            common = common.gcd(part.multiple().getNumerator());
        }
        int sign = difference.parts().get(0).multiple().signum();
        Angle whole = difference.times(new BigFraction(scale, common).multiply(sign));
        Relation wanted = sign > 0 ? relation : relation.mirror();
        return byCosines(c, whole, wanted).orElseGet(() -> bySteps(c, whole, wanted));
    }

    /** The cosine falls on [0, pi]. That is the cheaper test where it needs no square root. */
    private static Optional<Formula> byCosines(Construction c, Angle angle, Relation relation) {
        List<Angle.Part> parts = angle.parts();
        if (parts.size() > 2
                || parts.stream().anyMatch(part -> part.arc().turns().isPresent())) {
            return Optional.empty();
        }
        Angle.Arc arc = parts.get(0).arc();
        BigFraction bound = angle.halfTurns().negate();
        Ratio other;
        if (parts.size() == 1) {
            if (bound.signum() < 0 || bound.compareTo(BigFraction.ONE) > 0) {
                return Optional.of(Truth.of(relation.holds(-bound.signum())));
            }
            other = Trigonometry.ofHalfTurns(c, bound).x();
            if (other.isZero()) {
                return Optional.of(c.compare(arc.direction().x(), relation.mirror()));
            }
        } else if (bound.signum() == 0
                && parts.get(0).multiple().add(parts.get(1).multiple()).signum() == 0) {
            Angle.Arc second = parts.get(1).arc();
            Ratio length = c.reduce(second.length().get());
            if (c.roots(length) > 0) {
                return Optional.empty();
            }
            other = second.direction().x().over(length);
        } else {
            return Optional.empty();
        }
        Ratio length = c.reduce(arc.length().get());
        return c.roots(length) > 0
                ? Optional.empty()
                : Optional.of(c.compare(other.minus(arc.direction().x().over(length)), relation));
    }

    private static Formula bySteps(Construction c, Angle angle, Relation relation) {
        List<Step> steps = steps(c, angle);
        Point direction = new Point(Ratio.ONE, Ratio.ZERO);
        Map<Integer, Formula> floors = new TreeMap<>(Map.of(0, Truth.TRUE));
        Map<Integer, Formula> least = floors;
        Formula even = Truth.TRUE;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            direction = i == 0 ? step.direction() : c.reduce(direction.complexTimes(step.direction()));
            even = isUpper(c, direction);
            least = new TreeMap<>();
            for (Map.Entry<Integer, Formula> before : floors.entrySet()) {
                for (Map.Entry<Integer, Formula> added : step.floors().entrySet()) {
                    Formula both = Formula.and(before.getValue(), added.getValue());
                    least.merge(before.getKey() + added.getKey(), both, Formula::or);
                }
            }
            floors = new TreeMap<>();
            for (Map.Entry<Integer, Formula> entry : least.entrySet()) {
                for (int k = entry.getKey(); k <= entry.getKey() + 1; k++) {
                    floors.merge(k, Formula.and(entry.getValue(), k % 2 == 0 ? even : even.negate()), Formula::or);
                }
            }
        }
        // Less its full turns, the sum lies in [k*pi, (k + 2)*pi) wherever least.get(k) holds.
        Formula onAxis = Formula.and(c.isZero(direction.y()), c.compare(direction.x(), Relation.GT));
        Polynomial turns = turns(angle);
        List<Formula> exact = new ArrayList<>();
        List<Formula> below = new ArrayList<>();
        for (Map.Entry<Integer, Formula> entry : least.entrySet()) {
            int k = entry.getKey();
            // Of the two half-turns, the one with an even floor begins at this full turn.
            Polynomial total = turns.add(Polynomial.of(Math.floorDiv(k + 1, 2)));
            exact.add(Formula.and(entry.getValue(), Formula.atom(total, Relation.EQ)));
            below.add(Formula.and(entry.getValue(), Formula.atom(total, Relation.LT)));
            if (k % 2 != 0) {
                below.add(Formula.and(entry.getValue(), even.negate(), Formula.atom(total, Relation.EQ)));
            }
        }
        int highest = Collections.max(least.keySet());
        below.add(Formula.atom(turns.add(Polynomial.of(Math.floorDiv(highest + 1, 2))), Relation.LT));
        Formula zero = Formula.and(onAxis, Formula.or(exact));
        Formula negative = Formula.or(below);
        Formula answer = switch (relation) {
            case EQ -> zero;
            case NE -> zero.negate();
            case LT -> negative;
            case GE -> negative.negate();
            case LE -> Formula.or(negative, zero);
            case GT -> Formula.or(negative, zero).negate();
        };
        return Simplifier.simplify(answer);
    }

    private static List<Step> steps(Construction c, Angle angle) {
        List<Step> steps = new ArrayList<>();
        for (Angle.Part part : angle.parts()) {
            Step step = step(c, part.arc());
            for (int i = Trigonometry.small(part.multiple().getNumerator().abs()); i > 0; i--) {
                steps.add(part.multiple().signum() > 0 ? step : step.negate());
            }
        }
        if (steps.size() > MOST_STEPS) {
            throw new Misuse("a comparison can add up at most " + MOST_STEPS + " angles");
        }
        BigFraction fixed =
                angle.halfTurns().subtract(new BigFraction(fullTurns(angle).shiftLeft(1)));
        if (fixed.signum() != 0) {
            int floor = Trigonometry.floor(fixed).intValueExact();
            steps.add(new Step(Trigonometry.ofHalfTurns(c, fixed), Map.of(floor, Truth.TRUE)));
        }
        return steps;
    }

    private static Step step(Construction c, Angle.Arc arc) {
        if (arc.turns().isEmpty()) {
            return new Step(arc.direction(), Map.of(0, Truth.TRUE));
        }
        Formula upper = isUpper(c, arc.direction());
        return new Step(arc.direction(), new TreeMap<>(Map.of(0, upper, 1, upper.negate())));
    }

    /** The full turns that the steps leave out, for an angle whose multiples are whole. */
    private static Polynomial turns(Angle angle) {
        List<Polynomial> terms = new ArrayList<>(List.of(Polynomial.of(fullTurns(angle))));
        for (Angle.Part part : angle.parts()) {
            part.arc()
                    .turns()
                    .ifPresent(turns -> terms.add(
                            Polynomial.of(turns).multiply(part.multiple().getNumerator())));
        }
        return Polynomial.sum(terms);
    }

    private static BigInteger fullTurns(Angle angle) {
        return Trigonometry.floor(angle.halfTurns().divide(2));
    }

    /** That the argument lies in [0, pi). */
    private static Formula isUpper(Construction c, Point direction) {
        return Formula.or(
                c.compare(direction.y(), Relation.GT),
                Formula.and(c.isZero(direction.y()), c.compare(direction.x(), Relation.GT)));
    }
}
