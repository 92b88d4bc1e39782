package org.realqe.smt.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Declarations;
import org.realqe.formats.internal.smt.Quotients;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/** Puts the formulas of a script to the engine, seeing to Boolean constants and division by zero. */
record Queries(AssertionStack script, Engine engine) {
    /** Satisfiable if there is a model; otherwise unsatisfiable if that is certain, and else unknown. */
    record Verdict(Optional<Supplier<Model>> model, boolean certain) {}

    Verdict check(Formula assertions) {
        Quotients quotients = script.quotients();
        Formula formula = withFewQuotients(assertions);
        List<Variable> applications = quotients.among(formula.freeVariables());
        if (!applications.isEmpty() && quotients.areExact(applications)) {
            return verdict(Formula.and(formula, quotients.congruence(applications)), false);
        }
        Verdict atZero = verdict(quotients.atZero(formula), true);
        if (atZero.model().isPresent() || applications.isEmpty()) {
            return atZero;
        }
        return new Verdict(Optional.empty(), !new PointFinder(engine).isSatisfiable(quotients.weakened(formula)));
    }

    private Verdict verdict(Formula formula, boolean zeroQuotients) {
        PointFinder finder = new PointFinder(engine);
        Supplier<Model> model = () -> new Model(script, finder.sample(formula).orElseThrow(), zeroQuotients);
        return new Verdict(finder.isSatisfiable(formula) ? Optional.of(model) : Optional.empty(), true);
    }

    /** An equivalent without quantifiers; nothing if the meaning may depend on the value of a division by zero. */
    Optional<Formula> eliminate(Formula input) {
        Quotients quotients = script.quotients();
        Formula formula = withFewQuotients(input);
        if (!quotients.areExact(quotients.among(formula.freeVariables()))) {
            return Optional.empty();
        }
        Formula answer = engine.answer(formula);
        for (Variable flag : booleans()) {
            answer = answer.freeVariables().contains(flag) ? asBoolean(answer, flag) : answer;
        }
        return quotients.among(answer.freeVariables()).isEmpty() ? Optional.of(answer) : Optional.empty();
    }

    String write(Formula answer) {
        return new SmtWriter(booleans()).write(answer).text();
    }

    /** The simplifier drops the cases of zero divisors that the formula itself rules out. */
    private Formula withFewQuotients(Formula formula) {
        return script.quotients().among(formula.freeVariables()).isEmpty() ? formula : Simplifier.simplify(formula);
    }

    /** The answer depends only on whether the variable is positive, so its values 1 and 0 tell all. */
    private static Formula asBoolean(Formula answer, Variable flag) {
        Formula positive = Formula.atom(Polynomial.of(flag), Relation.GT);
        return answer.mapAtoms(atom -> {
            Budget.spend(5);
            if (!atom.polynomial().contains(flag)) {
                return atom;
            }
            Formula whenTrue = atom.specialize(Map.of(flag, BigFraction.ONE));
            Formula whenFalse = atom.specialize(Map.of(flag, BigFraction.ZERO));
            return whenTrue.equals(whenFalse)
                    ? whenTrue
                    : Formula.or(Formula.and(positive, whenTrue), Formula.and(positive.negate(), whenFalse));
        });
    }

    private Set<Variable> booleans() {
        Set<Variable> booleans = new TreeSet<>();
        for (Declarations.Constant constant : script.declarations().constants()) {
            if (constant.isBoolean()) {
                booleans.add(constant.variable());
            }
        }
        return booleans;
    }
}
