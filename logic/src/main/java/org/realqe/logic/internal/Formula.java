package org.realqe.logic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/** A first-order formula in negation normal form. The factories here fold constants and flatten junctions. */
public sealed interface Formula permits Truth, Atom, Junction, Quantified {
    Formula negate();

    /** The free variables, in their natural order. */
    Set<Variable> freeVariables();

    /** The number of occurrences of atoms, up to {@link Integer#MAX_VALUE}. */
    int size();

    boolean isQuantifierFree();

    /** {@code polynomial relation 0}. */
    static Formula atom(Polynomial polynomial, Relation relation) {
        if (polynomial.isConstant()) {
            return Truth.of(relation.holds(polynomial.constantTerm().signum()));
        }
        return new Atom(polynomial.normalized(), polynomial.leadingSign() < 0 ? relation.mirror() : relation);
    }

    /** The polynomial has one of these {@link Signs}. */
    static Formula sign(Polynomial polynomial, int signs) {
        return signs == Signs.NONE || signs == Signs.ANY
                ? Truth.of(signs == Signs.ANY)
                : atom(polynomial, Relation.of(signs));
    }

    static Formula and(Formula... parts) {
        return and(Arrays.asList(parts));
    }

    static Formula and(Collection<? extends Formula> parts) {
        return Junction.of(true, parts);
    }

    static Formula or(Formula... parts) {
        return or(Arrays.asList(parts));
    }

    static Formula or(Collection<? extends Formula> parts) {
        return Junction.of(false, parts);
    }

    static Formula implies(Formula premise, Formula conclusion) {
        return or(premise.negate(), conclusion);
    }

    static Formula iff(Formula left, Formula right) {
        return or(and(left, right), and(left.negate(), right.negate()));
    }

    static Formula exists(Collection<Variable> variables, Formula body) {
        return Quantified.of(Quantifier.EXISTS, variables, body);
    }

    static Formula forall(Collection<Variable> variables, Formula body) {
        return Quantified.of(Quantifier.FORALL, variables, body);
    }

    /** The formulas whose conjunction this is. */
    default List<Formula> conjuncts() {
        return this instanceof And and ? and.parts() : this == Truth.TRUE ? List.of() : List.of(this);
    }

    /** The formulas whose disjunction this is. */
    default List<Formula> disjuncts() {
        return this instanceof Or or ? or.parts() : this == Truth.FALSE ? List.of() : List.of(this);
    }

    /** The distinct atoms, from left to right. */
    default List<Atom> atoms() {
        List<Atom> atoms = new ArrayList<>();
        for (Formula part : SharedParts.of(this)) {
            if (part instanceof Atom atom) {
                atoms.add(atom);
            }
        }
        return List.copyOf(atoms);
    }

    /** Replaces every atom, under quantifiers too. The caller sees to it that no variable is captured. */
    default Formula mapAtoms(Function<Atom, Formula> replacement) {
        return SharedParts.<Formula>fold(this, (part, image) -> {
            if (part instanceof Atom atom) {
                return replacement.apply(atom);
            }
            if (part instanceof Junction junction) {
                return junction.map(image::apply);
            }
            return part instanceof Quantified quantified ? quantified.with(image.apply(quantified.body())) : part;
        });
    }

    /** Substitutes for free variables, all at once, renaming bound variables where they would capture. */
    default Formula substitute(Map<Variable, Polynomial> values) {
        return FormulaSubstitution.of(this, values);
    }

    /** Renames free variables. */
    default Formula rename(Map<Variable, Variable> names) {
        Map<Variable, Polynomial> values = new HashMap<>();
        names.forEach((from, to) -> values.put(from, Polynomial.of(to)));
        return substitute(values);
    }

    /** Gives rational values to free variables. */
    default Formula specialize(Map<Variable, BigFraction> point) {
        return FormulaSubstitution.at(this, point);
    }

    /** The truth of a quantifier-free formula, given the signs of its polynomials. */
    default boolean holds(ToIntFunction<Polynomial> sign) {
        return SharedParts.<Boolean>fold(this, (formula, truth) -> {
            if (formula instanceof Atom atom) {
                return atom.relation().holds(sign.applyAsInt(atom.polynomial()));
            }
            if (formula instanceof Junction junction) {
                boolean conjunction = junction instanceof And;
                for (Formula part : junction.parts()) {
                    if (truth.apply(part) != conjunction) {
                        return !conjunction;
                    }
                }
                return conjunction;
            }
            if (formula instanceof Quantified) {
                throw new IllegalArgumentException("a quantified formula cannot be evaluated");
            }
            return formula == Truth.TRUE;
        });
    }
}
