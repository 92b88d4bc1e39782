package org.realqe.qe.internal.measure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.qe.internal.elementary.Crossing;
import org.realqe.qe.internal.elementary.Locality;

/** The truth of formulas on a curve, or just above or below it. Only the signs that decide a formula are kept. */
final class Vicinity {
    private final Locality locality;
    private final Variable height;
    /** Missing for the points at infinity, which are above all others on the side 1 and below them on the side -1. */
    private final Optional<Crossing> curve;

    private final Map<Polynomial, Integer> signs = new HashMap<>();
    private final Set<Polynomial> kept = new HashSet<>();

    Vicinity(Locality locality, Variable height, Optional<Crossing> curve) {
        this.locality = locality;
        this.height = height;
        this.curve = curve;
    }

    /** @param side 1 for just above, -1 for just below, 0 for on the curve */
    boolean holds(Formula formula, int side) {
        justify(formula, side);
        return peek(formula, side);
    }

    private boolean peek(Formula formula, int side) {
        return formula.holds(p -> sign(p, side, false));
    }

    private void justify(Formula formula, int side) {
        if (formula instanceof Atom atom) {
            sign(atom.polynomial(), side, true);
        } else if (formula instanceof Junction junction) {
            reasons(junction, side).forEach(part -> justify(part, side));
        }
    }

    /** All parts, or the cheapest of those that decide the whole. */
    private List<Formula> reasons(Junction junction, int side) {
        boolean deciding = !(junction instanceof And);
        List<Formula> best = junction.parts();
        int least = Integer.MAX_VALUE;
        for (Formula part : junction.parts()) {
            int cost = least > 0 && peek(part, side) == deciding ? cost(part, side) : least;
            if (cost < least) {
                least = cost;
                best = List.of(part);
            }
        }
        return best;
    }

    private int cost(Formula formula, int side) {
        Budget.spend(20);
        return switch (formula) {
            case Atom atom ->
                kept.contains(atom.polynomial()) ? 0 : atom.polynomial().totalDegree();
            case Junction junction -> {
                boolean deciding = !(junction instanceof And);
                List<Formula> decisive = junction.parts().stream()
                        .filter(part -> peek(part, side) == deciding)
                        .toList();
                yield decisive.isEmpty()
                        ? junction.parts().stream()
                                .mapToInt(part -> cost(part, side))
                                .sum()
                        : decisive.stream()
                                .mapToInt(part -> cost(part, side))
                                .min()
                                .orElseThrow();
            }
            default -> 0;
        };
    }

    /** Beside a root, a polynomial has the sign of the first term of its Taylor series. */
    private int sign(Polynomial p, int side, boolean keep) {
        if (keep) {
            kept.add(p);
        }
        if (curve.isEmpty()) {
            Polynomial rest = keep ? locality.truncated(p, height) : p;
            while (!rest.isZero() && locality.peek(rest.leadingCoefficient(height)) == 0) {
                rest = rest.reductum(height);
            }
            return rest.isZero()
                    ? 0
                    : locality.peek(rest.leadingCoefficient(height)) * (rest.degree(height) % 2 == 0 ? 1 : side);
        }
        int factor = 1;
        for (Polynomial d = p; factor != 0 && !d.isZero(); d = d.derivative(height), factor *= side) {
            if (keep) {
                Factorization.of(d).bases().forEach(base -> locality.keep(base, curve.get()));
            }
            int sign = signs.computeIfAbsent(
                    d, q -> q.equals(curve.get().polynomial()) ? 0 : locality.peek(q, curve.get()));
            if (sign != 0) {
                return sign * factor;
            }
        }
        return 0;
    }
}
