package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.prover.internal.theorem.NonDegeneracy;

/**
 * What the prover found.
 *
 * @param degenerate the coincidences of points whose components were left out
 * @param independent the variables that are free in the non-degenerate configurations
 * @param conditions under which a generically true theorem holds
 * @param counterexample a non-degenerate real configuration in which the conclusion fails
 * @param exceptions polynomials that vanish on no non-degenerate family, from which a certificate may take its factors
 * @param remarks further sentences for the reader
 */
public record Judgement(
        Verdict verdict,
        List<Coincidence> degenerate,
        List<Variable> independent,
        List<NonDegeneracy> conditions,
        Optional<SamplePoint> counterexample,
        List<Polynomial> exceptions,
        List<String> remarks) {

    static Judgement proved(List<Variable> independent, List<NonDegeneracy> conditions, List<Polynomial> exceptions) {
        Verdict verdict = conditions.isEmpty() ? Verdict.ALWAYS : Verdict.GENERICALLY;
        return new Judgement(verdict, List.of(), independent, conditions, Optional.empty(), exceptions, List.of());
    }

    static Judgement refuted(
            boolean partly, List<Variable> independent, SamplePoint counterexample, List<String> remarks) {
        Verdict verdict = partly ? Verdict.PARTLY : Verdict.FALSE;
        return new Judgement(
                verdict, List.of(), independent, List.of(), Optional.of(counterexample), List.of(), remarks);
    }

    static Judgement contradictory() {
        return new Judgement(
                Verdict.CONTRADICTORY, List.of(), List.of(), List.of(), Optional.empty(), List.of(), List.of());
    }

    /** This outcome, of a theorem from which these were excluded. */
    Judgement apartFrom(List<Coincidence> excluded) {
        List<Coincidence> all = new ArrayList<>(excluded);
        all.addAll(degenerate);
        return new Judgement(verdict, List.copyOf(all), independent, conditions, counterexample, exceptions, remarks);
    }
}
