package org.realqe.smt.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Declarations;
import org.realqe.formats.internal.smt.Quotients;
import org.realqe.formats.internal.smt.Sexp;
import org.realqe.formats.internal.smt.SmtValue;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/** Exact values that satisfy the assertions. A constant that they leave open is zero, or false. */
final class Model {
    private static final Variable RESULT = Variable.of("value%%");

    private final AssertionStack script;
    private final Map<Variable, RealAlgebraic> values = new HashMap<>();

    /** Whether division by zero always gives zero. If not, its values are chosen as they are asked for, and kept. */
    private final boolean zeroQuotients;

    Model(AssertionStack script, SamplePoint point, boolean zeroQuotients) {
        this.script = script;
        this.zeroQuotients = zeroQuotients;
        for (Variable variable : point.variables()) {
            values.put(variable, point.value(variable));
        }
    }

    /** The reply to {@code get-model}. */
    String describe() {
        StringBuilder out = new StringBuilder("(\n");
        for (Declarations.Constant constant : script.declarations().constants()) {
            out.append("  (define-fun ").append(SmtWriter.symbol(constant.name()));
            out.append(constant.isBoolean() ? " () Bool " : " () Real ");
            out.append(text(constant)).append(")\n");
        }
        return out.append(')').toString();
    }

    /** The value of a declared constant, which needs no work. */
    Optional<String> lookUp(Sexp term) {
        return script.declarations().constant(term).map(this::text);
    }

    private String text(Declarations.Constant constant) {
        RealAlgebraic value = valueOf(constant.variable());
        return constant.isBoolean() ? String.valueOf(value.signum() > 0) : SmtWriter.value(value);
    }

    /** The value of a term as SMT-LIB writes it; nothing if that would need all of division by zero to be chosen. */
    Optional<String> evaluate(SmtValue term, Engine engine) {
        Lowering lowering = script.lowering();
        Term result = term instanceof SmtValue.Real real
                ? real.term()
                : lowering.choose(((SmtValue.Bool) term).formula(), Term.of(1), Term.of(0));
        Formula equation = lowering.finish(lowering.compare(Term.of(RESULT), Relation.EQ, result));
        Quotients quotients = script.quotients();
        if (zeroQuotients) {
            equation = quotients.atZero(equation);
        } else if (!quotients.among(equation.freeVariables()).isEmpty()) {
            Set<Variable> related = new TreeSet<>(equation.freeVariables());
            related.addAll(values.keySet());
            List<Variable> applications = quotients.among(related);
            if (!quotients.areExact(applications)) {
                return Optional.empty();
            }
            equation = Formula.and(equation, quotients.congruence(applications));
        }
        SamplePoint point = new PointFinder(engine).sample(pinned(equation)).orElseThrow();
        for (Variable variable : point.variables()) {
            if (quotients.isQuotient(variable)) {
                values.put(variable, point.value(variable));
            }
        }
        RealAlgebraic value = point.value(RESULT);
        return Optional.of(term instanceof SmtValue.Real ? SmtWriter.value(value) : String.valueOf(value.signum() > 0));
    }

    /** The formula with every variable that has a value held to it. */
    private Formula pinned(Formula formula) {
        Lowering numbers = new Lowering();
        Map<Variable, BigFraction> rationals = new HashMap<>();
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : formula.freeVariables()) {
            boolean open = variable.equals(RESULT)
                    || (script.quotients().isQuotient(variable) && !values.containsKey(variable));
            RealAlgebraic value = valueOf(variable);
            if (!open && value.isRational()) {
                rationals.put(variable, value.rational());
            } else if (!open) {
                parts.add(numbers.finish(numbers.compare(Term.of(variable), Relation.EQ, numbers.algebraic(value))));
            }
        }
        parts.add(formula.specialize(rationals));
        return Formula.and(parts);
    }

    private RealAlgebraic valueOf(Variable variable) {
        return values.getOrDefault(variable, RealAlgebraic.of(BigFraction.ZERO));
    }
}
