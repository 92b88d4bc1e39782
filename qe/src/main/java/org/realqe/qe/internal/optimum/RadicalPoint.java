package org.realqe.qe.internal.optimum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;

/** Values for some unknowns, as functions of the parameters that have at most one square root among them. */
record RadicalPoint(Map<Variable, QuadraticNumber> coordinates) {
    static final RadicalPoint EMPTY = new RadicalPoint(Map.of());

    /** Nothing if the value would bring in a second square root. */
    Optional<RadicalPoint> with(Variable unknown, QuadraticNumber value) {
        Map<Variable, QuadraticNumber> more = new TreeMap<>(coordinates);
        more.put(unknown, value);
        return more.values().stream().allMatch(value::meets) ? Optional.of(new RadicalPoint(more)) : Optional.empty();
    }

    /** The value of a polynomial, whose other variables are parameters. */
    QuadraticNumber at(Polynomial polynomial) {
        for (Variable variable : polynomial.variables()) {
            QuadraticNumber coordinate = coordinates.get(variable);
            if (coordinate != null) {
                List<Polynomial> coefficients = polynomial.coefficients(variable);
                QuadraticNumber sum = QuadraticNumber.ZERO;
                for (int power = coefficients.size() - 1; power >= 0; power--) {
                    sum = sum.times(coordinate).plus(at(coefficients.get(power)));
                }
                return sum;
            }
        }
        return QuadraticNumber.of(polynomial);
    }

    /** Where it is a real point. */
    Formula exists() {
        return Formula.and(
                coordinates.values().stream().map(QuadraticNumber::exists).toList());
    }

    /** That a formula without quantifiers holds at this point, wherever the point exists. */
    Formula satisfies(Formula formula) {
        return formula.mapAtoms(atom -> at(atom.polynomial()).is(atom.relation()));
    }
}
