package org.realqe.geometry.internal.prove;

import java.nio.file.Path;
import java.util.List;
import org.realqe.formats.internal.input.Source;
import org.realqe.qe.internal.task.Settings;

/** Proofs of the example files and of theorems given as text. */
final class Theorems {
    private Theorems() {}

    static Claim file(String name) {
        return Claim.read(Source.read(Path.of("..", "examples", "theorems", name)));
    }

    static Claim text(String text) {
        return Claim.read(Source.of("test", text));
    }

    static Outcome outcome(Claim claim) {
        return Prover.prove(claim.theorem(), Settings.DEFAULT);
    }

    static Proof certified(Claim claim) {
        return Proof.of(claim, true, false, Settings.DEFAULT);
    }

    static List<String> conditions(Outcome outcome) {
        return outcome.conditions().stream().map(ProofText::words).toList();
    }
}
