package org.realqe;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/**
 * A first-order formula over the real numbers.
 *
 * <p>It is held in a normal form: negations are moved into the relations, constants are folded, and division, roots
 * and absolute values are rewritten with polynomials, which may take quantifiers. {@link #equals} compares those forms;
 * {@link RealQe#counterexample} compares meanings.
 */
public final class Formula extends Formatted {
    /** The formula that always holds. */
    public static final Formula TRUE = new Formula(Truth.TRUE);

    /** The formula that never holds. */
    public static final Formula FALSE = new Formula(Truth.FALSE);

    private static final String NAME = "formula";

    private final org.realqe.logic.internal.Formula formula;

    /** An answer is arranged for people when it is written, which takes factoring and isolating roots. */
    private final boolean answer;

    private final LastWritten last = new LastWritten();

    Formula(org.realqe.logic.internal.Formula formula) {
        this(formula, false);
    }

    Formula(org.realqe.logic.internal.Formula formula, boolean answer) {
        this.formula = formula;
        this.answer = answer;
    }

    /**
     * Reads the native syntax.
     *
     * @throws SyntaxException if the text is not a formula
     */
    public static Formula parse(String text) {
        return parse(text, Syntax.TEXT);
    }

    /**
     * Reads one formula. A side condition that the text states, such as QEPCAD's {@code assume}, becomes a conjunct.
     *
     * @throws SyntaxException if the text is not exactly one formula, or the syntax is one that is only written
     */
    public static Formula parse(String text, Syntax syntax) {
        Problem problem = Problem.only(Problem.readAll(Source.of(NAME, text), syntax));
        return problem.assumption().and(problem.formula());
    }

    /** The comparison of two polynomials. */
    public static Formula compare(Polynomial left, Relation relation, Polynomial right) {
        return new Formula(org.realqe.logic.internal.Formula.atom(
                left.subtract(right).numerator(), org.realqe.logic.internal.Relation.valueOf(relation.name())));
    }

    /** The conjunction of the formulas; true if there are none. */
    public static Formula allOf(List<Formula> parts) {
        return new Formula(org.realqe.logic.internal.Formula.and(
                parts.stream().map(Formula::internal).toList()));
    }

    /** The disjunction of the formulas; false if there are none. */
    public static Formula anyOf(List<Formula> parts) {
        return new Formula(org.realqe.logic.internal.Formula.or(
                parts.stream().map(Formula::internal).toList()));
    }

    /** Both hold. */
    public Formula and(Formula other) {
        return allOf(List.of(this, other));
    }

    /** At least one holds. */
    public Formula or(Formula other) {
        return anyOf(List.of(this, other));
    }

    /** This does not hold. */
    public Formula negate() {
        return new Formula(formula.negate());
    }

    /** If this holds, so does the conclusion. */
    public Formula implies(Formula conclusion) {
        return negate().or(conclusion);
    }

    /** Both hold, or neither. */
    public Formula iff(Formula other) {
        return new Formula(org.realqe.logic.internal.Formula.iff(formula, other.formula));
    }

    /** This holds for some values of the variables. */
    public Formula exists(String... variables) {
        return new Formula(Quantified.of(Quantifier.EXISTS, Names.variables(Arrays.asList(variables)), formula));
    }

    /** This holds for all values of the variables. */
    public Formula forall(String... variables) {
        return new Formula(Quantified.of(Quantifier.FORALL, Names.variables(Arrays.asList(variables)), formula));
    }

    /** The names of the free variables, in natural order: {@code x2} before {@code x10}. */
    public List<String> freeVariables() {
        return Names.of(new TreeSet<>(formula.freeVariables()));
    }

    /** Whether it has no quantifier. */
    public boolean isQuantifierFree() {
        return formula.isQuantifierFree();
    }

    /** The number of comparisons in it. */
    public int size() {
        return formula.size();
    }

    /** The formula with values put for some of its free variables. */
    public Formula substitute(Map<String, BigFraction> values) {
        return new Formula(formula.specialize(Names.point(values)));
    }

