package org.realqe.qe.internal.cgs;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Task;

/** Tasks for the tests, from text or at random. */
public final class Systems {
    private Systems() {}

    public static Task task(String text) {
        Quantified formula = (Quantified) Formulas.parse(text);
        return new Task(formula.variables(), formula.body(), Truth.TRUE);
    }

    static boolean equivalent(Formula left, Formula right) {
        return Cad.sample(Formula.iff(left, right).negate()).isEmpty();
    }

    public static void assertEquivalent(String expected, Formula actual) {
        assertTrue(equivalent(Formulas.parse(expected), actual), () -> "expected " + expected + ", not " + actual);
    }

    /** Equations in x and y with tangencies, isolated points and vanishing coefficients, under random conditions. */
    static Task random(Random random, int parameters) {
        List<String> names = List.of("x", "y", "x", "y", "a", parameters > 1 ? "b" : "a");
        List<Formula> parts = new ArrayList<>();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            Polynomial first = polynomial(random, names, 2);
            Polynomial second = polynomial(random, names, 2);
            Polynomial equation = switch (random.nextInt(5)) {
                case 0 -> first.pow(2).add(second.pow(2));
                case 1 -> first.pow(2).subtract(second.multiply(polynomial(random, names, 1)));
                case 2 -> first.multiply(second);
                case 3 -> Polynomial.parse("x^4 + y^3").add(first);
                default -> polynomial(random, names, 4);
            };
            parts.add(Formula.atom(equation, Relation.EQ));
        }
        for (int count = random.nextInt(3); count > 0; count--) {
            Formula atom = atom(random, names);
            parts.add(random.nextInt(4) == 0 ? Formula.or(atom, atom(random, names)) : atom);
        }
        return new Task(List.of(Variable.of("x"), Variable.of("y")), Formula.and(parts), Truth.TRUE);
    }

    private static Formula atom(Random random, List<String> names) {
        return Formula.atom(polynomial(random, names, 1 + random.nextInt(2)), Relation.of(1 + random.nextInt(6)));
    }

    private static Polynomial polynomial(Random random, List<String> names, int degree) {
        Polynomial sum = Polynomial.ZERO;
        for (int t = 0; t < 2 + degree / 3; t++) {
            Polynomial term = Polynomial.of(random.nextBoolean() ? 1 : -1);
            for (int d = t == 0 ? degree : random.nextInt(degree + 1); d > 0; d--) {
                term = term.multiply(Polynomial.parse(names.get(random.nextInt(names.size()))));
            }
            sum = sum.add(term);
        }
        return sum;
    }
}
