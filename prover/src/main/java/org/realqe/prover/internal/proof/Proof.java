package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.theorem.Effort;
import org.realqe.prover.internal.theorem.Equations;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.prover.internal.verdict.Coincidence;
import org.realqe.prover.internal.verdict.Contest;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Verdict;
import org.realqe.qe.internal.squares.SquareSumProof;
import org.realqe.qe.internal.task.Settings;

/**
 * A verdict with all that goes with it.
 *
 * @param theses one for each equation of the conclusion, if certificates were wanted
 * @param squares certificates of its inequalities
 */
public record Proof(
        Theorem theorem,
        Judgement outcome,
        Optional<Discovery> discovery,
        List<Thesis> theses,
        List<SquareSumProof> squares,
        List<String> remarks) {
    private static final long UNASKED_DISCOVERY_STEPS = 20_000_000;

    /** An equation of the conclusion. It has no certificate if it does not follow over the complex numbers. */
    public record Thesis(Polynomial polynomial, Optional<Certificate> certificate) {}

    /**
     * A statement that is not true gets its exact condition if that is quickly found.
     *
     * @param certify whether to find certificates; a question of ideal membership always gets them
     * @param discover whether to work as long as it takes on the exact condition of a statement that is not always true
     */
    public static Proof of(Claim claim, boolean certify, boolean discover, Settings settings) {
        boolean assumes = settings.assumption() != Truth.TRUE;
        if (assumes) {
            claim.theorem().checkAssumption(settings.assumption());
        }
        // Assumptions, certificates and exact conditions are in the plain coordinates.
        Contest.Result result =
                Contest.of(claim.plain(), assumes || certify || discover ? List.of() : claim.rivals(), settings);
        Theorem stated = result.theorem();
        Judgement outcome = result.judgement();
        Verdict verdict = outcome.verdict();
        Optional<Claim> whole = verdict == Verdict.CONTRADICTORY ? claim.whole().get() : Optional.empty();
        if (whole.isPresent()) {
            return of(whole.get(), certify, discover, settings);
        }
        Theorem theorem = Coincidence.excluded(outcome.degenerate(), stated);
        List<String> remarks = new ArrayList<>(outcome.remarks());
        Optional<Discovery> discovery = Optional.empty();
        if (verdict != Verdict.ALWAYS
                && verdict != Verdict.CONTRADICTORY
                && (discover
                        || !(verdict.isTrue()
                                || outcome.independent().isEmpty()
                                || stated.sample().isPresent()))) {
            discovery = Effort.within(
                    discover ? Long.MAX_VALUE : UNASKED_DISCOVERY_STEPS,
                    () -> Discovery.of(theorem, outcome.independent(), settings));
            if (discover && discovery.isEmpty()) {
                remarks.add("The exact condition was not found in the time.");
            }
        }
        if (!verdict.isTrue()) {
            outcome.degenerate().forEach(pair -> remarks.add(pair.remark()));
        }
        List<Thesis> theses = List.of();
        List<Optional<SquareSumProof>> squares = certify && verdict.isTrue() ? SquareProofs.of(theorem) : List.of();
        if (squares.contains(Optional.<SquareSumProof>empty())) {
            remarks.add("No sum of squares was found for an inequality of the conclusion.");
        }
        if (claim.asksMembership() || (certify && verdict.isTrue())) {
            Optional<List<Thesis>> found = Effort.within(
                    Long.MAX_VALUE, () -> certify(claim.equations().get(), theorem, outcome, settings));
            theses = found.orElse(List.of());
            if (found.isEmpty()) {
                remarks.add("No certificate was found in the time.");
            } else if (theses.isEmpty() && squares.isEmpty()) {
                remarks.add(
                        theorem.conclusion().size() == 0
                                ? "No certificate is needed: with the constructions put in, the conclusion simplifies to true."
                                : "There is no certificate, as the conclusion is not an equation.");
            }
        }
        return new Proof(
                theorem,
                outcome,
                discovery,
                theses,
                squares.stream().flatMap(Optional::stream).toList(),
                remarks);
    }

    private static List<Thesis> certify(Equations equations, Theorem theorem, Judgement outcome, Settings settings) {
        if (equations.theses().isEmpty()) {
            return List.of();
        }
        List<Polynomial> hypotheses = new ArrayList<>(equations.hypotheses());
        hypotheses.addAll(Theorem.equations(settings.assumption()));
        Certifier certifier = new Certifier(hypotheses, theorem.variables());
        return equations.theses().stream()
                .map(thesis -> new Thesis(thesis, certifier.certify(thesis, outcome.exceptions())))
                .toList();
    }

    public List<Certificate> certificates() {
        return theses.stream().flatMap(thesis -> thesis.certificate().stream()).toList();
    }
}
