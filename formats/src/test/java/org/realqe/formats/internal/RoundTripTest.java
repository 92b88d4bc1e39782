package org.realqe.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.RandomFormulas.Family;
import org.realqe.logic.internal.testing.Z3Oracle;

class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "x",
            "X",
            "x1",
            "x_1",
            "E",
            "I",
            "e",
            "t",
            "α",
            "alpha",
            "Δ2",
            "and",
            "And",
            "true",
            "ex",
            "all",
            "let",
            "pi",
            "sin",
            "sqrt",
            "min",
            "a b",
            "a'",
            "a\"b",
            "a|b",
            "a％1",
            "2x",
            "長さ",
            "-1",
            "x₁",
            "_y",
            "a#b",
            "a;b",
            "$",
            "Root",
            "comment",
            "epc",
            "finish",
            "root",
            "Ex",
            "def",
            "a\\b",
            "α_1",
            "ϕ",
            "φ",
            "v_max",
            "x_12'",
            "mass",
            "impl",
            "rlqea",
            "oo",
            "ws",
            "in",
            "for",
            "R",
            "d",
            "f",
            "ctx`u",
            "S",
            "sp",
            "lambda",
            "display",
            "Infinity",
            "infinity",
            "time",
            "with");

    @ParameterizedTest
    @EnumSource
    void whatIsWrittenReadsBackTheSameUpToTheReportedRenaming(Syntax syntax) {
        Random random = new Random(3);
        for (int round = 0; round < 300; round++) {
            List<String> names = new ArrayList<>(AWKWARD);
            Collections.shuffle(names, random);
            Formula formula = new RandomFormulas(Family.SPARSE, round, names.subList(0, 4)).matrix(1 + round % 7);
            Written written = round % 2 == 0 ? syntax.write(formula) : syntax.writeScript(formula, Truth.TRUE);
            Map<Variable, Variable> back = new HashMap<>();
            written.renamings().forEach((from, to) -> back.put(Variable.of(to), Variable.of(from.replace('%', '％'))));
            assertEquals(formula, Reading.formula(syntax, written.text()).rename(back), written.text());
        }
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SYMPY")
    void quantifiersSurviveAndScriptsAreRecognisedByTheirContent(Syntax syntax) {
        boolean prenex = syntax == Syntax.QEPCAD || syntax == Syntax.TARSKI;
        for (int round = 0; round < 100; round++) {
            RandomFormulas formulas = new RandomFormulas(Family.SPARSE, round, List.of("x", "y", "z"));
            Formula formula = prenex ? formulas.prenex(round % 4) : formulas.nested(3);
            String script = syntax.writeScript(formula, Truth.TRUE).text();
            Syntax detected = Syntax.detect(Source.of("input", script));
            assertTrue(detected == syntax || syntax == Syntax.OPENMATH, script);
            assertEquals(numbered(formula, 0), numbered(Reading.formula(detected, script), 0), script);
            String bare = syntax.write(formula).text();
            assertEquals(numbered(formula, 0), numbered(Reading.formula(syntax, bare), 0), bare);
        }
    }

    /** Answers are arranged: intervals, factors, radicals and numbered roots. */
    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MATHEMATICA", "SYMPY", "LATEX"})
    void anAnswerReadsBackWithItsMeaningAlsoWhenItIsPasted(Syntax syntax) {
        Random random = new Random(8);
        for (int round = 0; round < 40; round++) {
            List<String> names = new ArrayList<>(AWKWARD);
            Collections.shuffle(names, random);
            Formula formula = round % 2 == 0
                    ? new RandomFormulas(Family.SPARSE, round, names.subList(0, 2)).matrix(1 + round % 3)
                    : Formulas.parse("x^%d - %d*x %s %d"
                                    .formatted(
                                            2 + round % 3,
                                            random.nextInt(6),
                                            round % 4 == 1 ? "<" : "!=",
                                            1 + random.nextInt(3)))
                            .rename(Map.of(Variable.of("x"), Variable.of(names.get(0))));
            Written written = syntax.writeAnswer(formula);
            Map<Variable, Variable> back = new HashMap<>();
            written.renamings().forEach((from, to) -> back.put(Variable.of(to), Variable.of(from.replace('%', '％'))));
            Formula read = Reading.formula(syntax, written.text());
            Formula expected = Formulas.parse(Syntax.TEXT.writeAnswer(formula).text());
            for (int i = 0; i < 20 && read.isQuantifierFree(); i++) {
                Map<Variable, BigFraction> point = Map.of(
                        Variable.of(names.get(0)),
                        new BigFraction(i - 10, 3),
                        Variable.of(names.get(1)),
                        new BigFraction(random.nextInt(5) - 2));
                assertEquals(formula.specialize(point), read.rename(back).specialize(point), written.text());
            }
            if (round % 2 == 1) {
                assertEquals(numbered(expected, 0), numbered(read.rename(back), 0), written.text());
            }
            if (syntax != Syntax.MATHEMATICA) {
                assertEquals(read, Reading.formula(Syntax.TEXT, written.text()), written.text());
            }
        }
    }

    @Test
    void latexSetsSubscriptsAndGreekLetters() {
        assertEquals(
                "v_{\\mathrm{max}} + x_{1} + \\alpha_{1} + \\phi > 0",
                Syntax.LATEX.write(Formulas.parse("x_1 + α_1 + ϕ + v_max > 0")).text());
    }

    @Test
    void wordsThatRedlogAndTarskiReserveAreRenamed() {
        Formula formula = Formulas.parse("mass + index + vector + impl > 0");
        assertEquals(4, Syntax.REDLOG.write(formula).renamings().size());
        assertEquals(Map.of("impl", "impl1"), Syntax.TARSKI.write(formula).renamings());
    }

    @Test
    void z3ReadsAWrittenScriptAsTheFormulaItWasWrittenFrom() {
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < 40; seed++) {
                Formula formula = new RandomFormulas(seed, "x", "y").nested(seed % 3);
                z3.assertStates(
                        formula, Syntax.SMT2.writeScript(formula, Truth.TRUE).text());
            }
            assertTrue(z3.proofs() > 30, z3.proofs() + " proved");
        }
    }

    /** With each bound variable named for its depth. */
    private static Formula numbered(Formula formula, int depth) {
        if (!(formula instanceof Quantified block)) {
            return formula instanceof Junction junction ? junction.map(part -> numbered(part, depth)) : formula;
        }
        Map<Variable, Variable> names = new LinkedHashMap<>();
        block.variables().forEach(variable -> names.put(variable, Variable.of("bound" + (depth + names.size()))));
        return Quantified.of(
                block.quantifier(), names.values(), numbered(block.body().rename(names), depth + names.size()));
    }

    @Test
    void prenexingKeepsApartVariablesOfOneName() {
        Formula formula = Formulas.parse("x > 0 and (exists x: x^2 = a) and (forall x: exists y: y > x and y*a > x)");
        Written written = Syntax.QEPCAD.write(formula);
        assertEquals(
                "(E x1)(A x2)(E y)", written.text().substring(0, written.text().indexOf('[')));
        Z3Oracle.assertProvedEquivalent(
                Formulas.parse("x > 0 and a > 0"), Reading.formula(Syntax.QEPCAD, written.text()));
    }

    @Test
    void renamingAvoidsTheNamesAlreadyThere() {
        Written written = Syntax.MATHEMATICA.write(Formulas.parse("E + E1 + x_1 + x1 + α > 0"));
        assertEquals(Map.of("E", "E2", "x_1", "x11"), written.renamings());
        assertEquals("'E' is written as 'E2'", written.notes().get(0));
    }

    @Test
    void aNameNeverBecomesCode() {
        Formula formula = Formulas.parse("\"');quit()#\\input{x}\" > 0");
        assertEquals(
                "Symbol('\\u0027);quit()#\\u005cinput{x}') > 0",
                Syntax.SYMPY.write(formula).text());
        assertEquals("\\mathit{quitinputx} > 0", Syntax.LATEX.write(formula).text());
        assertTrue(Syntax.OPENMATH.write(formula).text().contains("<OMV name=\"quitinputx\"/>"));
        assertEquals("(> quitinputx 0)", Syntax.SMT2.write(formula).text());
    }

    @Test
    void sympyHasNoQuantifiers() {
        assertThrows(InputError.class, () -> Syntax.SYMPY.write(Formulas.parse("exists x: x > a")));
    }
}
