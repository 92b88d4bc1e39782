package org.realqe.qe.internal.optimum;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.solved.Bound;
import org.realqe.qe.internal.solved.BoundText;

/** An extremum as a teacher would write it: a line for each case, and under it the points that attain it. */
public final class OptimumText {
    private final Optimum optimum;
    private final ExactNotation notation;
    private final BoundText bounds;
    private final boolean latex;
    private final List<String> lines = new ArrayList<>();

    private OptimumText(Optimum optimum, Syntax syntax) {
        Set<Variable> names = new TreeSet<>(optimum.objective().graph().freeVariables());
        names.addAll(optimum.objective().over());
        optimum.cases().forEach(each -> names.addAll(each.condition().freeVariables()));
        this.optimum = optimum;
        this.notation = syntax.notation(names).orElseThrow();
        this.bounds = new BoundText(notation);
        this.latex = syntax == Syntax.LATEX;
    }

    public static String plain(Optimum optimum) {
        return String.join("\n", new OptimumText(optimum, Syntax.TEXT).lines());
    }

    public static Written latex(Optimum optimum) {
        OptimumText text = new OptimumText(optimum, Syntax.LATEX);
        List<String> lines = text.lines();
        return new Written(
                lines.size() == 1
                        ? lines.get(0)
                        : "\\begin{array}{l}\n" + String.join(" \\\\\n", lines) + "\n\\end{array}",
                text.notation.write(ExactNotation.arranged(Truth.TRUE)).renamings());
    }

    private List<String> lines() {
        for (Optimum.Case each : optimum.cases()) {
            lines.add(verdict(each) + (each.isUnsolved() ? "" : where(each.condition())));
            for (Optimum.Place place : each.places()) {
                place(place, each);
            }
        }
        return lines.isEmpty() ? List.of(words("No values of the parameters satisfy the assumption.")) : lines;
    }

    private String verdict(Optimum.Case each) {
        boolean greatest = optimum.objective().greatest();
        String extremum = greatest ? "maximum" : "minimum";
        String none = "There is no " + extremum + ": ";
        String value = each.value().map(bounds::of).orElseGet(() -> words("given by ") + formula(each.condition()));
        String about =
                each.condition() == Truth.TRUE ? about(each.value().stream().toList()) : "";
        return switch (each.attainment()) {
            case ATTAINED -> words("The " + extremum + " is ") + value + about;
            case APPROACHED ->
                words(none + (greatest ? "the supremum " : "the infimum ")) + value + words(" is not attained");
            case UNBOUNDED -> words(none + "the term is unbounded " + (greatest ? "above" : "below"));
            case INFEASIBLE -> words(none + "no point is feasible");
        };
    }

    private void place(Optimum.Place place, Optimum.Case owner) {
        if (place.point().isEmpty()) {
            return;
        }
        String coordinates = place.point().entrySet().stream()
                .map(each -> notation.polynomial(Polynomial.of(each.getKey())) + " = " + bounds.of(each.getValue()))
                .collect(Collectors.joining(latex ? ",\\ " : ", "));
        lines.add((latex ? "\\quad " + words("at ") : "  at ")
                + coordinates
                + (place.condition() == Truth.TRUE ? about(place.point().values()) : "")
                + (place.condition().equals(owner.condition()) ? "" : where(place.condition())));
    }

    /** Decimals, if all are numbers and one is irrational. */
    private String about(Collection<Bound> values) {
        List<RealAlgebraic> numbers = values.stream()
                .flatMap(value -> value instanceof Bound.Fixed fixed ? Stream.of(fixed.value()) : Stream.empty())
                .toList();
        if (numbers.size() < values.size() || numbers.stream().allMatch(RealAlgebraic::isRational)) {
            return "";
        }
        String decimals = numbers.stream().map(OptimumText::decimal).collect(Collectors.joining(", "));
        return words(", about ") + (numbers.size() == 1 ? decimals : "(" + decimals + ")");
    }

    static String decimal(RealAlgebraic number) {
        return new BigDecimal(TextWriter.approximate(number))
                .stripTrailingZeros()
                .toPlainString();
    }

    private String where(Formula condition) {
        return condition == Truth.TRUE ? "" : words("  for ") + formula(condition);
    }

    private String formula(Formula formula) {
        return notation.inline(ExactNotation.arranged(formula));
    }

    private String words(String words) {
        return latex ? "\\mbox{" + words + "}" : words;
    }
}
