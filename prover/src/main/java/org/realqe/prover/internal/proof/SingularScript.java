package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.qe.internal.squares.SquareSumProof;

/** A script in which Singular multiplies the certificates out. The author's names appear in comments only. */
public final class SingularScript {
    private final Map<Variable, Variable> names = new HashMap<>();
    private final List<String> lines = new ArrayList<>();

    private SingularScript() {}

    public static String of(Proof proof) {
        return new SingularScript().write(proof);
    }

    private String write(Proof proof) {
        lines.add("// Verdict: " + proof.outcome().verdict());
        List<String> ring = new ArrayList<>();
        for (Variable v : proof.theorem().variables()) {
            String name = "x" + (ring.size() + 1);
            ring.add(name);
            names.put(v, Variable.of(name));
            lines.add("// " + name + " is " + v.name().replaceAll("[^\\p{L}\\p{N}_.']", "?"));
        }
        lines.add("ring r = 0, (" + (ring.isEmpty() ? "x1" : String.join(", ", ring)) + "), dp;");
        List<Certificate> certificates = proof.certificates();
        List<Polynomial> hypotheses =
                certificates.isEmpty() ? List.of() : certificates.get(0).hypotheses();
        for (int i = 0; i < hypotheses.size(); i++) {
            declare("c" + (i + 1), hypotheses.get(i));
        }
        for (int i = 0; i < proof.theses().size(); i++) {
            String number = Integer.toString(i + 1);
            proof.theses()
                    .get(i)
                    .certificate()
                    .ifPresentOrElse(
                            certificate -> check(certificate, number),
                            () -> lines.add("\"t" + number + ": no certificate\";"));
        }
        for (int i = 0; i < proof.squares().size(); i++) {
            check(proof.squares().get(i), "s" + (i + 1));
        }
        proof.remarks().forEach(remark -> lines.add("// " + remark));
        lines.add("quit;");
        return String.join("\n", lines);
    }

    private void check(Certificate certificate, String number) {
        declare("t" + number, certificate.thesis());
        declare("m" + number, certificate.multiplier());
        List<String> sum = new ArrayList<>();
        for (int i = 0; i < certificate.cofactors().size(); i++) {
            String cofactor = "g" + number + "_" + (i + 1);
            declare(cofactor, certificate.cofactors().get(i));
            sum.add(cofactor + "*c" + (i + 1));
        }
        lines.add("if (m" + number + "*t" + number + "^" + certificate.power() + " == "
                + (sum.isEmpty() ? "0" : String.join(" + ", sum)) + ") { \"t" + number
                + ": certificate holds\"; } else { \"t" + number + ": certificate FAILS\"; }");
    }

    /** Each number is made a polynomial, as Singular's own integers overflow. */
    private void check(SquareSumProof squares, String name) {
        Function<Polynomial, String> notation =
                p -> p.isConstant() ? "poly(" + p + ")" : p.rename(names).toString();
        lines.add("poly " + name + " = " + SquareProofs.left(squares, notation) + ";");
        SquareProofs.right(squares, notation).forEach(term -> lines.add(name + " = " + name + " - " + term + ";"));
        lines.add("if (" + name + " == 0) { \"" + name + ": certificate holds\"; } else { \"" + name
                + ": certificate FAILS\"; }");
    }

    private void declare(String name, Polynomial polynomial) {
        lines.add("poly " + name + " = " + polynomial.rename(names) + ";");
    }
}
