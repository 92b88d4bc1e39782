package org.realqe.cli.internal.option;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.Formula;
import org.realqe.Polynomial;
import org.realqe.Problem;
import org.realqe.Relation;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.UsageError;

/** The value of {@code --at}: equations that each give a free variable a rational value. */
public final class GivenValues {
    private GivenValues() {}

    public static Map<String, BigFraction> parse(String text, Problem problem, Session session) {
        Map<String, BigFraction> values = new TreeMap<>();
        for (String item : text.split(",", -1)) {
            Optional<Polynomial> equation = item.contains("=")
                    ? InputOptions.formula("--at", item, session).accept(new LinearEquationInOne())
                    : Optional.empty();
            Polynomial line = equation.orElseThrow(() ->
                    new UsageError("--at takes rational values, such as a=1,b=-2/3,c=0.5; '" + item + "' is not one"));
            String variable = line.variables().get(0);
            if (!problem.freeVariables().contains(variable)) {
                throw new UsageError("--at names " + variable + ", which is not a free variable of the formula");
            }
            BigFraction constant = line.evaluate(Map.of(variable, BigFraction.ZERO));
            if (values.put(
                            variable,
                            constant.negate().divide(line.terms().get(0).coefficient()))
                    != null) {
                throw new UsageError("--at names " + variable + " twice");
            }
        }
        return values;
    }

    /** Finds the polynomial of a linear equation in one variable. */
    private static final class LinearEquationInOne implements Formula.Visitor<Optional<Polynomial>> {
        @Override
        public Optional<Polynomial> atom(Polynomial polynomial, Relation relation) {
            boolean linear = polynomial.variables().size() == 1
                    && polynomial.terms().get(0).exponents().containsValue(1);
            return linear && relation == Relation.EQ ? Optional.of(polynomial) : Optional.empty();
        }

        @Override
        public Optional<Polynomial> truth(boolean value) {
            return Optional.empty();
        }

        @Override
        public Optional<Polynomial> and(List<Formula> parts) {
            return Optional.empty();
        }

        @Override
        public Optional<Polynomial> or(List<Formula> parts) {
            return Optional.empty();
        }

        @Override
        public Optional<Polynomial> exists(List<String> variables, Formula body) {
            return Optional.empty();
        }

        @Override
        public Optional<Polynomial> forall(List<String> variables, Formula body) {
            return Optional.empty();
        }
    }
}
