package org.realqe.logic.internal.term;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.testing.DyadicGrid;
import org.realqe.logic.internal.testing.FormulaText;
import org.realqe.logic.internal.testing.RootSampling;

class NumberedRootsTest {
    private static final Variable X = Variable.of("x");
    private static final Variable T = Variable.of("t");

    /** Small whole parameters make roots coincide, leading coefficients vanish, and t a root. */
    @Test
    void aComparisonAgreesWithTheRootsIsolatedAtEachPoint() {
        Random random = new Random(1);
        for (String text : List.of(
                "a*x + b",
                "a*x^2 + b*x + c",
                "a*x^3 + b*x + c",
                "x^3 + a*x^2 + b*x + c",
                "x^4 + a*x^2 + b*x + c",
                "c*x^4 - a*x^3 + b",
                "(x - a)*(x - b)*(x^2 + c)",
                "(x - a)^2*(x^2 + b)",
                "x^5 + a*x^2",
                "(x + 2)*(x - 1)^2*(x^2 - 2)",
                "x^2*(x^2 + 1)")) {
            Polynomial p = Polynomial.parse(text);
            for (int k = -p.degree(X); k <= p.degree(X); k += k == -1 ? 2 : 1) {
                for (Relation relation : List.of(Relation.LT, Relation.EQ, Relation.LE)) {
                    check(p, k, false, relation, random);
                    check(p, k, true, relation.negate(), random);
                }
            }
        }
    }

    /** Beyond the degrees that are worked out by cases, the roots are named by quantifiers. */
    @Test
    void aRootOfHighDegreeIsPlacedAmongTheOthers() {
        Random random = new Random(1);
        Polynomial p = Polynomial.parse("x^10*(x - 1)^2*(x - a)");
        for (int k : new int[] {-3, -1, 2}) {
            check(p, k, false, Relation.LT, random);
            check(p, k, true, Relation.LE, random);
        }
    }

    @Test
    void anOddRootTakesAnyRadicandAndAnEvenOneIsNotNegative() {
        Map<Integer, String> meanings =
                Map.of(1, "a < t", 2, "a >= 0 and t > 0 and a < t^2", 3, "a < t^3", 4, "a >= 0 and t > 0 and a < t^4");
        meanings.forEach((n, meaning) -> {
            Formula expected = FormulaText.formula(meaning);
            RootSampling.assertAgree(expected, pureRootBelowT(Term.of(Variable.of("a")), n), DyadicGrid.VALUES);
            for (int a : new int[] {-8, 0, 1, 16}) {
                RootSampling.assertAgree(
                        expected.specialize(Map.of(Variable.of("a"), new BigFraction(a))),
                        pureRootBelowT(Term.of(a), n),
                        DyadicGrid.VALUES);
            }
        });
    }

    @Test
    void aPolynomialWhoseDivisorHasTheVariableHasNoNumberedRoot() {
        Lowering lowering = new Lowering();
        Term quotient = WrittenTerms.term(FormulaText.parse("(x - a)/(x^2 + 1)"), lowering);
        assertTrue(lowering.roots().root(quotient, X, 1, false).isEmpty());
    }

    private static Formula pureRootBelowT(Term radicand, int n) {
        Lowering lowering = new Lowering();
        return lowering.finish(lowering.compare(lowering.roots().pure(radicand, n), Relation.LT, Term.of(T)));
    }

    private static void check(Polynomial p, int k, boolean repeated, Relation relation, Random random) {
        Lowering lowering = new Lowering();
        Term root = lowering.roots().root(Term.of(p), X, k, repeated).orElseThrow();
        Formula formula = lowering.finish(lowering.compare(root, relation, Term.of(T)));
        assertEquals(p.degree(X) <= 12, formula.isQuantifierFree(), p::toString);
        for (int trial = 0; trial < (formula.isQuantifierFree() ? 40 : 8); trial++) {
            Map<Variable, BigFraction> point = Map.of(
                    Variable.of("a"),
                    new BigFraction(random.nextInt(6) - 3),
                    Variable.of("b"),
                    new BigFraction(random.nextInt(5) - 2),
                    Variable.of("c"),
                    new BigFraction(random.nextInt(4) - 1),
                    T,
                    new BigFraction(random.nextInt(5) - 2));
            List<RealAlgebraic> roots = roots(p.specialize(point), repeated);
            boolean expected = Math.abs(k) <= roots.size()
                    && relation.holds(
                            roots.get(k > 0 ? k - 1 : roots.size() + k).compareTo(RealAlgebraic.of(point.get(T))));
            assertEquals(
                    expected,
                    RootSampling.holds(formula.specialize(point), Map.of()),
                    () -> List.of(p, k, repeated, relation, point) + "");
        }
    }

    private static List<RealAlgebraic> roots(Polynomial p, boolean repeated) {
        List<RealAlgebraic> roots = new ArrayList<>();
        for (RealAlgebraic root : p.isConstant() ? List.<RealAlgebraic>of() : RealAlgebraic.roots(p)) {
            Polynomial rest = p;
            do {
                roots.add(root);
                rest = rest.divideExact(root.minimalPolynomial(X));
            } while (repeated && rest.tryDivide(root.minimalPolynomial(X)).isPresent());
        }
        return roots;
    }
}
