package org.realqe.qe.internal.shrink;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.cad.internal.Cad;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.testing.RandomFormulas;
import org.realqe.logic.internal.testing.Z3Oracle;
import org.realqe.qe.internal.task.Task;

/** Each rewrite gets random tasks of the kind that it is for, and must keep their meaning. */
class RewritesTest {
    private static final Variable X = Variable.of("x");
    private static final Variable Y = Variable.of("y");

    /** A rewrite, a conjunct that invites it, and the terms that u and v stand for in the random conjuncts. */
    static Stream<Arguments> rewrites() {
        return Stream.of(
                Arguments.of(new Scope(), "x > a and (exists x: x^2 = y)", "y", "a"),
                Arguments.of(new Scope(), "(forall x: x^2 + y > 0)", "x", "y"),
                Arguments.of(new LinearSweep(1), "2*x - 3*y = a", "x", "y"),
                Arguments.of(new LinearSweep(1), "2*x > y and 3*x <= a and x < 1 - y", "y", "a"),
                Arguments.of(new LinearEquation(true), "2*x - 3*y = a", "x", "y"),
                Arguments.of(new LinearEquation(false), "2*x = y^2 - 1", "x", "y"),
                Arguments.of(new VanishingSquares(), "x^2 - 2*x*y + 2*y^2 - 2*y*a + a^2 = 0", "x", "y"),
                Arguments.of(
                        new Probing(),
                        "(x != 0 or y = a) and (x = 0 or y - a = x^2) and (y = a or y - a = x^2)",
                        "x",
                        "y"),
                Arguments.of(new Symmetry(), "true", "x - 2*y", "a"),
                Arguments.of(new Symmetry(), "true", "(x - 1)^2 + 2*y^2", "a"),
                Arguments.of(new Symmetry(), "true", "x*y", "a"),
                Arguments.of(new Symmetry(), "x > 0", "x^2*y", "a"),
                Arguments.of(new Reflection(), "x != 0", "x*y", "y^2"),
                Arguments.of(new SurdScaling(), "x^2 = 3 and x*y^2 + y < 0", "x*y", "a"),
                Arguments.of(new DegreeShift(), "x < 0", "x^2", "y"),
                Arguments.of(new DegreeShift(), "x <= 0", "x^3", "y"),
                Arguments.of(new LoneVariable(), "x*(y - a) = 1", "y", "a"),
                Arguments.of(new LoneVariable(), "x^3*y + x*a != 0", "y", "a"),
                Arguments.of(new EquationReduction(), "2*y - 3*x^2 = 1", "x^2", "y"));
    }

    @ParameterizedTest
    @MethodSource("rewrites")
    void keepsTheMeaning(Rewrite rewrite, String conjunct, String u, String v) {
        Map<Variable, Polynomial> terms =
                Map.of(Variable.of("u"), Polynomial.parse(u), Variable.of("v"), Polynomial.parse(v));
        int applied = 0;
        try (Z3Oracle z3 = new Z3Oracle()) {
            for (int seed = 0; seed < 25; seed++) {
                Formula random =
                        new RandomFormulas(seed, "u", "v", "a").matrix(2).substitute(terms);
                if (Formula.exists(List.of(X, Y), Formula.and(Formulas.parse(conjunct), random))
                        instanceof Quantified block) {
                    Optional<Formula> result = rewrite.apply(new Task(block.variables(), block.body(), Truth.TRUE));
                    if (result.isPresent()) {
                        z3.assertEquivalent(block, result.get(), Truth.TRUE);
                        applied++;
                    }
                }
            }
            assertTrue(applied >= 5 && z3.proofs() >= 5, applied + " applied, " + z3.proofs() + " proved");
        }
    }

    @Test
    void aTriangleInThePlaneLosesThreeCoordinates() {
        Formula formula = Formulas.parse("exists x1, y1, x2, y2, x3, y3: (x1 - x2)^2 + (y1 - y2)^2 = a"
                + " and (x1 - x3)^2 + (y1 - y3)^2 = b and (x2 - x3)^2 + (y2 - y3)^2 = c");
        for (int round = 0; round < 3; round++) {
            formula = apply(
                            new LinearEquation(true),
                            apply(new Symmetry(), formula).orElseThrow())
                    .orElseThrow();
        }
        assertEquals(3, ((Quantified) formula).variables().size());
    }

    @Test
    void onlyABoundThatTheOthersImplyIsDropped() {
        String rest = "exists x: x^3 + a*x > b and 0 < x < 1 and 3*x^2 > 1";
        assertEquals(
                Optional.of(Formulas.parse(rest)), apply(new NeedlessBounds(), Formulas.parse(rest + " and x^2 < 2")));
        assertEquals(Optional.empty(), apply(new NeedlessBounds(), Formulas.parse(rest)));
    }

    @Test
    void aFreeVariableBreaksASymmetry() {
        assertEquals(
                Optional.empty(), apply(new Symmetry(), Formulas.parse("exists x, y: x^2 + y^2 = 1 and x*a + y > 1")));
    }

    @Test
    void aShearFixesACoordinateOnlyWhereItMoves() {
        Formula formula = Formulas.parse("exists x, y, z, w: x*w - y*z = a and y^2 + w^2 = b and y > w^3");
        try (Z3Oracle z3 = new Z3Oracle()) {
            Formula result = apply(new Symmetry(), formula).orElseThrow();
            assertTrue(result instanceof Or);
            z3.assertEquivalent(
                    Cad.eliminate(formula, Truth.TRUE, 0), Cad.eliminate(result, Truth.TRUE, 0), Truth.TRUE);
            assertEquals(1, z3.proofs());
        }
    }

    private static Optional<Formula> apply(Rewrite rewrite, Formula formula) {
        Quantified block = (Quantified) formula;
        return rewrite.apply(new Task(block.variables(), block.body(), Truth.TRUE));
    }
}
