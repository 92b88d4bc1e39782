package org.realqe.benchmarks.internal.campaign;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;

/**
 * Formulas without quantifiers whose boundaries have each kind of closed form: lines, quadratics, quadratics in a square,
 * and cubics and quartics with multiple roots. Their leading coefficients may vanish, and some have a symmetry.
 */
final class CurveFormulas {
    private final Random random;
    private final List<Variable> variables;

    private CurveFormulas(Random random) {
        this.random = random;
        this.variables = Stream.of("y", "x", "a")
                .limit(random.nextInt(4) == 0 ? 3 : 2)
                .map(Variable::of)
                .toList();
    }

    static Formula next(Random random) {
        CurveFormulas source = new CurveFormulas(random);
        Formula formula = source.junction(1 + random.nextInt(3));
        Variable x = source.variables.get(1);
        Variable y = source.variables.get(0);
        return switch (random.nextInt(10)) {
            case 0 ->
                Formula.and(
                        formula, formula.substitute(Map.of(x, Polynomial.of(x).negate())));
            case 1 -> Formula.or(formula, formula.rename(Map.of(x, y, y, x)));
            default -> formula;
        };
    }

    private Formula junction(int atoms) {
        if (atoms == 1) {
            return Formula.atom(curve(), Relation.values()[random.nextInt(Relation.values().length)]);
        }
        return Junction.of(random.nextInt(3) > 0, List.of(junction(1), junction(atoms - 1)));
    }

    private Polynomial curve() {
        Polynomial y = Polynomial.of(variables.get(0));
        return switch (random.nextInt(12)) {
            case 0, 1, 2 -> line();
            case 3, 4 -> quadratic(y);
            case 5 -> quadratic(y.pow(2));
            case 6 ->
                y.pow(2).subtract(coefficient()).pow(2).subtract(coefficient().multiply(y.pow(2)));
            case 7 ->
                y.pow(3).multiply(leading()).add(y.multiply(coefficient())).add(coefficient());
            case 8 -> y.subtract(number()).pow(2).multiply(quadratic(y)).add(parameter());
            case 9 -> line().multiply(line());
            case 10 -> line().pow(2).add(line().pow(2));
            default -> coefficient();
        };
    }

    private Polynomial line() {
        return Polynomial.of(variables.get(0)).multiply(leading()).add(coefficient());
    }

    private Polynomial quadratic(Polynomial in) {
        return in.multiply(leading()).add(coefficient()).multiply(in).add(coefficient());
    }

    private Polynomial leading() {
        return random.nextInt(3) == 0 ? parameter().add(number()) : Polynomial.of(1 + random.nextInt(2));
    }

    private Polynomial coefficient() {
        return switch (random.nextInt(5)) {
            case 0 -> number();
            case 1 -> parameter().pow(2).add(number());
            case 2 -> parameter().multiply(parameter().add(number())).negate();
            default -> parameter().multiply(number()).add(number());
        };
    }

    private Polynomial parameter() {
        return Polynomial.of(variables.get(1 + random.nextInt(variables.size() - 1)));
    }

    private Polynomial number() {
        return Polynomial.of(random.nextInt(-2, 3));
    }
}
