package org.realqe.prover.internal.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.prover.internal.verdict.Judgement;

/** A proof as one JSON object. Formulas, polynomials and exact numbers are strings in the native syntax. */
public final class ProofJson {
    private ProofJson() {}

    public static String of(Proof proof) {
        Judgement outcome = proof.outcome();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("verdict", outcome.verdict().toString());
        fields.put(
                "conditions",
                outcome.conditions().stream().map(ProofText::words).toList());
        fields.put(
                "conditionFormulas",
                outcome.conditions().stream()
                        .map(condition -> TextWriter.inline(condition.holds()))
                        .toList());
        fields.put(
                "independent",
                outcome.independent().stream().map(Variable::name).toList());
        fields.put("coordinates", ProofText.coordinates(proof.theorem()));
        fields.put("auxiliaries", ProofText.auxiliaries(proof.theorem()));
        fields.put(
                "counterexample",
                outcome.counterexample()
                        .map(point -> values(Counterexample.of(proof.theorem(), point)))
                        .orElse(null));
        fields.put(
                "exactlyWhen",
                proof.discovery()
                        .map(found -> Json.object(
                                "formula",
                                TextWriter.inline(found.condition()),
                                "words",
                                found.words(),
                                "where",
                                ProofText.domain(proof)))
                        .orElse(null));
        fields.put(
                "certificates", proof.theses().stream().map(ProofJson::thesis).toList());
        if (!proof.squares().isEmpty()) {
            fields.put(
                    "sumsOfSquares",
                    proof.squares().stream().map(SquareProofs::json).toList());
        }
        fields.put("remarks", proof.remarks());
        fields.put("text", ProofText.of(proof));
        return Json.write(fields);
    }

    private static Map<String, Object> values(Counterexample counterexample) {
        Map<String, Object> values = new LinkedHashMap<>();
        counterexample.values().forEach((name, numbers) -> {
            List<String> exact = numbers.stream().map(TextWriter::exact).toList();
            values.put(name, exact.size() == 1 ? exact.get(0) : exact);
        });
        return values;
    }

    private static Map<String, @Nullable Object> thesis(Proof.Thesis thesis) {
        Map<String, @Nullable Object> fields =
                Json.object("thesis", TextWriter.text(thesis.polynomial()), "membership", "none");
        thesis.certificate().ifPresent(certificate -> {
            fields.put("membership", certificate.membership().name().toLowerCase(Locale.ROOT));
            fields.put("multiplier", TextWriter.text(certificate.multiplier()));
            fields.put("power", certificate.power());
            fields.put("hypotheses", texts(certificate.hypotheses()));
            fields.put("cofactors", texts(certificate.cofactors()));
        });
        return fields;
    }

    private static List<String> texts(List<Polynomial> polynomials) {
        return polynomials.stream().map(TextWriter::text).toList();
    }
}
