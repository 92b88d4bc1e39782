package org.realqe.logic.internal.simplify;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.factor.Factorization;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;

/** What is known about the signs of polynomials at some place in a formula: the implicit theory. */
public final class Facts {
    private final @Nullable Facts outer;
    private final Map<Polynomial, Integer> signs = new HashMap<>();
    private final Map<Polynomial, Range> ranges = new HashMap<>();
    private final Map<Variable, Integer> variableSigns = new HashMap<>();
    private final Map<Variable, Polynomial> linearEquations = new HashMap<>();
    private final Set<Variable> mentioned = new HashSet<>();

    Facts(@Nullable Facts outer) {
        this.outer = outer;
    }

    /** The facts that the atoms among the conjuncts of these formulas state. */
    public static Facts of(Formula... formulas) {
        Facts facts = new Facts(null);
        for (Formula formula : formulas) {
            for (Formula part : formula.conjuncts()) {
                if (part instanceof Atom atom) {
                    facts.assume(atom);
                }
            }
        }
        return facts;
    }

    /** The {@link Signs} that any polynomial can take, its factors considered. */
    public int signs(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return Signs.of(polynomial.constantTerm().signum());
        }
        Polynomial normal = polynomial.normalized();
        int product = Signs.POSITIVE;
        for (Factorization.Factor factor : Factorization.of(normal).factors()) {
            product = Signs.times(product, Signs.power(possible(factor.base()), factor.multiplicity()));
        }
        product &= possible(normal);
        return polynomial.leadingSign() < 0 ? Signs.mirror(product) : product;
    }

    public boolean isNonzero(Polynomial polynomial) {
        return Signs.within(signs(polynomial), Signs.NONZERO);
    }

    /** Records an atom. One that contradicts the facts is ignored, which only loses knowledge. */
    void assume(Atom atom) {
        Polynomial polynomial = atom.polynomial();
        int known = possible(polynomial) & atom.relation().signs();
        if (known == Signs.NONE) {
            return;
        }
        mentioned.addAll(polynomial.variables());
        signs.put(polynomial, known);
        Profile profile = Profile.of(polynomial);
        Range range = range(profile.shape).narrow(profile.threshold, known);
        ranges.put(profile.shape, range);
        if (polynomial.totalDegree() == 1) {
            Variable first = polynomial.variables().get(0);
            if (profile.shape.size() == 1) {
                int own = profile.threshold.signum() == 0 ? known : range.signsAbout(BigFraction.ZERO);
                variableSigns.put(first, own & variableSigns(first));
            }
            if (known == Signs.ZERO) {
                linearEquations.put(first, polynomial);
            }
        } else if ((known & Signs.ZERO) == 0) {
            for (Polynomial factor : Factorization.of(polynomial).bases()) {
                if (!factor.equals(polynomial) && Formula.atom(factor, Relation.NE) instanceof Atom nonzero) {
                    assume(nonzero);
                }
            }
        }
    }

    boolean mentions(List<Variable> variables) {
        return !Collections.disjoint(mentioned, variables) || (outer != null && outer.mentions(variables));
    }

    /** The signs that a normalised polynomial can take, without regard to its factors. */
    int possible(Polynomial polynomial) {
        Budget.spend(15);
        Profile profile = Profile.of(polynomial);
        int known = profile.signs & range(profile.shape).signsAbout(profile.threshold);
        for (Facts level = this; level != null; level = level.outer) {
            known &= level.signs.getOrDefault(polynomial, Signs.ANY);
        }
        return known & byTerms(polynomial);
    }

    /** A polynomial of the same sign, with linear equations substituted where that adds no terms. */
    Polynomial reduce(Polynomial polynomial) {
        Polynomial reduced = polynomial;
        for (Variable variable : polynomial.variables()) {
            Polynomial equation = linearEquation(variable);
            if (equation != null && reduced.contains(variable) && (equation.size() <= 2 || reduced.size() <= 30)) {
                Polynomial next = reduced.substitute(
                        variable, equation.reductum(variable).negate(), equation.leadingCoefficient(variable));
                if (next.size() < reduced.size() || equation.size() <= 2 || next.isConstant()) {
                    reduced = next;
                }
            }
        }
        return reduced;
    }

    private @Nullable Polynomial linearEquation(Variable variable) {
        Polynomial equation = linearEquations.get(variable);
        return equation != null || outer == null ? equation : outer.linearEquation(variable);
    }

    private Range range(Polynomial shape) {
        Range range = ranges.get(shape);
        return range != null ? range : outer == null ? Range.ALL : outer.range(shape);
    }

    private int variableSigns(Variable variable) {
        Integer known = variableSigns.get(variable);
        return known != null ? known : outer == null ? Signs.ANY : outer.variableSigns(variable);
    }

    /** A sum of terms of one weak sign has that sign, and strictly so if one term does. */
    private int byTerms(Polynomial polynomial) {
        List<Variable> variables = polynomial.variables();
        int seen = Signs.NONE;
        int zero = Signs.ZERO;
        for (int term = 0; term < polynomial.size(); term++) {
            Budget.spend(variables.size());
            int own = Signs.of(polynomial.coefficient(term).signum());
            for (int i = 0; i < variables.size(); i++) {
                int exponent = polynomial.exponent(term, i);
                if (exponent > 0) {
                    own = Signs.times(own, Signs.power(variableSigns(variables.get(i)), exponent));
                }
            }
            seen |= own & Signs.NONZERO;
            zero &= own;
            if (seen == Signs.NONZERO) {
                return Signs.ANY;
            }
        }
        return seen | zero;
    }
}
