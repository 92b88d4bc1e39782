package org.realqe.prover.internal.verdict;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.prover.internal.proof.Theorems.conditions;
import static org.realqe.prover.internal.proof.Theorems.outcome;
import static org.realqe.prover.internal.proof.Theorems.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.prover.internal.proof.Proof;
import org.realqe.prover.internal.proof.ProofText;
import org.realqe.prover.internal.proof.Theorems;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.theorem.NonDegeneracy;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;

class VerdictTest {
    private static final List<Variable> VARIABLES = List.of(Variable.of("u"), Variable.of("x"), Variable.of("y"));
    private static final Engine ENGINE = new Engine(Settings.DEFAULT);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            always        | given x^3 = 1; prove x = 1
            always        | given u^2 = x^2 and u > 0 and x > 0; prove x = u
            always        | points A, B, M; given dist(A, M) + dist(M, B) = dist(A, B); prove collinear(A, M, B)
            always        | points A, B, C; prove dist(A, B) + dist(B, C) >= dist(A, C)
            generically   | given u*x = u; prove x = 1
            generically   | prove x^2 > 0
            generically   | given u*(x^2 + y^2) = 0; prove x = 0
            partly        | given u^2 = x^2; prove x = u
            partly        | given u^2 = 2 and x^2 = 2; prove x = u
            partly        | prove x > 0
            partly        | given 1000 < u < 1000.001 and x^2 = u; prove x > 0
            false         | prove x = 0
            false         | given u*x = y; prove u*y = 0
            false         | given (x - 1)*(x^2 + 1) = 0; prove x^2 + 1 = 0
            false         | points A, B, M; given dist(A, M) + dist(M, B) = dist(A, B); prove dist(A, M) = dist(M, B)
            contradictory | given x = 1 and x = 2; prove x = 0
            contradictory | given x^2 + y^2 = -1; prove x^2 + y^2 + 1 = 0
            contradictory | given x > y and y > x; prove x = y
            """)
    void verdictsFollowTheirDefinitions(String verdict, String theorem) {
        assertEquals(verdict, outcome(text(theorem)).verdict().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false         | prove (x >= 0 -> sqrt(x) = 2*x) and (x <= 0 -> sqrt(-x) = 3*x)
            always        | prove (x > 0 -> sqrt(x) > 0) and (x < -1 -> sqrt(-1 - x) > 0)
            partly        | prove x < 0 or sqrt(x) < 0
            always        | prove not 1/(x - x) = 0
            generically   | prove sqrt(x) >= 0 and x/x = 1
            false         | given x < 0; prove sqrt(x) >= 0
            false         | prove concurrent(line(x = 1), line(x = 2), line(x = 3))
            contradictory | let r = sqrt(-1); prove r >= 0
            """)
    void aConstructionUnderAConnectiveIsNoHypothesis(String verdict, String theorem) {
        assertEquals(
                verdict,
                Proof.of(text(theorem), false, false, Settings.DEFAULT)
                        .outcome()
                        .verdict()
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            false         | given sin(t) > 0; given -2*pi < t < 0; prove t = angle((1,0), (0,0), (cos(t),sin(t)))
            always        | given 0 < t < pi; prove t = angle((1,0), (0,0), (cos(t),sin(t)))
            always        | prove forall t: exists s: s = t + pi and cos(s) = -cos(t)
            always        | prove forall t: exists s: 2*s = t + pi
            false         | prove forall t: exists s: 2*s = t + 2*pi and sin(s) >= 0
            false         | prove exists t: forall s: s < t + pi
            false         | given s = t + 2*pi; given t > 2*pi; prove 1 = 2
            partly        | given t > 100*pi; prove t > 101*pi
            always        | given 100*pi < t < 101*pi; prove sin(t) > 0
            always        | given t > 9*pi; prove exists s: 3*s = t + 0*pi and s > 3*pi
            partly        | given cos(t) = 1; prove exists s: 3*s = t + 0*pi and cos(s) = 1
            contradictory | given s = t + pi and t = s + pi; prove 1 = 2
            """)
    void unknownAnglesAreAnyRealNumbers(String verdict, String theorem) {
        assertEquals(verdict, outcome(text(theorem)).verdict().toString());
    }

    @Test
    void aCounterexampleGivesAnUnknownAngleWithItsTurns() {
        String proof = ProofText.of(Theorems.certified(text("given cos(t) = 1 and 7*pi < t < 9*pi; prove sin(t) = 1")));
        assertTrue(proof.contains("cos_t = 1\n  sin_t = 0\n  turns_t = 4"), proof);
    }

    /** A parent with little time left may end the work, but a part of the work may not give up for it. */
    @Test
    void theTimeThatIsLeftDoesNotChooseAVerdict() {
        for (String theorem : List.of("given x^2 + y^2 = -1; prove x^2 + y^2 + 1 = 0", "given u > 1; prove u/u = 1")) {
            Verdict unhurried = outcome(text(theorem)).verdict();
            for (long nanos = 100_000; nanos < 100_000_000; nanos += nanos / 4) {
                Budget.until(System.nanoTime() + nanos)
                        .tryRun(() -> outcome(text(theorem)).verdict())
                        .ifPresent(verdict -> assertEquals(unhurried, verdict, theorem));
            }
        }
    }

    @Test
    void aRedundantHypothesisDoesNotMakeTheTriangleDependent() {
        Judgement outcome = outcome(text("""
                points A, B, C, G
                given collinear(A, midpoint(B, C), G) and collinear(B, midpoint(C, A), G)
                given collinear(C, midpoint(A, B), G)
                prove 3*G = A + B + C
                """));
        assertEquals(3, outcome.independent().size());
        assertEquals(List.of("A, B, C are not collinear"), conditions(outcome));
    }

    @Test
    void aConditionOnSquareRootsIsSaidOfThePoints() {
        Judgement outcome = outcome(text("points A, B, C; prove dist(A, B) + dist(B, C) > dist(A, C)"));
        assertEquals(List.of("A, B, C are not collinear"), conditions(outcome));
    }

    @Test
    void theChoiceOfIndependentVariablesDecidesWhatIsDegenerate() {
        Claim claim = text("given x*y = 0; prove y = 0");
        assertEquals(Verdict.GENERICALLY, outcome(claim).verdict());
        assertEquals(Verdict.FALSE, outcome(claim.withIndependent(List.of("y"))).verdict());
    }

    @Test
    void aSchemeReportsWhatItsConstructionsNeed() {
        Judgement outcome = outcome(text("""
                <Construction><parameters>u</parameters><vars>x</vars>
                <Points><Point id='$O'>Point[0, 0]</Point><Point id='$P'>Point[x, 0]</Point></Points>
                <Assignments><Line id='$l'>pp_line[$O, $P]</Line>
                  <Point id='$Q'>rotate[$O, $P, 1/2]</Point></Assignments>
                <Properties><prop>x^2 - u*x</prop></Properties>
                <Conclusions><prop>is_equal[$Q, Point[0, u]]</prop></Conclusions></Construction>
                """));
        assertEquals(List.of("$O and $P are distinct"), conditions(outcome));
    }

    /** Whatever an outcome asserts is a sentence of real algebra, which the engine decides by other means. */
    @Test
    void randomTheoremsAgreeWithRealElimination() {
        Random random = new Random(3);
        int rounds = 100;
        int checked = 0;
        for (int round = 0; round < rounds; round++) {
            Theorem theorem = randomTheorem(random);
            checked += Budget.attempt(20_000_000, () -> check(theorem)).isPresent() ? 1 : 0;
        }
        assertTrue(checked > rounds * 0.9);
    }

    private static Verdict check(Theorem theorem) {
        Judgement outcome = Prover.prove(theorem, Settings.DEFAULT);
        String message = theorem.hypotheses() + " => " + theorem.conclusion() + ": " + outcome;
        Verdict verdict = outcome.verdict();
        assertEquals(verdict != Verdict.CONTRADICTORY, isSatisfiable(theorem.hypotheses()), message);
        Formula conditions = Formula.and(
                outcome.conditions().stream().map(NonDegeneracy::holds).toList());
        if (verdict.isTrue()) {
            assertFalse(isSatisfiable(Formula.and(theorem.failure(), conditions)), message);
            assertEquals(verdict == Verdict.GENERICALLY, isSatisfiable(theorem.failure()), message);
            assertTrue(fillsOpenSet(Formula.and(theorem.hypotheses(), conditions), outcome), message);
        } else if (verdict != Verdict.CONTRADICTORY) {
            Optional<SamplePoint> point = outcome.counterexample();
            assertTrue(theorem.failure().holds(point.orElseThrow()::sign), message);
            assertTrue(fillsOpenSet(theorem.failure(), outcome), message);
            boolean sometimes = fillsOpenSet(Formula.and(theorem.hypotheses(), theorem.conclusion()), outcome);
            assertTrue(sometimes || verdict == Verdict.FALSE, message);
            assertTrue(
                    !sometimes
                            || verdict == Verdict.PARTLY
                            || !Families.of(theorem).isFinite(),
                    message);
        }
        return verdict;
    }

    private static boolean fillsOpenSet(Formula formula, Judgement outcome) {
        List<Variable> dependent = new ArrayList<>(VARIABLES);
        dependent.removeAll(outcome.independent());
        Formula shadow = ENGINE.eliminate(Formula.exists(dependent, formula));
        List<Polynomial> boundary =
                shadow.atoms().stream().map(atom -> atom.polynomial()).toList();
        return isSatisfiable(Formula.and(shadow, Theorem.all(boundary, Relation.NE)));
    }

    private static boolean isSatisfiable(Formula formula) {
        return ENGINE.decide(Formula.exists(VARIABLES, formula));
    }

    /** Hypotheses and conclusion share their factors, so that all verdicts occur. */
    private static Theorem randomTheorem(Random random) {
        List<Polynomial> pool = List.of(small(random), small(random), small(random), small(random));
        List<Formula> hypotheses = new ArrayList<>();
        for (int count = random.nextInt(3); count >= 0; count--) {
            Formula atom = atom(pool, random);
            hypotheses.add(random.nextInt(8) == 0 ? Formula.or(atom, atom(pool, random)) : atom);
        }
        Formula conclusion = atom(pool, random);
        return Theorem.of(
                VARIABLES,
                Formula.and(hypotheses),
                random.nextInt(8) == 0 ? Formula.or(conclusion, atom(pool, random)) : conclusion);
    }

    private static Formula atom(List<Polynomial> pool, Random random) {
        Polynomial first = pool.get(random.nextInt(pool.size()));
        Polynomial second = pool.get(random.nextInt(pool.size()));
        Polynomial polynomial = switch (random.nextInt(6)) {
            case 0, 1 -> first.multiply(second);
            case 2 -> first.pow(2).add(second.pow(2));
            case 3 -> first.add(second);
            default -> first;
        };
        return Formula.atom(polynomial, random.nextInt(3) > 0 ? Relation.EQ : Relation.of(1 + random.nextInt(6)));
    }

    private static Polynomial small(Random random) {
        Polynomial sum = Polynomial.ZERO;
        for (int terms = random.nextInt(2); terms >= 0; terms--) {
            Polynomial term = Polynomial.of(random.nextBoolean() ? 1 : -1);
            for (int degree = random.nextInt(terms == 0 ? 2 : 3) + (terms == 0 ? 1 : 0); degree > 0; degree--) {
                term = term.multiply(Polynomial.of(VARIABLES.get(random.nextInt(3))));
            }
            sum = sum.add(term);
        }
        return sum;
    }
}
