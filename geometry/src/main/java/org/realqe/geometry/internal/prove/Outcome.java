package org.realqe.geometry.internal.prove;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;
import org.realqe.algebra.internal.real.SamplePoint;

/**
 * What the prover found.
 *
 * @param independent the variables that are free in the non-degenerate configurations
 * @param conditions under which a generically true theorem holds
 * @param counterexample a non-degenerate real configuration in which the conclusion fails
 * @param exceptions polynomials off whose zeros the verdict's argument holds over the complex numbers too
 * @param remarks further sentences for the reader
 */
public record Outcome(
        Verdict verdict,
        List<Variable> independent,
        List<NonDegeneracy> conditions,
        Optional<SamplePoint> counterexample,
        List<Polynomial> exceptions,
        List<String> remarks) {

    /** The condition {@code polynomial != 0}, and the same in geometric words if it has some. */
    public record NonDegeneracy(Polynomial polynomial, Optional<String> words) {}

    static Outcome plain(Verdict verdict, List<Variable> independent) {
        return new Outcome(verdict, independent, List.of(), Optional.empty(), List.of(), List.of());
    }

    static Outcome proved(
            List<Variable> independent,
            List<NonDegeneracy> conditions,
            List<Polynomial> exceptions,
            List<String> remarks) {
        Verdict verdict = conditions.isEmpty() ? Verdict.ALWAYS : Verdict.GENERICALLY;
        return new Outcome(verdict, independent, conditions, Optional.empty(), exceptions, remarks);
    }
}
