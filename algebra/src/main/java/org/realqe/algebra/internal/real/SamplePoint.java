package org.realqe.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * Real algebraic values for some variables. Extending a point by one of its own {@link #roots} is cheap: the number
 * stays a root over the earlier coordinates, and its minimal polynomial is never needed.
 */
public final class SamplePoint {
    public static final SamplePoint EMPTY = new SamplePoint(null);

    private static final int FIRST_PRECISION = 128;

    private final @Nullable Coordinate coordinate;

    private record Coordinate(SamplePoint parent, Variable variable, RealAlgebraic value) {}

    /** For a point that was made at once, and may be long: the prefix that ends at each variable. */
    private final @Nullable Map<Variable, SamplePoint> prefixes;

    private SamplePoint(@Nullable Coordinate coordinate) {
        this(coordinate, null);
    }

    private SamplePoint(@Nullable Coordinate coordinate, @Nullable Map<Variable, SamplePoint> prefixes) {
        this.coordinate = coordinate;
        this.prefixes = prefixes;
    }

    /** The coordinates come in the order of the map. */
    public static SamplePoint of(Map<Variable, RealAlgebraic> values) {
        SamplePoint point = EMPTY;
        Map<Variable, SamplePoint> prefixes = new HashMap<>();
        for (Map.Entry<Variable, RealAlgebraic> value : values.entrySet()) {
            boolean last = prefixes.size() + 1 == values.size();
            point = new SamplePoint(new Coordinate(point, value.getKey(), value.getValue()), last ? prefixes : null);
            prefixes.put(value.getKey(), point);
        }
        return point;
    }

    /** This point with a further coordinate, or with one replaced. */
    public SamplePoint with(Variable variable, RealAlgebraic value) {
        return new SamplePoint(new Coordinate(without(variable), variable, value));
    }

    private SamplePoint without(Variable variable) {
        if (endingAt(variable) == null) {
            return this;
        }
        return lastVariable().equals(variable)
                ? parent()
                : parent().without(variable).with(lastVariable(), last());
    }

    public boolean assigns(Variable variable) {
        return endingAt(variable) != null;
    }

    public RealAlgebraic value(Variable variable) {
        SamplePoint prefix = endingAt(variable);
        if (prefix == null) {
            throw new IllegalArgumentException("the point has no value for " + variable);
        }
        return prefix.last();
    }

    /** In the order they were given. */
    public List<Variable> variables() {
        List<Variable> variables = new ArrayList<>();
        for (SamplePoint prefix = this; !prefix.isEmpty(); prefix = prefix.parent()) {
            variables.add(prefix.lastVariable());
        }
        Collections.reverse(variables);
        return Collections.unmodifiableList(variables);
    }

    /** The exact sign of a polynomial in this point's variables. */
    public int sign(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.constantTerm().signum();
        }
        int sign = FloatPolynomial.of(polynomial, this, null).sign(0);
        if (sign != 0) {
            return sign;
        }
        Polynomial p = Tower.specialize(polynomial, this);
        if (p.isConstant()) {
            return p.constantTerm().signum();
        }
        boolean tested = false;
        for (int precision = FIRST_PRECISION; ; precision *= 2) {
            sign = Ball.of(p, this, precision).sign();
            if (sign != 0) {
                return sign;
            }
            // Terms may well cancel in as many bits as their coefficients have.
            if (!tested && (p.variables().size() == 1 || precision > p.bitLength())) {
                if (Tower.isZero(p, this)) {
                    return 0;
                }
                tested = true;
            }
        }
    }

    /** The distinct real roots in v over this point, ascending; none if the polynomial vanishes identically there. */
    public List<RealAlgebraic> roots(Polynomial p, Variable v) {
        return Isolation.roots(p, v, without(v), false);
    }

    /** As {@link #roots}, for a normalized polynomial known to be irreducible over the rationals. */
    public List<RealAlgebraic> rootsOfIrreducible(Polynomial p, Variable v) {
        return Isolation.roots(p, v, without(v), true);
    }

    /** The value of a quotient whose denominator is not zero here. */
    public RealAlgebraic evaluate(Polynomial numerator, Polynomial denominator) {
        if (sign(denominator) == 0) {
            throw new ArithmeticException("the denominator " + denominator + " is zero at " + this);
        }
        Set<Variable> taken = new HashSet<>(variables());
        Variable value = Variable.fresh("value", taken);
        return roots(denominator.multiply(Polynomial.of(value)).subtract(numerator), value)
                .get(0);
    }

    int signAt(Polynomial p, Variable v, BigFraction value) {
        return sign(p.specialize(Map.of(v, value)));
    }

    /** The sign at numerator / 2^scale. */
    int signAt(Polynomial p, Variable v, BigInteger numerator, int scale) {
        int sign = Ball.horner(Ball.of(p.coefficients(v), this, 2 * scale + 64), numerator, scale)
                .sign();
        return sign != 0 ? sign : signAt(p, v, Bracket.fraction(numerator, scale));
    }

    boolean isEmpty() {
        return coordinate == null;
    }

    SamplePoint parent() {
        return Objects.requireNonNull(coordinate).parent;
    }

    Variable lastVariable() {
        return Objects.requireNonNull(coordinate).variable;
    }

    RealAlgebraic last() {
        return Objects.requireNonNull(coordinate).value;
    }

    @Nullable
    SamplePoint endingAt(Variable variable) {
        SamplePoint prefix = this;
        while (prefix.coordinate != null && !prefix.coordinate.variable.equals(variable)) {
            if (prefix.prefixes != null) {
                return prefix.prefixes.get(variable);
            }
            prefix = prefix.coordinate.parent;
        }
        return prefix.coordinate == null ? null : prefix;
    }

    /** Whether this point was built from that very object. */
    @SuppressWarnings("ReferenceEquality")
    boolean extendsPoint(SamplePoint other) {
        SamplePoint prefix = this;
        while (prefix != other && !prefix.isEmpty()) {
            prefix = prefix.parent();
        }
        return prefix == other;
    }

    /** The defining polynomial of the last coordinate over the earlier ones. */
    Polynomial definition() {
        BigFraction rational = last().settledRational();
        if (rational != null) {
            return Rationals.linear(rational, lastVariable());
        }
        return isLastRootOverParent() ? last().root().polynomial() : last().minimalPolynomial(lastVariable());
    }

    private boolean isLastRootOverParent() {
        RootOverPoint root = last().root();
        return root.variable.equals(lastVariable()) && parent().extendsPoint(root.base);
    }

    /** Whether what is true of the polynomial here is true at every point that ends in the same root. */
    boolean canNote(Polynomial p) {
        return isLastRootOverParent() && last().root().spans(p);
    }

    /** The root that the definition belongs to, for a coordinate not known to be rational. */
    RootOverPoint lastRoot() {
        return isLastRootOverParent() ? last().root() : last().absolute();
    }

    /** Whether the last coordinate is a root of this divisor of its definition, which may then take its place. */
    boolean adoptIfRoot(Polynomial divisor) {
        RootOverPoint root = lastRoot();
        Variable v = lastVariable();
        if (!root.bracket().changesSign(divisor, v, parent())) {
            return false;
        }
        if (canNote(divisor)) {
            root.offer(divisor);
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SamplePoint point
                && variables().size() == point.variables().size()
                && variables().stream()
                        .allMatch(v -> point.assigns(v) && point.value(v).equals(value(v)));
    }

    @Override
    public int hashCode() {
        return isEmpty() ? 0 : parent().hashCode() + (lastVariable().hashCode() ^ last().hashCode());
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        for (Variable v : variables()) {
            parts.add(v + " = " + value(v));
        }
        return "{" + String.join(", ", parts) + "}";
    }
}
