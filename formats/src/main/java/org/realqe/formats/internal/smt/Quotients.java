package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/**
 * Division as the standard has it: {@code t/0} is {@code f(t)} for a function f that a model may choose. Each
 * application of f becomes a variable. If t is free of quantified variables, that and the congruence of f are exact
 * (Ackermann's reduction). If not, the question is second-order, and only bounds from both sides are available.
 */
public final class Quotients {
    private final Lowering lowering;
    private final Map<Variable, Term> numerators = new HashMap<>();
    private final Set<Variable> varying = new HashSet<>();
    private final Map<Object, Variable> known = new HashMap<>();

    Quotients(Lowering lowering) {
        this.lowering = lowering;
    }

    Term divide(Term numerator, Term divisor, Set<Variable> bound) {
        if (divisor.constant().filter(value -> value.signum() != 0).isPresent()) {
            return lowering.divide(numerator, divisor);
        }
        Set<Variable> support = lowering.variables(numerator);
        boolean varies = !Collections.disjoint(support, bound) || !Collections.disjoint(support, varying);
        Object key = numerator.constant().isPresent() ? numerator.constant().get() : numerator;
        Variable value = varies ? null : known.get(key);
        if (value == null) {
            value = Variable.of("q%%" + (numerators.size() + 1));
            numerators.put(value, numerator);
            if (varies) {
                varying.add(value);
            } else {
                known.put(key, value);
            }
        }
        return lowering.divideOr(numerator, divisor, Term.of(value));
    }

    /** Nothing that depends on an application of f to a quantified term may be defined outside the quantifier. */
    Formula quantify(Quantifier quantifier, List<Variable> variables, Formula body) {
        Formula settled = varying.isEmpty() ? body : lowering.settle(quantifier, varying, body);
        return lowering.quantify(quantifier, variables, settled);
    }

    public boolean isQuotient(Variable variable) {
        return numerators.containsKey(variable);
    }

    /** The applications of f among these variables, and those inside their numerators. */
    public List<Variable> among(Set<Variable> variables) {
        Set<Variable> found = new TreeSet<>();
        List<Variable> pending = new ArrayList<>(variables);
        while (!pending.isEmpty()) {
            Variable variable = pending.remove(pending.size() - 1);
            Term numerator = numerators.get(variable);
            if (numerator != null && found.add(variable)) {
                pending.addAll(lowering.variables(numerator));
            }
        }
        return List.copyOf(found);
    }

    /** Whether {@link #congruence} captures all that is known of these applications. */
    public boolean areExact(List<Variable> applications) {
        return Collections.disjoint(applications, varying);
    }

    void requireExact(Source source, Sexp where, List<Variable> applications) {
        if (!areExact(applications)) {
            throw source.unsupported(
                    where.start(),
                    "a divisor may be zero while its numerator has a quantified variable, and SMT-LIB leaves that"
                            + " quotient open; state that the divisor is not zero");
        }
    }

    /** Equal numerators give equal values. */
    public Formula congruence(List<Variable> applications) {
        Lowering.bound((long) applications.size() * applications.size());
        List<Formula> laws = new ArrayList<>();
        for (int i = 0; i < applications.size(); i++) {
            for (Variable earlier : applications.subList(0, i)) {
                Variable later = applications.get(i);
                laws.add(Formula.implies(
                        lowering.compare(numerator(earlier), Relation.EQ, numerator(later)),
                        lowering.compare(Term.of(earlier), Relation.EQ, Term.of(later))));
            }
        }
        return lowering.finish(Formula.and(laws));
    }

    private Term numerator(Variable application) {
        return numerators.getOrDefault(application, Term.of(0));
    }

    /** The formula when f is zero everywhere. A model of it is a model. */
    public Formula atZero(Formula formula) {
        Map<Variable, BigFraction> zeros = new HashMap<>();
        for (Variable application : among(formula.freeVariables())) {
            zeros.put(application, BigFraction.ZERO);
        }
        return zeros.isEmpty() ? formula : formula.specialize(zeros);
    }

    /** A consequence of the formula, whatever f is: its atoms about f are made true. */
    public Formula weakened(Formula formula) {
        return formula.mapAtoms(
                atom -> Collections.disjoint(numerators.keySet(), atom.freeVariables()) ? atom : Truth.TRUE);
    }
}
