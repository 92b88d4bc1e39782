package org.realqe.logic.internal.simplify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** Writes a polynomial as a sum of squares with positive weights, where completing squares finds one. */
public final class SquareSum {
    private static final int MOST_TERMS = 300;

    private SquareSum() {}

    /** Polynomials whose weighted squares add up to this one, which therefore vanishes exactly where they all do. */
    public static Optional<List<Polynomial>> roots(Polynomial polynomial) {
        List<Polynomial> roots = new ArrayList<>();
        Polynomial rest = polynomial;
        while (!addMonomialRoots(rest, roots)) {
            Variable variable = pivot(rest);
            if (variable == null) {
                return Optional.empty();
            }
            // 4a (a v^2 + b v + c) = (2a v + b)^2 + (4ac - b^2)
            Polynomial slope = rest.derivative(variable);
            roots.add(slope.normalized());
            rest = rest.multiply(rest.leadingCoefficient(variable).multiply(4))
                    .subtract(slope.multiply(slope))
                    .primitive();
        }
        return Optional.of(roots);
    }

    /** Whether its first and last terms are squares, as they are in any polynomial that is nowhere negative. */
    public static boolean hasSquareEnds(Polynomial polynomial) {
        return isSquare(polynomial, 0) && isSquare(polynomial, polynomial.size() - 1);
    }

    private static @Nullable Variable pivot(Polynomial polynomial) {
        if (polynomial.size() > MOST_TERMS || !hasSquareEnds(polynomial)) {
            return null;
        }
        for (Variable variable : polynomial.variables()) {
            if (polynomial.degree(variable) == 2) {
                Polynomial leading = polynomial.leadingCoefficient(variable);
                if (leading.isConstant()) {
                    return leading.leadingSign() > 0 ? variable : null;
                }
            }
        }
        return null;
    }

    private static boolean addMonomialRoots(Polynomial polynomial, List<Polynomial> roots) {
        for (int term = 0; term < polynomial.size(); term++) {
            if (!isSquare(polynomial, term)) {
                return false;
            }
        }
        List<Variable> variables = polynomial.variables();
        for (int term = 0; term < polynomial.size(); term++) {
            Polynomial root = Polynomial.ONE;
            for (int i = 0; i < variables.size(); i++) {
                int exponent = polynomial.exponent(term, i);
                if (exponent > 0) {
                    root = root.multiply(Polynomial.of(variables.get(i)).pow(exponent / 2));
                }
            }
            roots.add(root);
        }
        return true;
    }

    private static boolean isSquare(Polynomial polynomial, int term) {
        int width = polynomial.variables().size();
        for (int i = 0; i < width; i++) {
            if (polynomial.exponent(term, i) % 2 != 0) {
                return false;
            }
        }
        return polynomial.coefficient(term).signum() > 0;
    }
}
