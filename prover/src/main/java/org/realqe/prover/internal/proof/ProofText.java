package org.realqe.prover.internal.proof;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.NonDegeneracy;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.prover.internal.verdict.Judgement;
import org.realqe.prover.internal.verdict.Verdict;

/** A proof for a person to read. The first word is the verdict. */
public final class ProofText {
    private static final int LONGEST_EXACT = 60;

    private final Proof proof;
    private final List<String> lines = new ArrayList<>();
    private boolean showsVariables;

    private ProofText(Proof proof) {
        this.proof = proof;
    }

    public static String of(Proof proof) {
        return new ProofText(proof).write();
    }

    private String write() {
        Judgement outcome = proof.outcome();
        lines.add(outcome.verdict() + ": "
                + switch (outcome.verdict()) {
                    case ALWAYS -> "true in every configuration.";
                    case GENERICALLY -> "true provided that";
                    case PARTLY -> "true in some non-degenerate configurations, and false in others.";
                    case FALSE -> "not true in general.";
                    case CONTRADICTORY -> "no real configuration satisfies the hypotheses.";
                });
        for (NonDegeneracy condition : outcome.conditions()) {
            showsVariables |= condition.words().isEmpty();
            lines.add("  " + words(condition));
        }
        lines.addAll(proof.remarks());
        outcome.counterexample().ifPresent(point -> write(Counterexample.of(proof.theorem(), point)));
        proof.discovery().ifPresent(this::write);
        writeCertificates();
        proof.squares().forEach(squares -> lines.addAll(SquareProofs.lines(squares)));
        showsVariables |= !proof.squares().isEmpty();
        Map<String, String> coordinates = coordinates(proof.theorem());
        if (showsVariables
                && !(coordinates.isEmpty() && proof.theorem().auxiliaries().isEmpty())) {
            lines.add("In these formulas:");
            coordinates.forEach((name, text) -> lines.add("  " + name + " = " + text));
            auxiliaries(proof.theorem()).forEach((name, text) -> lines.add("  " + name + " is such that " + text));
        }
        return String.join("\n", lines);
    }

    static String words(NonDegeneracy condition) {
        return condition.words().orElseGet(() -> TextWriter.inline(condition.holds()));
    }

    private void write(Counterexample counterexample) {
        lines.add(counterexample.values().isEmpty() ? "The one configuration is a counterexample." : "Counterexample:");
        counterexample.values().forEach((name, values) -> {
            String text = values.stream().map(ProofText::number).collect(Collectors.joining(", "));
            lines.add("  " + name + " = " + (values.size() > 1 ? "(" + text + ")" : text));
        });
        if (!counterexample.coincidences().isEmpty() && proof.outcome().verdict() == Verdict.PARTLY) {
            lines.add("Here " + String.join(", ", counterexample.coincidences())
                    + ". Points that should differ must be given as distinct.");
        }
    }

    private static String number(RealAlgebraic value) {
        String exact = TextWriter.exact(value);
        return exact.length() <= LONGEST_EXACT ? exact : "about " + TextWriter.approximate(value);
    }

    private void write(Discovery discovery) {
        showsVariables |= !(discovery.condition() instanceof Truth);
        if (discovery.condition() == Truth.TRUE) {
            lines.add("It is true wherever " + domain(proof) + ".");
        } else if (discovery.condition() == Truth.FALSE) {
            lines.add("No choice of the independent variables is free of counterexamples.");
        } else {
            String formula = TextWriter.inline(discovery.condition());
            lines.add("Where " + domain(proof) + ", it is true exactly when");
            lines.add("  " + discovery.words());
            if (!formula.equals(discovery.words())) {
                lines.add("that is, when");
                lines.add("  " + formula);
            }
        }
    }

    /** The figures that the exact condition speaks of. */
    static String domain(Proof proof) {
        return proof.outcome().degenerate().stream()
                .map(pair -> " and " + pair.denied().words())
                .collect(Collectors.joining("", "the figure exists", ""));
    }

    private void writeCertificates() {
        List<Certificate> certificates = proof.certificates();
        if (!certificates.isEmpty()) {
            showsVariables = true;
            lines.add("Certificate, checked by multiplying out:");
            List<Polynomial> hypotheses = certificates.get(0).hypotheses();
            for (int i = 0; i < hypotheses.size(); i++) {
                lines.add("  c" + (i + 1) + " = " + TextWriter.text(hypotheses.get(i)));
            }
        }
        for (int i = 0; i < proof.theses().size(); i++) {
            Proof.Thesis thesis = proof.theses().get(i);
            String name = "t" + (i + 1);
            lines.add("  " + name + " = " + TextWriter.text(thesis.polynomial()));
            lines.add("  "
                    + thesis.certificate()
                            .map(certificate -> identity(certificate, name))
                            .orElse(name + " has no certificate: it is not in the radical of the hypotheses' ideal"));
        }
    }

    private static String identity(Certificate certificate, String thesis) {
        List<String> left = new ArrayList<>();
        if (!certificate.scale().equals(BigInteger.ONE)) {
            left.add(certificate.scale().toString());
        }
        List<Polynomial> conditions = certificate.conditions();
        conditions.stream()
                .distinct()
                .forEach(p -> left.add(power("(" + TextWriter.text(p) + ")", Collections.frequency(conditions, p))));
        left.add(power(thesis, certificate.power()));
        List<String> right = new ArrayList<>();
        for (int i = 0; i < certificate.cofactors().size(); i++) {
            Polynomial cofactor = certificate.cofactors().get(i);
            if (!cofactor.isZero()) {
                right.add((cofactor.isOne() ? "" : "(" + TextWriter.text(cofactor) + ")*") + "c" + (i + 1));
            }
        }
        return String.join("*", left) + " = " + (right.isEmpty() ? "0" : String.join(" + ", right));
    }

    private static String power(String base, int exponent) {
        return exponent == 1 ? base : base + "^" + exponent;
    }

    /** The formula that defines each square root or other auxiliary number. */
    static Map<String, String> auxiliaries(Theorem theorem) {
        Map<String, String> formulas = new LinkedHashMap<>();
        theorem.auxiliaries().stream()
                .filter(root -> !theorem.turns().contains(root.variable()))
                .forEach(root -> formulas.put(root.variable().name(), TextWriter.inline(root.formula())));
        return formulas;
    }

    /** The first three points, the fixed ones and those that bring a new variable: they explain the variables. */
    public static Map<String, String> coordinates(Theorem theorem) {
        Map<String, String> coordinates = new LinkedHashMap<>();
        Set<Variable> seen = new HashSet<>();
        for (Map.Entry<String, List<Ratio>> named : theorem.coordinates().entrySet()) {
            List<Ratio> at = named.getValue();
            List<Variable> variables =
                    at.stream().flatMap(part -> part.variables().stream()).toList();
            if (seen.addAll(variables) || variables.isEmpty() || coordinates.size() < 3) {
                coordinates.put(
                        named.getKey(), at.stream().map(ProofText::text).collect(Collectors.joining(", ", "(", ")")));
            }
        }
        return coordinates;
    }

    private static String text(Ratio value) {
        String top = TextWriter.text(value.numerator());
        return value.denominator().isOne() ? top : "(" + top + ")/(" + TextWriter.text(value.denominator()) + ")";
    }
}
