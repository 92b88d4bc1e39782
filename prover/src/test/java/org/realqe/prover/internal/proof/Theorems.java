package org.realqe.prover.internal.proof;

import java.nio.file.Path;
import java.util.List;
import org.realqe.formats.internal.input.Source;
import org.realqe.prover.internal.theorem.Claim;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Prover;
import org.realqe.qe.internal.task.Settings;

/** Proofs of the example files and of theorems given as text. */
public final class Theorems {
    private Theorems() {}

    public static Claim file(String name) {
        return Claim.read(Source.read(Path.of("..", "examples", "theorems", name)));
    }

    public static Claim text(String text) {
        return Claim.read(Source.of("test", text));
    }

    public static Judgement outcome(Claim claim) {
        return Prover.prove(claim.theorem(), Settings.DEFAULT);
    }

    public static Proof certified(Claim claim) {
        return Proof.of(claim, true, false, Settings.DEFAULT);
    }

    public static List<String> conditions(Judgement outcome) {
        return outcome.conditions().stream().map(ProofText::words).toList();
    }
}
