package org.realqe;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.realqe.prover.internal.proof.Counterexample;
import org.realqe.prover.internal.proof.ProofJson;
import org.realqe.prover.internal.proof.ProofText;
import org.realqe.prover.internal.proof.SingularScript;

/** The verdict on a {@link Theorem}, with all that goes with it. Its formulas are in the theorem's coordinates. */
public final class Proof {
    private final org.realqe.prover.internal.proof.Proof proof;

    Proof(org.realqe.prover.internal.proof.Proof proof) {
        this.proof = proof;
    }

    /** In which configurations the conclusion is true. */
    public Verdict verdict() {
        return Verdict.valueOf(proof.outcome().verdict().name());
    }

    /** The conditions under which a theorem that is {@link Verdict#GENERICALLY} true holds. */
    public List<Condition> conditions() {
        return proof.outcome().conditions().stream()
                .map(condition -> new Condition(new Formula(condition.holds()), condition.words()))
                .toList();
    }

    /** The variables that are free in the non-degenerate configurations. */
    public List<String> independent() {
        return Names.of(proof.outcome().independent());
    }

    /** The two coordinates, in the native syntax, of those points that explain the variables. */
    public Map<String, String> coordinates() {
        return LibraryCall.finishing(() -> Collections.unmodifiableMap(ProofText.coordinates(proof.theorem())));
    }

    /** A configuration in which the conclusion fails: two coordinates for each point, one value for each number. */
    public Optional<Map<String, List<RealNumber>>> counterexample() {
        return LibraryCall.finishing(() -> proof.outcome()
                .counterexample()
                .map(point ->
                        Names.tuples(Counterexample.of(proof.theorem(), point).values())));
    }

    /**
     * If it was found, the condition on the independent variables under which the conclusion is true. It speaks only of
     * figures that exist, and not of those that the {@link #remarks} leave out as degenerate.
     */
    public Optional<Condition> exactCondition() {
        return proof.discovery()
                .map(found -> new Condition(new Formula(found.condition()), Optional.of(found.words())));
    }

    /** One for each equation of the conclusion that has one, if they were {@linkplain Theorem#withCertificates wanted}. */
    public List<Certificate> certificates() {
        return proof.certificates().stream().map(Certificate::new).toList();
    }

    /** Further sentences for the reader. */
    public List<String> remarks() {
        return List.copyOf(proof.remarks());
    }

    /** What {@code realqe prove} prints. */
    public String text() {
        return LibraryCall.finishing(() -> ProofText.of(proof));
    }

    /** What it prints with {@code --json}. */
    public String json() {
        return LibraryCall.finishing(() -> ProofJson.of(proof));
    }

    /** A script in which Singular multiplies the certificates out. */
    public String singularScript() {
        return LibraryCall.finishing(() -> SingularScript.of(proof));
    }

    /** The text. */
    @Override
    public String toString() {
        return text();
    }

    /** A configuration is a real solution of the hypotheses; the non-degenerate ones fill open sets of the free coordinates. */
    public enum Verdict {
        /** True in every configuration. */
        ALWAYS,
        /** True in every configuration that meets the conditions. */
        GENERICALLY,
        /** True in some non-degenerate configurations and false in others. */
        PARTLY,
        /** False in the non-degenerate configurations. */
        FALSE,
        /** There is no configuration. */
        CONTRADICTORY
    }

    /** A condition on a configuration. */
    public static final class Condition {
        private final Formula formula;
        private final Optional<String> words;

        private Condition(Formula formula, Optional<String> words) {
            this.formula = formula;
            this.words = words;
        }

        /** The condition in coordinates. */
        public Formula formula() {
            return formula;
        }

        /** The condition in geometric words, as far as it has some. */
        @Override
        public String toString() {
            return words.orElseGet(formula::toString);
        }
    }

    /**
     * The identity {@code multiplier * thesis^power = sum of cofactors[i] * hypotheses[i]}, which has been multiplied out.
     * So the thesis vanishes wherever the hypotheses do and the multiplier does not.
     */
    public static final class Certificate {
        private final org.realqe.prover.internal.proof.Certificate certificate;

        private Certificate(org.realqe.prover.internal.proof.Certificate certificate) {
            this.certificate = certificate;
        }

        /** An equation of the conclusion. */
        public Polynomial thesis() {
            return new Polynomial(certificate.thesis());
        }

        /** The exponent of the thesis, at least 1. */
        public int power() {
            return certificate.power();
        }

        /** A polynomial other than zero. */
        public Polynomial multiplier() {
            return LibraryCall.finishing(() -> new Polynomial(certificate.multiplier()));
        }

        /** The equations of the hypotheses. */
        public List<Polynomial> hypotheses() {
            return certificate.hypotheses().stream().map(Polynomial::new).toList();
        }

        /** One for each hypothesis. */
        public List<Polynomial> cofactors() {
            return certificate.cofactors().stream().map(Polynomial::new).toList();
        }
    }
}
