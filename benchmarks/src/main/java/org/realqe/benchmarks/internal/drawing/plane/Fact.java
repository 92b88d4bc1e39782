package org.realqe.benchmarks.internal.drawing.plane;

import java.util.Optional;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Round;
import org.realqe.benchmarks.internal.drawing.plane.Outline.Straight;

/**
 * Whether a statement holds in a figure.
 *
 * @param gap for an equation that fails, a number that would have to vanish; a search for figures steers by it
 */
public record Fact(boolean holds, Optional<Real> gap) implements Drawn {
    public static Fact of(boolean holds) {
        return new Fact(holds, Optional.empty());
    }

    public static Fact zero(Real number) {
        return number.isZero() ? of(true) : new Fact(false, Optional.of(number));
    }

    public static Fact equal(Real left, Real right) {
        return zero(left.minus(right));
    }

    /** Of two numbers, points, lines or circles. */
    public static Fact same(Drawn left, Drawn right) {
        if (left instanceof Real a && right instanceof Real b) {
            return equal(a, b);
        }
        if (left instanceof Vec p && right instanceof Vec q) {
            return equal(p.x(), q.x()).and(equal(p.y(), q.y()));
        }
        if (left instanceof Straight l && right instanceof Straight m) {
            Unsettled.unless(l.ends() + m.ends() == 0, "equal segments or rays");
            return zero(l.direction().cross(m.direction())).and(l.has(m.from()));
        }
        if (left instanceof Round k && right instanceof Round l) {
            return same(k.centre(), l.centre()).and(equal(k.radius(), l.radius()));
        }
        throw new Unsettled("these cannot be compared");
    }

    public Fact and(Fact other) {
        return holds ? other : this;
    }

    public Fact and(boolean other) {
        return other ? this : of(false);
    }

    public Fact or(Fact other) {
        return holds || (!other.holds && gap.isPresent()) ? this : other;
    }
}
