package org.realqe.geometry.internal.answer;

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
import org.realqe.geometry.internal.figure.Ratio;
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
        String across = square(X, conic.value(conic.origin().x().negate()));
        String up = square(Y, conic.value(conic.origin().y().negate()));
        if (conic.type() == FixedConic.Type.CIRCLE) {
            return across + " + " + up + sign + notation.number(conic.value(conic.denominator(true)));
        }
        List<Summand> terms = List.of(
                multiple(conic.value(Ratio.ONE.over(conic.denominator(true))), across),
                multiple(conic.value(Ratio.ONE.over(conic.denominator(false))), up));
        return sum(terms.getFirst().sign() > 0 ? terms : terms.reversed()) + sign + "1";
    }

    /** One that opens up or down is a graph, unless its vertex is the origin and it is as wide as {@code x^2 = 4*y}. */
    private String parabola(FixedConic conic) {
        Point arrow = conic.focalArrow();
        Point vertex = conic.origin();
        RealAlgebraic left = conic.value(vertex.x().negate());
        RealAlgebraic down = conic.value(vertex.y().negate());
        Ratio latus = arrow.x().plus(arrow.y()).times(4);
        if (conic.sign(arrow.y()) == 0) {
            boolean unit = conic.sign(latus.minus(Ratio.ONE)) == 0;
            String right = unit ? shifted(X, left) : sum(List.of(multiple(conic.value(latus), factor(X, left))));
            return square(Y, down) + " = " + right;
        }
        if (left.signum() == 0
                && down.signum() == 0
                && conic.sign(latus.squared().minus(Ratio.ONE)) > 0) {
            return square(X, left) + " = " + sum(List.of(multiple(conic.value(latus), name(Y))));
        }
        Summand bend = multiple(conic.value(Ratio.ONE.over(latus)), square(X, left));
        return name(Y) + " = " + sum(List.of(bend, multiple(conic.value(vertex.y()), "")));
    }

    private String name(Variable variable) {
        return notation.polynomial(Polynomial.of(variable));
    }

    private String shifted(Variable variable, RealAlgebraic added) {
        return sum(List.of(new Summand(1, name(variable)), multiple(added, "")));
    }

    private String factor(Variable variable, RealAlgebraic added) {
        return added.signum() == 0 ? name(variable) : "(" + shifted(variable, added) + ")";
    }

    private String square(Variable variable, RealAlgebraic added) {
        return added.signum() == 0
                ? notation.polynomial(Polynomial.of(variable).pow(2))
                : notation.exact().power(factor(variable, added), 2);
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
