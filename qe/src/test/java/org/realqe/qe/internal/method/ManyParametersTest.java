package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.MethodChoice;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Switches;

/** At each point, the answer of a forced method is compared with a decomposition of the sentence that is left there. */
class ManyParametersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SturmHabicht | forall x: 0 <= x <= 1 -> a*x^3 + b*x^2 + c*x + d >= 0",
                "SturmHabicht | forall x: x > a -> x^4 + b*x^2 + c*x + d >= 0",
                "SturmHabicht | exists x: x^3 + a*x + b > 0 and x^2 + c*x + d < 0",
                "CoefficientNaming | exists x: x > 0 and (a*b - c)*x^3 + (c - d^2)*x + 2*a*b - c - d^2 + 1 = 0",
                "CoefficientNaming | a*b > 0 and exists x, y: x^2 + y^2 = a*b and (c + d)*x^2*y + x > c - a^2",
                "ConicParametrisation | exists x, y: (x - a)^2 + 4*(y - b)^2 = c^2 and x*y > 1",
                "ConicParametrisation | a > 0 and exists x, y: a^2*x^2 - (y - b)^2 = 1 and x^2 + y^2 < c + x",
                "OrderedSolutions | exists s, t: c < s < t <= 1 and s^3 + a*s + b = 0 and t^3 + a*t + b = 0",
                "OrderedSolutions | exists s, t: s < t and a*s^4 + b*s^2 + s <= c and a*t^4 + b*t^2 + t <= c"
            })
    void aForcedMethodIsRightAtSmallIntegerPoints(String method, String text) {
        Formula formula = Formulas.parse(text);
        List<String> lines = new ArrayList<>();
        Settings forced =
                new Settings(MethodChoice.AUTO, 1, Truth.TRUE, line -> lines.add(line.get()), Switches.forcing(method));
        Formula answer = new Engine(forced).eliminateUnshortened(formula);
        assertTrue(lines.stream().anyMatch(line -> line.matches(".*answered by .*\\[" + method + "]")));
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Map<Variable, BigFraction> point = new HashMap<>();
            formula.freeVariables().forEach(variable -> point.put(variable, new BigFraction(random.nextInt(7) - 3)));
            assertEquals(
                    Cad.eliminate(formula.specialize(point), Truth.TRUE, 0), answer.specialize(point), point::toString);
        }
    }
}
