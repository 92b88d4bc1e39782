package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitTest {
    private static final Options PLAIN = Options.DEFAULT;
    private static final String CASES = "exists x: x > 1 and (x^3 + x = a or x^5 + x = b)";

    private static Split split(String text, Options options) {
        return Split.read(
                Source.of(Split.of(Problem.read(Source.of(text)), 2, options).plan()));
    }

    private static Map<Integer, Formula> solve(Split split) {
        Map<Integer, Formula> answers = new HashMap<>();
        for (String task : split.tasks()) {
            answers.put(answers.size(), RealQe.eliminate(Formula.parse(task), PLAIN));
        }
        return answers;
    }

    private static void assertJoinsTo(Formula expected, Split split, Options options) {
        assertTrue(split.tasks().size() > 1, split.plan());
        Formula answer = split.join(solve(split), PLAIN).orElseThrow();
        assertTrue(answer.isQuantifierFree());
        assertEquals(Optional.empty(), RealQe.counterexample(expected, answer, options), answer.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "CAD; " + CASES + "; a > 2 or b > 2",
                "AUTO; forall x: x <= 1 or (x^3 + x != a and x^5 + x != b); a <= 2 and b <= 2",
                "VS; exists x, y: x^2 < a and y^3 + y = b and y^5 + x*y^2 > 0; exists x, y: x^2 < a and y^3 + y = b and y^5 + x*y^2 > 0",
                "CGS; exists x: (x^3 + x - a)*(x^5 + x - b) = 0 and x > 1; a > 2 or b > 2",
                "AUTO; exists x: x > 1 and (x^3 + x = task1 or x^5 + x = task2); task1 > 2 or task2 > 2"
            })
    void theJoinedAnswerIsTheProblems(Method method, String problem, String expected) {
        assertJoinsTo(Formula.parse(expected), split(problem, PLAIN.withMethod(method)), PLAIN);
    }

    @Test
    void theAssumptionGoesWithTheSplitAndLeavesBoundNamesAlone() {
        Options options = PLAIN.withAssumption(Formula.parse("a > 0 and x < 0"));
        assertJoinsTo(Formula.parse("a > 2 or b > 2"), split(CASES, options), options);
    }

    @Test
    void namesThatTheNativeSyntaxCannotSpellComeBack() {
        String names = "(declare-const |a b| Real)(declare-const v1 Real)(declare-const |forall.| Real)";
        Split split = split(
                names + "(assert (exists ((x Real)) (and (> x 1)"
                        + " (or (= (+ (* x x x) x) |a b|) (= (+ (* x x x x x) x) (+ v1 |forall.|))))))",
                PLAIN);
        assertJoinsTo(
                Formula.parse(names + "(assert (or (> |a b| 2) (> (+ v1 |forall.|) 2)))", Syntax.SMT2), split, PLAIN);
    }

    @Test
    void withoutATaskThereIsNoAnswerUnlessAnotherSettlesIt() {
        Split open = split(CASES, PLAIN);
        for (int missing : List.of(0, 1)) {
            Map<Integer, Formula> answers = solve(open);
            answers.remove(missing);
            assertEquals(Optional.empty(), open.join(answers, PLAIN));
        }
        assertEquals(Optional.of(Formula.TRUE), open.join(Map.of(0, Formula.TRUE), PLAIN));
        assertEquals(Optional.empty(), open.join(Map.of(0, Formula.FALSE), PLAIN));
        Split all = split("not (" + CASES + ")", PLAIN);
        assertEquals(Optional.empty(), all.join(Map.of(0, Formula.TRUE), PLAIN));
        assertEquals(Optional.of(Formula.FALSE), all.join(Map.of(0, Formula.FALSE), PLAIN));
    }

    @Test
    void whatCannotBeAnAnswerOrAPlanIsRefused() {
        Split split = split(CASES, PLAIN);
        assertThrows(IllegalArgumentException.class, () -> split.join(Map.of(2, Formula.TRUE), PLAIN));
        assertThrows(IllegalArgumentException.class, () -> split.join(Map.of(0, Formula.parse("task2 > 0")), PLAIN));
        String plan = split.plan();
        for (String damaged :
                List.of("", plan.replace(" or ", " and "), plan.substring(0, plan.lastIndexOf("task ")))) {
            assertThrows(SyntaxException.class, () -> Split.read(Source.of(damaged)));
        }
    }
}
