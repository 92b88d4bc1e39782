package org.realqe.prover.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.prover.internal.theorem.Effort;
import org.realqe.prover.internal.theorem.Theorem;
import org.realqe.qe.internal.squares.Inequality;
import org.realqe.qe.internal.squares.SquareSearch;
import org.realqe.qe.internal.squares.SquareSumProof;

/** The certificates of the inequalities in a conclusion, and how they are written. */
final class SquareProofs {
    private static final long STEPS = 300_000_000;

    private SquareProofs() {}

    /**
     * For each conjunct that is an inequality, the sum of squares if one is found. Factors whose signs the hypotheses
     * give, such as denominators, are left out of the thesis.
     */
    static List<Optional<SquareSumProof>> of(Theorem theorem) {
        Formula hypotheses = theorem.hypotheses();
        return theorem.conclusion().conjuncts().stream()
                .flatMap(part ->
                        Inequality.of(Simplifier.simplify(part, signs(hypotheses)))
                                .or(() -> Inequality.of(part))
                                .stream())
                .map(thesis -> Effort.within(STEPS, () -> SquareSearch.prove(thesis, hypotheses))
                        .flatMap(proof -> proof))
                .toList();
    }

    /** Equations would rewrite the thesis, and the reader would not know it again. */
    private static Formula signs(Formula hypotheses) {
        return Formula.and(hypotheses.conjuncts().stream()
                .filter(part -> !(part instanceof Atom atom && atom.relation() == Relation.EQ))
                .toList());
    }

    static List<String> lines(SquareSumProof proof) {
        List<String> lines = new ArrayList<>(List.of("Sum of squares, checked by multiplying out:"));
        proof.factors().forEach(factor -> lines.add("  given " + text(factor)));
        used(proof)
                .forEach(i ->
                        lines.add("  given " + TextWriter.text(proof.equations().get(i)) + " = 0"));
        lines.add("  to show " + text(proof.thesis()));
        lines.add("  " + left(proof, TextWriter::text));
        List<String> terms = right(proof, TextWriter::text);
        for (int i = 0; i < terms.size(); i++) {
            lines.add((i == 0 ? "    = " : "    + ") + terms.get(i));
        }
        return lines;
    }

    private static String text(Inequality inequality) {
        return TextWriter.text(inequality.polynomial()) + (inequality.strict() ? " > 0" : " >= 0");
    }

    private static IntStream used(SquareSumProof proof) {
        return IntStream.range(0, proof.equations().size())
                .filter(i -> !proof.cofactors().get(i).isZero());
    }

    static String left(SquareSumProof proof, Function<Polynomial, String> notation) {
        return product(
                Stream.of(
                        Polynomial.of(proof.scale()),
                        proof.multiplier(),
                        proof.thesis().polynomial()),
                Polynomial.ONE,
                notation);
    }

    /** The terms of the sum: at least one. */
    static List<String> right(SquareSumProof proof, Function<Polynomial, String> notation) {
        List<String> terms = new ArrayList<>();
        for (SquareSumProof.Square square : proof.squares()) {
            Stream<Polynomial> factors = Stream.concat(
                    Stream.of(Polynomial.of(square.weight())),
                    square.factors().stream().map(Inequality::polynomial));
            terms.add(product(factors, square.root(), notation));
        }
        used(proof)
                .forEach(i -> terms.add(product(
                        Stream.of(proof.cofactors().get(i), proof.equations().get(i)), Polynomial.ONE, notation)));
        return terms.isEmpty() ? List.of("0") : terms;
    }

    private static String product(Stream<Polynomial> factors, Polynomial root, Function<Polynomial, String> notation) {
        Function<Polynomial, String> grouped =
                factor -> factor.size() == 1 && factor.leadingSign() > 0 && (factor.isConstant() || isVariable(factor))
                        ? notation.apply(factor)
                        : "(" + notation.apply(factor) + ")";
        String product = Stream.concat(
                        factors.filter(factor -> !factor.isOne()).map(grouped),
                        Stream.of(root).filter(factor -> !factor.isOne()).map(grouped.andThen(text -> text + "^2")))
                .collect(Collectors.joining("*"));
        return product.isEmpty() ? "1" : product;
    }

    private static boolean isVariable(Polynomial polynomial) {
        return polynomial.equals(Polynomial.of(polynomial.variables().get(0)));
    }

    static Map<String, @Nullable Object> json(SquareSumProof proof) {
        return Json.object(
                "thesis",
                TextWriter.text(proof.thesis().polynomial()),
                "strict",
                proof.thesis().strict(),
                "multiplier",
                TextWriter.text(proof.multiplier().multiply(proof.scale())),
                "squares",
                proof.squares().stream()
                        .map(square -> Json.object(
                                "weight",
                                square.weight().toString(),
                                "factors",
                                square.factors().stream()
                                        .map(factor -> TextWriter.text(factor.polynomial()))
                                        .toList(),
                                "root",
                                TextWriter.text(square.root())))
                        .toList(),
                "hypotheses",
                proof.equations().stream().map(TextWriter::text).toList(),
                "cofactors",
                proof.cofactors().stream().map(TextWriter::text).toList());
    }
}
