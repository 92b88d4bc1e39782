package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** A formula as it will be shown: what stands on which side and in what form, but not yet in which syntax. */
public sealed interface FormulaLayout {
    record Constant(boolean value) implements FormulaLayout {}

    record Chain(List<Side> sides, List<Relation> relations) implements FormulaLayout {
        public static Chain of(Side left, Relation relation, Side right) {
            return new Chain(List.of(left, right), List.of(relation));
        }
    }

    record Connected(boolean conjunction, List<FormulaLayout> parts) implements FormulaLayout {}

    record Block(Quantifier quantifier, List<Variable> variables, FormulaLayout body) implements FormulaLayout {}

    /** One side of a comparison. */
    sealed interface Side {}

    record Expanded(Polynomial polynomial) implements Side {}

    record Product(BigInteger unit, List<Factorization.Factor> factors) implements Side {}

    /** A number, with the variable in which to write its polynomial if it needs one. */
    record Exact(RealAlgebraic value, Variable variable) implements Side {}

    /** The sum or difference of two squares, each of a polynomial and over a positive rational. */
    record Squares(
            Polynomial first, BigFraction firstDivisor, boolean minus, Polynomial second, BigFraction secondDivisor)
            implements Side {}

    /** A term that an {@link ExactNotation} has spelt already. */
    record Spelt(String text) implements Side {}

    /** Each atom as a polynomial compared with zero. */
    static FormulaLayout plain(Formula formula) {
        requireWritable(formula);
        Budget.spend(5);
        if (formula instanceof Atom atom) {
            return Chain.of(new Expanded(atom.polynomial()), atom.relation(), new Expanded(Polynomial.ZERO));
        }
        if (formula instanceof Junction junction) {
            List<FormulaLayout> parts = new ArrayList<>();
            for (Formula part : junction.parts()) {
                parts.add(plain(part));
            }
            return new Connected(formula instanceof And, parts);
        }
        if (formula instanceof Quantified quantified) {
            return new Block(quantified.quantifier(), quantified.variables(), plain(quantified.body()));
        }
        return new Constant(formula == Truth.TRUE);
    }

    /** A layout repeats shared parts, which can make it exponentially longer than the formula. */
    static void requireWritable(Formula formula) {
        if (formula.size() > 2_000_000) {
            throw new LimitExceeded(
                    "the formula has over two million atoms when written out; only SMT-LIB can share them");
        }
    }

    /** Flattens, and needs no group for one part or none. */
    static FormulaLayout group(boolean conjunction, List<FormulaLayout> parts) {
        List<FormulaLayout> flat = new ArrayList<>();
        for (FormulaLayout part : parts) {
            if (part instanceof Connected inner && inner.conjunction == conjunction) {
                flat.addAll(inner.parts);
            } else if (!(part instanceof Constant constant)) {
                flat.add(part);
            } else if (constant.value != conjunction) {
                return constant;
            }
        }
        return flat.isEmpty()
                ? new Constant(conjunction)
                : flat.size() == 1 ? flat.get(0) : new Connected(conjunction, flat);
    }
}
