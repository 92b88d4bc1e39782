package org.realqe.prover.internal.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.realqe.prover.internal.proof.Theorems.certified;
import static org.realqe.prover.internal.proof.Theorems.conditions;
import static org.realqe.prover.internal.proof.Theorems.file;
import static org.realqe.prover.internal.proof.Theorems.text;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.prover.internal.proof.Certificate.Membership;
import org.realqe.prover.internal.verdict.Verdict;

class CertificateTest {
    @Test
    void theMediansAndTheAngleInASemicircleAreInTheIdeal() {
        assertEquals(List.of(Membership.IDEAL), memberships(certified(file("medians.geo"))));
        assertEquals(List.of(Membership.IDEAL), memberships(certified(file("thales-circle.geo"))));
    }

    @Test
    void theInterceptTheoremNeedsOneCondition() {
        Proof proof = certified(file("thales.geo"));
        assertEquals(1, proof.outcome().conditions().size());
        assertEquals(List.of(Membership.SATURATION, Membership.SATURATION), memberships(proof));
    }

    @Test
    void apolloniusFindsItsOwnCondition() {
        Proof proof = certified(file("apollonius.geo"));
        assertEquals(List.of("a^2 + b^2 != 0"), conditions(proof.outcome()));
        assertEquals(
                List.of(Polynomial.parse("a^2 + b^2")),
                proof.certificates().get(0).conditions());
    }

    @Test
    void aMemberOfTheRadicalIsCertifiedByItsLeastPower() {
        Proof proof = certified(file("radical.xml"));
        assertEquals(List.of(Membership.RADICAL), memberships(proof));
        assertTrue(ProofText.of(proof).endsWith("t1^2 = c1 + (-2)*c2"));
        assertEquals(
                3,
                certified(text("given x^3 = y and y = 0; prove x = 0"))
                        .certificates()
                        .get(0)
                        .power());
    }

    @Test
    void whatIsTrueOnlyOverTheRealsHasNone() {
        Proof proof = certified(text("given x^2 + y^2 = 0; prove x = 0"));
        assertEquals(Verdict.ALWAYS, proof.outcome().verdict());
        assertTrue(proof.theses().get(0).certificate().isEmpty());
    }

    @Test
    void anIdentityThatDoesNotMultiplyOutIsNoCertificate() {
        List<Polynomial> x = List.of(Polynomial.parse("x"));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Certificate(Polynomial.parse("x*y"), 1, BigInteger.ONE, List.of(), x, x));
    }

    @Test
    void theSingularScriptUsesItsOwnNames() {
        String script = SingularScript.of(certified(text("given quit = ring; prove quit^2 = ring^2")));
        assertEquals("""
                // Verdict: always
                // x1 is quit
                // x2 is ring
                ring r = 0, (x1, x2), dp;
                poly c1 = x1 - x2;
                poly t1 = x1^2 - x2^2;
                poly m1 = 1;
                poly g1_1 = x1 + x2;
                if (m1*t1^1 == g1_1*c1) { "t1: certificate holds"; } else { "t1: certificate FAILS"; }
                quit;""", script);
        assertFalse(SingularScript.of(certified(text("prove x = 1"))).contains("holds"));
    }

    private static List<Membership> memberships(Proof proof) {
        return proof.certificates().stream().map(Certificate::membership).toList();
    }
}
