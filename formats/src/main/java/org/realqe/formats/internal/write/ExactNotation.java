package org.realqe.formats.internal.write;

import java.util.Collection;
import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * Spells the pieces of one result in a syntax that has radicals. A variable that must be renamed has the same name in
 * all of them. An instance serves one thread.
 */
public final class ExactNotation {
    private final ExactWriter writer;

    private ExactNotation(ExactWriter writer) {
        this.writer = writer;
    }

    /** Takes over a fresh writer; empty if its syntax has no radicals. */
    public static Optional<ExactNotation> of(Writer writer, Collection<Variable> variables) {
        if (!(writer instanceof ExactWriter exact)) {
            return Optional.empty();
        }
        exact.name(Formula.and(variables.stream()
                .map(variable -> Formula.atom(Polynomial.of(variable), Relation.EQ))
                .toList()));
        return Optional.of(new ExactNotation(exact));
    }

    /** The formula as an answer shows it: with intervals, and factored atoms. */
    public static FormulaLayout arranged(Formula formula) {
        return Arrangement.answer(formula);
    }

    public String polynomial(Polynomial polynomial) {
        return spelt(() -> writer.polynomial(polynomial));
    }

    public String number(RealAlgebraic value) {
        return spelt(() -> writer.number(new FormulaLayout.Exact(value, Variable.of("x"))));
    }

    public String times() {
        return writer.times();
    }

    public String power(String base, int exponent) {
        return base + spelt(() -> writer.exponent(exponent));
    }

    public String sqrt(String radicand) {
        return spelt(() -> writer.sqrt(() -> writer.out.append(radicand)));
    }

    /** The flags say which of the two need brackets when they stand on one line. */
    public String quotient(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
        return writer.quotient(top, topIsSum, bottom, bottomIsCompound);
    }

    /** SymPy numbers only the roots of polynomials without parameters. */
    public boolean hasParametricRoots() {
        return !(writer instanceof SympyWriter);
    }

    /** A real root in x, given by its number from 1 among the distinct roots and by that with multiplicities. */
    public String root(Polynomial p, Variable x, int distinct, int repeated) {
        return spelt(() -> writer.parametricRoot(p, x, distinct, repeated));
    }

    /** With no comment after it, so that it can stand inside a longer line. */
    public String inline(FormulaLayout layout) {
        return spelt(() -> writer.layout(layout));
    }

    /** As a whole answer. */
    public Written write(FormulaLayout layout) {
        writer.out.setLength(0);
        writer.layout(layout);
        writer.remarks();
        return writer.written();
    }

    private String spelt(Runnable piece) {
        writer.out.setLength(0);
        piece.run();
        return writer.out.toString();
    }
}
