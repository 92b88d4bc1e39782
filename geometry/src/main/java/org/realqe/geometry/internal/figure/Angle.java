package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Value.Point;

/**
 * The real number {@code halfTurns * pi + sum of multiple * arc}. An angle is no algebraic number, so it can only be
 * compared with others, or have its sine and cosine taken.
 */
public record Angle(List<Part> parts, BigFraction halfTurns) implements Value {
    public static final Angle PI = new Angle(List.of(), BigFraction.ONE);

    /** A multiple, other than zero, of an arc. */
    public record Part(BigFraction multiple, Arc arc) {}

    /**
     * The argument of {@code direction}, which is not the zero vector. Without {@code turns} it lies in [0, pi]; with
     * it, it is the argument in [0, 2*pi) plus that many full turns.
     *
     * @param length the length of the direction, made only on demand as it may cost square roots
     */
    public record Arc(Point direction, Supplier<Ratio> length, Optional<Variable> turns) {
        boolean isSame(Arc other) {
            return direction.equals(other.direction) && turns.equals(other.turns);
        }
    }

    public static Angle of(Arc arc) {
        return new Angle(List.of(new Part(BigFraction.ONE, arc)), BigFraction.ZERO);
    }

    /** The cosine, the sine and the full turns of each unknown angle in this one. */
    public List<Variable> unknowns() {
        List<Variable> unknowns = new ArrayList<>();
        for (Part part : parts) {
            part.arc().turns().ifPresent(turns -> {
                unknowns.addAll(part.arc().direction().x().variables());
                unknowns.addAll(part.arc().direction().y().variables());
                unknowns.add(turns);
            });
        }
        return unknowns;
    }

    public Angle plus(Angle other) {
        List<Part> sum = new ArrayList<>(parts);
        for (Part part : other.parts) {
            BigFraction multiple = part.multiple();
            for (int i = 0; i < sum.size(); i++) {
                if (sum.get(i).arc().isSame(part.arc())) {
                    multiple = multiple.add(sum.remove(i).multiple());
                    break;
                }
            }
            if (multiple.signum() != 0) {
                sum.add(new Part(multiple, part.arc()));
            }
        }
        return new Angle(List.copyOf(sum), halfTurns.add(other.halfTurns));
    }

    public Angle times(BigFraction factor) {
        List<Part> scaled = new ArrayList<>();
        if (factor.signum() != 0) {
            for (Part part : parts) {
                scaled.add(new Part(part.multiple().multiply(factor), part.arc()));
            }
        }
        return new Angle(List.copyOf(scaled), halfTurns.multiply(factor));
    }
}
