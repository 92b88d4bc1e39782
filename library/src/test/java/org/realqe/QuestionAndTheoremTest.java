package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.Options.DEFAULT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QuestionAndTheoremTest {
    private static Answer ask(String text) {
        return Question.read(Source.of(text)).answer(DEFAULT);
    }

    @Test
    void anExtremumIsAttainedApproachedOrMissing() {
        assertEquals(
                Answer.Kind.ATTAINED,
                ask("given x^2 <= 2; maximum of x").cases().get(0).kind());
        assertEquals(
                Answer.Kind.UNBOUNDED,
                ask("given x > 0; maximum of x").cases().get(0).kind());
        Answer open = ask("given x^2 < 2; maximum of x");
        assertEquals(Answer.Kind.APPROACHED, open.cases().get(0).kind());
        assertEquals(Formula.FALSE, open.formula());
        assertEquals(Optional.empty(), open.example());
        assertEquals(List.of(), ask("given x^2 < 0; find x").cases());
    }

    @Test
    void theEndsOfARangeAreExact() {
        Interval range = ask("given x > 0 and x^2 > 2; range of x")
                .cases()
                .get(0)
                .intervals()
                .orElseThrow()
                .get(0);
        Interval.End lower = range.lower().orElseThrow();
        assertFalse(lower.isIncluded());
        assertEquals(Polynomial.parse("t^2 - 2"), lower.number().orElseThrow().minimalPolynomial("t"));
        assertEquals("(sqrt(2), infinity)", range.toString());
    }

    @Test
    void severalUnknownsHaveTheirSolutionsListed() {
        assertEquals(
                "[{a=2, b=1}]",
                ask("given a + b = 3 and a - b = 1; find a, b").solutions().toString());
    }

    @Test
    void aQuestionThatEndsInProveIsATheoremAndNoOtherIs() {
        Question question = Question.read(Source.of("given x > 1; prove x^2 > 1"));
        assertEquals(
                Proof.Verdict.ALWAYS,
                question.theorem().orElseThrow().prove(DEFAULT).verdict());
        assertThrows(IllegalArgumentException.class, () -> question.answer(DEFAULT));
        assertThrows(
                SyntaxException.class,
                () -> Theorem.read(Source.of("given x > 1; find x")).prove(DEFAULT));
    }

    @Test
    void aCertificateMultipliesOut() {
        Theorem theorem = Theorem.read(Source.of("given 2*x*y = x and z = y; prove 2*z = 1"));
        Proof.Certificate certificate =
                theorem.withCertificates(true).prove(DEFAULT).certificates().get(0);
        Polynomial sum = Polynomial.constant(0);
        for (int i = 0; i < certificate.hypotheses().size(); i++) {
            sum = sum.add(certificate
                    .cofactors()
                    .get(i)
                    .multiply(certificate.hypotheses().get(i)));
        }
        assertEquals(certificate.multiplier().multiply(certificate.thesis().pow(certificate.power())), sum);
        assertEquals(List.of("x"), certificate.multiplier().variables());
        assertEquals(List.of(), theorem.prove(DEFAULT).certificates());
    }

    @Test
    void theChoiceOfIndependentVariablesDecidesTheVerdict() {
        Theorem theorem = Theorem.read(Source.of("given x*y = x; prove y = 1"));
        Proof proof = theorem.withIndependent(List.of("y")).prove(DEFAULT);
        assertEquals(Proof.Verdict.FALSE, proof.verdict());
        Map<String, List<RealNumber>> failing = proof.counterexample().orElseThrow();
        assertEquals("[0]", String.valueOf(failing.get("x")));
        assertTrue(proof.json().startsWith("{\"verdict\":\"false\""));
        assertThrows(IllegalArgumentException.class, () -> theorem.withIndependent(List.of("z")));
    }
}
