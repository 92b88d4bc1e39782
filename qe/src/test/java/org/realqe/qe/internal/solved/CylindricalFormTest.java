package org.realqe.qe.internal.solved;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Formulas;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class CylindricalFormTest {
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    private static List<Variable> variables(String names) {
        return Stream.of(names.split(" ")).map(Variable::of).toList();
    }

    private static String text(CylindricalForm form, Syntax syntax) {
        return new CylindricalText(form)
                .write(syntax, form.allVariables())
                .orElseThrow()
                .text();
    }

    private static CylindricalForm solved(String formula, String names) {
        return CylindricalForm.of(ENGINE, Formulas.parse(formula), variables(names));
    }

    private static void assertValid(Formula formula) {
        assertTrue(ENGINE.decide(Formula.forall(formula.freeVariables(), formula)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x^2 + y^2 <= 4; x y; -2 <= x <= 2 and -sqrt(4 - x^2) <= y <= sqrt(4 - x^2)",
                "a*x > b; x; (a < 0 and x < b/a) or (a > 0 and x > b/a) or (a = 0 and b < 0)",
                "x*y != 2; y; (x != 0 and y != 2/x) or x = 0",
                "y^3 + y > x; y; y > root(y^3 + y - x, y, 1)",
                "y^4 <= x; y; x >= 0 and -sqrt(sqrt(x)) <= y <= sqrt(sqrt(x))",
                "x = 3 and y > x^2; y; x = 3 and y > 9",
                "x > 0; y; x > 0",
                "x^2 + y^2 < 0; x y; false"
            })
    void theFormIsTheOneThatAPersonGives(String formula, String names, String expected) {
        assertEquals(expected, text(solved(formula, names), Syntax.TEXT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a*x^2 + b*x + c >= 0; x",
                "x^2 + y^2 + z^2 < 2 and z > y; x y z",
                "y^3 - 3*y + x >= 0; y",
                "x*y^3 + y^2 = 4; x y",
                "y^2*(y^2 - 1) + x*y + x^2 <= 0; y",
                "(x^2 + y^2)^2 <= 2*x^2 - 2*y^2; x y"
            })
    void theFormReadsBackInBothWaysToCountRoots(String formula, String names) {
        CylindricalForm form = solved(formula, names);
        for (Syntax syntax : List.of(Syntax.TEXT, Syntax.MATHEMATICA)) {
            Formula read =
                    syntax.read(Source.of("form", text(form, syntax))).get(0).formula();
            assertValid(Formula.iff(read, Formulas.parse(formula)));
        }
        for (int i = 0; i < form.cases().size(); i++) {
            assertValid(Formula.and(
                            form.cases().get(i).condition(),
                            Piecewise.union(form.cases().subList(0, i)))
                    .negate());
        }
    }

    @Test
    void mathematicaCountsADoubleRootTwice() {
        CylindricalForm form = solved("y^3 + p*y + q = 0 and 4*p^3 + 27*q^2 = 0 and q < 0 and y > 0", "y");
        assertEquals("q < 0 and 4*p^3 + 27*q^2 = 0 and y = root(y^3 + p*y + q, y, 2)", text(form, Syntax.TEXT));
        assertEquals("q < 0 && 4*p^3 + 27*q^2 == 0 && y == Root[#^3 + #*p + q &, 3]", text(form, Syntax.MATHEMATICA));
    }

    @Test
    void anAssumptionRemovesCases() {
        CylindricalForm form =
                CylindricalForm.of(ENGINE.assuming(Formulas.parse("a > 0")), Formulas.parse("a*x > b"), variables("x"));
        assertEquals("x > b/a", text(form, Syntax.TEXT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a < x < b; x; a < b and x = (a + b)/2",
                "x > a; x; x = a + 1",
                "x^2 + a^2 < 1; x; -1 < a < 1 and x = 0",
                "x^2 + y = a and y >= 1 and x >= 2; y x; a >= 5 and x = 2 and y = a - 4",
                "a^2 = 2 and a > 0 and x = 2*a; x; a = sqrt(2) and x = 2*sqrt(2)",
                "x^2 < -a^2; x; false"
            })
    void aWitnessIsSimpleWhereItCanBe(String matrix, String names, String expected) {
        assertEquals(
                expected, text(new Witnesses(ENGINE).graph(Formulas.parse(matrix), variables(names)), Syntax.TEXT));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a*x^2 + b*x + c > 0; x",
                "x^2 + y^2 = a and x*y = b; x y",
                "x^2 > a and x^2 < a + b and x > 0; x",
                "x^3 = a and y^2 < x; x y",
                "forall t: t^2 + x*t + a > 0 and x > 1; x"
            })
    void aWitnessSatisfiesTheMatrixWhereverAnyPointDoes(String text, String names) {
        Formula matrix = Formulas.parse(text);
        List<Variable> unknowns = variables(names);
        Formula read = Formulas.parse(text(new Witnesses(ENGINE).graph(matrix, unknowns), Syntax.TEXT));
        assertValid(Formula.implies(read, matrix));
        assertValid(Formula.implies(matrix, Formula.exists(unknowns, read)));
    }
}
