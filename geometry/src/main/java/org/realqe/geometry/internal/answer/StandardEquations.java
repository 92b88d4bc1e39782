package org.realqe.geometry.internal.answer;

import static org.realqe.geometry.internal.shape.FixedConic.value;
import static org.realqe.geometry.internal.shape.PlaneSets.X;
import static org.realqe.geometry.internal.shape.PlaneSets.Y;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.shape.FixedConic;
import org.realqe.geometry.internal.shape.FixedLine;
import org.realqe.logic.internal.Relation;

/** Writes the equations of lines and conics as a textbook does. */
record StandardEquations(Notation notation) {
    /** A term of a sum, without its sign. */
    private record Summand(int sign, String magnitude) {}

    String line(FixedLine line, Relation relation) {
        List<Summand> right = new ArrayList<>();
        line.slope().ifPresent(slope -> right.add(multiple(slope, name(X))));
        right.add(multiple(line.offset(), ""));
        return name(line.slope().isPresent() ? Y : X) + notation.relation(relation) + sum(right);
    }

    /** @param relation {@code =}, or for the inside of a circle or an ellipse {@code <} or {@code <=} */
    String conic(FixedConic conic, Relation relation) {
        String sign = notation.relation(relation);
        if (!conic.equation().isUpright()) {
            Polynomial f = conic.polynomial().normalized();
            Polynomial constant = f.coefficient(X, 0).coefficient(Y, 0);
            return notation.polynomial(f.subtract(constant)) + sign + notation.polynomial(constant.negate());
        }
        if (conic.type() == FixedConic.Type.PARABOLA) {
            return parabola(conic);
        }
        String across = square(X, value(conic.origin().x()));
        String up = square(Y, value(conic.origin().y()));
        if (conic.type() == FixedConic.Type.CIRCLE) {
            return across + " + " + up + sign + notation.number(RealAlgebraic.of(conic.denominator(true)));
        }
        List<Summand> terms = List.of(
                multiple(conic.denominator(true).reciprocal(), across),
                multiple(conic.denominator(false).reciprocal(), up));
        return sum(terms.getFirst().sign() > 0 ? terms : terms.reversed()) + sign + "1";
    }

    /** One that opens up or down is a graph, unless its vertex is the origin and {@code x^2 = 4*y} has no fraction. */
    private String parabola(FixedConic conic) {
        Point arrow = conic.parabola().focalArrow();
        BigFraction h = value(conic.origin().x());
        BigFraction k = value(conic.origin().y());
        BigFraction latus = value(arrow.x().plus(arrow.y()).times(4));
        if (arrow.y().isZero()) {
            String right = latus.equals(BigFraction.ONE) ? shifted(X, h) : sum(List.of(multiple(latus, factor(X, h))));
            return square(Y, k) + " = " + right;
        }
        if (conic.origin().equals(Point.ORIGIN) && latus.abs().compareTo(BigFraction.ONE) > 0) {
            return square(X, h) + " = " + sum(List.of(multiple(latus, name(Y))));
        }
        return name(Y) + " = " + sum(List.of(multiple(latus.reciprocal(), square(X, h)), multiple(k, "")));
    }

    private String name(Variable variable) {
        return notation.polynomial(Polynomial.of(variable));
    }

    private String shifted(Variable variable, BigFraction shift) {
        return sum(List.of(new Summand(1, name(variable)), multiple(shift.negate(), "")));
    }

    private String factor(Variable variable, BigFraction shift) {
        return shift.signum() == 0 ? name(variable) : "(" + shifted(variable, shift) + ")";
    }

    private String square(Variable variable, BigFraction shift) {
        return shift.signum() == 0
                ? notation.polynomial(Polynomial.of(variable).pow(2))
                : notation.exact().power(factor(variable, shift), 2);
    }

    /** @param factor empty for the number itself */
    private Summand multiple(BigFraction number, String factor) {
        BigInteger top = number.getNumerator().abs();
        BigInteger bottom = number.getDenominator();
        String above = factor.isEmpty()
                ? top.toString()
                : top.equals(BigInteger.ONE) ? factor : top + notation.times() + factor;
        return new Summand(
                number.signum(),
                bottom.equals(BigInteger.ONE) ? above : notation.quotient(above, false, bottom.toString(), false));
    }

    private Summand multiple(RealAlgebraic number, String factor) {
        if (number.isRational()) {
            return multiple(number.rational(), factor);
        }
        Polynomial x = Polynomial.of(X);
        RealAlgebraic size = SamplePoint.EMPTY.with(X, number).evaluate(x.multiply(number.signum()), Polynomial.ONE);
        String text = notation.number(size);
        boolean compound = text.matches("(?s).*[-+].*");
        String guarded = compound && (number.signum() < 0 || !factor.isEmpty()) ? "(" + text + ")" : text;
        return new Summand(number.signum(), factor.isEmpty() ? guarded : guarded + notation.times() + factor);
    }

    private static String sum(List<Summand> terms) {
        StringBuilder text = new StringBuilder();
        for (Summand term : terms) {
            if (term.sign() != 0) {
                String sign = text.isEmpty() ? (term.sign() < 0 ? "-" : "") : (term.sign() < 0 ? " - " : " + ");
                text.append(sign).append(term.magnitude());
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
