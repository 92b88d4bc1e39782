package org.realqe.qe.internal.learn;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.simplex.HalfSpace;
import org.realqe.qe.internal.simplex.Rational;

/** A formula with its monomials taken as independent. If that has no model, nor has the formula. */
record Abstraction(Set<Variable> variables, Columns columns, Player player) {
    static Abstraction of(Formula formula) {
        Columns columns = new Columns();
        return new Abstraction(
                formula.freeVariables(), columns, new Player(QuantifierShape.apart(formula, Set.of()), columns));
    }

    /** The move's values of the variables, if their true products are in its polyhedron too. */
    Optional<Decision> model(Player.Move move) {
        Map<Integer, Rational> products = new HashMap<>();
        for (HalfSpace half : move.polyhedron()) {
            Budget.spend(3L * half.form().size());
            Rational value = half.form().at(column -> products.computeIfAbsent(column, _ -> product(column, move)));
            if (value.signum() < (half.strict() ? 1 : 0)) {
                return Optional.empty();
            }
        }
        Map<Variable, BigFraction> values = new TreeMap<>();
        Budget.spend(40L * variables.size());
        variables.forEach(variable ->
                values.put(variable, move.point().get(columns.of(variable)).toFraction()));
        return Optional.of(new Decision.RationalModel(values));
    }

    private Rational product(int column, Player.Move move) {
        return columns.factors(column).stream().map(move.point()::get).reduce(Rational.ONE, Rational::multiply);
    }
}
