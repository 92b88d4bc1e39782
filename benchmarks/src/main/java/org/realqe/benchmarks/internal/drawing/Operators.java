package org.realqe.benchmarks.internal.drawing;

import java.util.List;
import java.util.Optional;
import org.realqe.benchmarks.internal.drawing.plane.Drawn;
import org.realqe.benchmarks.internal.drawing.plane.Fact;
import org.realqe.benchmarks.internal.drawing.plane.Radians;
import org.realqe.benchmarks.internal.drawing.plane.Real;
import org.realqe.benchmarks.internal.drawing.plane.Unsettled;
import org.realqe.benchmarks.internal.drawing.plane.Vec;

/** Arithmetic and comparisons, of numbers and of points. */
final class Operators {
    private static final int MAX_INDEX = 12;

    private Operators() {}

    /** Empty if that is no operator. */
    static Optional<Drawn> apply(String operator, List<Drawn> operands) {
        Drawn a = operands.get(0);
        Drawn b = operands.get(operands.size() - 1);
        return Optional.ofNullable(
                switch (operator) {
                    case "," -> new Vec(number(a), number(b));
                    case ".x" -> point(a).x();
                    case ".y" -> point(a).y();
                    case "°" -> number(a).times(Radians.PI).over(180);
                    case "neg" ->
                        a instanceof Vec v ? v.to(Vec.ORIGIN) : number(a).negated();
                    case "+" ->
                        a instanceof Vec v ? v.plus(point(b)) : number(a).plus(number(b));
                    case "-" -> a instanceof Vec v ? point(b).to(v) : number(a).minus(number(b));
                    case "*" -> a instanceof Vec ? product(b, a) : product(a, b);
                    case "/" ->
                        a instanceof Vec v ? v.over(number(b)) : number(a).over(number(b));
                    case "^" -> power(number(a), number(b));
                    // No word of the language: it is reached only if its operand exists.
                    case "defined" -> Fact.of(true);
                    case "=" -> Fact.same(a, b);
                    case "!=" -> Fact.of(!Fact.same(a, b).holds());
                    case "<" -> Fact.of(number(a).compare(number(b)) < 0);
                    case "<=" -> Fact.of(number(a).compare(number(b)) <= 0);
                    case ">" -> Fact.of(number(a).compare(number(b)) > 0);
                    case ">=" -> Fact.of(number(a).compare(number(b)) >= 0);
                    default -> null;
                });
    }

    private static Drawn product(Drawn factor, Drawn other) {
        return other instanceof Vec v ? v.times(number(factor)) : number(factor).times(number(other));
    }

    private static Real power(Real base, Real exponent) {
        for (int index = 1; index <= MAX_INDEX; index++) {
            long whole = Math.round(exponent.approximately() * index);
            if (exponent.times(index).compare(Real.of(whole)) == 0) {
                return (index == 1 ? base : base.root(index)).power((int) whole);
            }
        }
        throw new Unsettled("an exponent that is no simple fraction");
    }

    private static Real number(Drawn value) {
        return Pen.cast(value, Real.class);
    }

    private static Vec point(Drawn value) {
        return Pen.cast(value, Vec.class);
    }
}
