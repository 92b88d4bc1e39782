package org.realqe.benchmarks.internal.conics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A statement may name the locus of a point and go on to speak of it. That is two questions, one after the other. */
final class NamedLoci {
    private static final List<Pattern> NAMINGS = Stream.of(
                    "Locus\\((?<point>.+)\\)=(?<curve>\\w+)", "(?<curve>\\w+)=Locus\\((?<point>.+)\\)")
            .map(Pattern::compile)
            .toList();

    private NamedLoci() {}

    /**
     * The facts, with an equation in the place of each such naming.
     *
     * @param locus gives the formula of a locus, in the native syntax, from some facts and a query
     */
    static String resolved(String facts, BinaryOperator<String> locus) {
        List<String> parts = new ArrayList<>(FormalStatement.parts(facts));
        for (int i = 0; i < parts.size(); i++) {
            for (Pattern pattern : NAMINGS) {
                Matcher naming = pattern.matcher(parts.get(i).replace(" ", ""));
                if (naming.matches()) {
                    Pattern curve = Pattern.compile("\\b" + naming.group("curve") + "\\b");
                    String others =
                            parts.stream().filter(curve.asPredicate().negate()).collect(Collectors.joining(";"));
                    String formula = locus.apply(others, "LocusEquation(" + naming.group("point") + ")");
                    parts.set(i, "Expression(" + naming.group("curve") + ") = (" + formula + ")");
                }
            }
        }
        return String.join(";", parts);
    }
}