    /**
     * The truth of a formula without quantifiers at a rational point. For any other, {@link #substitute} and then
     * {@link RealQe#decide}.
     *
     * @throws IllegalArgumentException if a free variable has no value
     * @throws IllegalStateException if the formula has a quantifier
     */
    public boolean evaluate(Map<String, BigFraction> point) {
        if (!isQuantifierFree()) {
            throw new IllegalStateException("a formula with quantifiers cannot be evaluated; eliminate them first");
        }
        Map<Variable, BigFraction> values = Names.covering(point, formula.freeVariables());
        return formula.holds(p -> p.evaluate(values).getNumerator().signum());
    }

    /** Calls the one method of the visitor that fits the outermost shape of this formula. */
    public <R> R accept(Visitor<R> visitor) {
        if (formula instanceof Atom atom) {
            return visitor.atom(
                    new Polynomial(atom.polynomial()),
                    Relation.valueOf(atom.relation().name()));
        }
        if (formula instanceof Junction junction) {
            List<Formula> parts = junction.parts().stream().map(Formula::new).toList();
            return junction instanceof And ? visitor.and(parts) : visitor.or(parts);
        }
        if (formula instanceof Quantified block) {
            List<String> names = Names.of(block.variables());
            Formula body = new Formula(block.body());
            return block.quantifier() == Quantifier.EXISTS ? visitor.exists(names, body) : visitor.forall(names, body);
        }
        return visitor.truth(formula == Truth.TRUE);
    }

    /** The formula in a syntax. A name that the syntax forbids is changed: see {@link #renamings}. */
    public String format(Syntax syntax) {
        return text(syntax).text();
    }

    /** The names that {@link #format} changes for this syntax, from the old name to the new. */
    public Map<String, String> renamings(Syntax syntax) {
        return text(syntax).renamings();
    }

    @Override
    public Printout text(Format format) {
        Printout printout = last.in(format);
        if (printout == null) {
            printout = Printout.of(
                    answer
                            ? LibraryCall.arranged(formula, format.internal())
                            : LibraryCall.finishing(() -> format.internal().write(formula)));
            last.keep(format, printout);
        }
        return printout;
    }

    /** The object in which {@code realqe solve} gives an answer. */
    @Override
    public Printout json(Format format) {
        return Printout.from(List.of(text(format)), Json.write(fields(format)));
    }

    /** The fields that describe an answer in JSON, in a map that takes more. */
    Map<String, @Nullable Object> fields(Format format) {
        return fields(format, text(format));
    }

    Map<String, @Nullable Object> fields(Format format, Printout written) {
        return Json.object(
                "answer", written.text(),
                "syntax", format.label(),
                "variables", Names.of(formula.freeVariables()),
                "atoms", size(),
                "renamed", written.renamings());
    }

    org.realqe.logic.internal.Formula internal() {
        return formula;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && formula.equals(that.formula);
    }

    @Override
    public int hashCode() {
        return formula.hashCode();
    }

    /** The formula in the native syntax, which {@link #parse(String)} reads back with the same meaning. */
    @Override
    public String toString() {
        return format(Syntax.TEXT);
    }

    /** Kept so that an answer which was arranged while there was time is not written worse later. */
    private static final class LastWritten {
        private @Nullable Format format;
        private @Nullable Printout printout;

        synchronized @Nullable Printout in(Format wanted) {
            return wanted == format ? printout : null;
        }

        synchronized void keep(Format newFormat, Printout newPrintout) {
            format = newFormat;
            printout = newPrintout;
        }
    }

    /**
     * A function defined by cases on the shape of a formula.
     *
     * @param <R> its result
     */
    public interface Visitor<R> {
        /** The formula true or false. */
        R truth(boolean value);

        /** A comparison of a polynomial, which has integer coefficients, with zero. */
        R atom(Polynomial polynomial, Relation relation);

        /** A conjunction of two or more formulas. */
        R and(List<Formula> parts);

        /** A disjunction of two or more formulas. */
        R or(List<Formula> parts);

        /** An existential quantifier. */
        R exists(List<String> variables, Formula body);

        /** A universal quantifier. */
        R forall(List<String> variables, Formula body);
    }
}
