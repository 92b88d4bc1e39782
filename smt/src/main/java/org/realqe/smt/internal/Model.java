package org.realqe.smt.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Declarations;
import org.realqe.formats.internal.smt.SmtValue;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Exact values that satisfy the assertions. A constant that they leave open is zero, or false. The values of division
 * by zero are chosen as they are asked for, so as to agree with the assertions and with those given before.
 */
final class Model {
    private static final Variable RESULT = Variable.of("value%%");

    private final Queries queries;
    private final AssertionStack script;
    private final Map<Variable, RealAlgebraic> values = new HashMap<>();

    /** Removes the open functions from a formula, in the way that gave this model. */
    private final UnaryOperator<Formula> reduction;

    /** The assertions, and all that has been said of the open functions. */
    private Formula commitments;

    Model(Queries queries, SamplePoint point, Formula assertions, UnaryOperator<Formula> reduction) {
        this.queries = queries;
        this.script = queries.script();
        this.commitments = assertions;
        this.reduction = reduction;
        for (Variable variable : point.variables()) {
            values.put(variable, point.value(variable));
        }
    }

    /** The reply to {@code get-model}. */
    String describe(Function<RealAlgebraic, String> numbers) {
        StringBuilder out = new StringBuilder("(\n");
        for (Declarations.Constant constant : script.declarations().constants()) {
            out.append("  (define-fun ").append(SmtWriter.symbol(constant.name()));
            out.append(constant.isBoolean() ? " () Bool " : " () Real ");
            out.append(text(constant.value(), valueOf(constant.variable()), numbers));
            out.append(")\n");
        }
        return out.append(')').toString();
    }

    /** A Boolean is true where its value is positive. */
    static String text(SmtValue term, RealAlgebraic value, Function<RealAlgebraic, String> numbers) {
        return term instanceof SmtValue.Real ? numbers.apply(value) : String.valueOf(value.signum() > 0);
    }

    /** The value of a term; nothing if that would need all of division by zero to be chosen. */
    Optional<RealAlgebraic> evaluate(SmtValue term) {
        Lowering lowering = script.lowering();
        Term result = term instanceof SmtValue.Real real
                ? real.term()
                : lowering.choose(((SmtValue.Bool) term).formula(), Term.of(1), Term.of(0));
        Formula equation = lowering.finish(lowering.compare(Term.of(RESULT), Relation.EQ, result));
        Formula plain = pinned(script.functions().bare(equation));
        boolean open = !script.functions().among(plain).isEmpty();
        Optional<RealAlgebraic> value = new PointFinder(queries.engine())
                .sample(open ? pinned(reduction.apply(Formula.and(commitments, equation))) : plain)
                .map(point -> PointFormulas.complete(point, List.of(RESULT)).value(RESULT));
        if (open && value.isPresent()) {
            Formula said = lowering.compare(result, Relation.EQ, lowering.algebraic(value.get()));
            commitments = Formula.and(commitments, lowering.finish(said));
        }
        return value;
    }

    /** The formula with every declared constant held to its value. */
    private Formula pinned(Formula formula) {
        Set<Variable> own = Set.copyOf(Declarations.own(formula));
        Map<Variable, BigFraction> rationals = new HashMap<>();
        List<Formula> parts = new ArrayList<>();
        for (Variable variable : formula.freeVariables()) {
            RealAlgebraic value = valueOf(variable);
            if (!own.contains(variable) && value.isRational()) {
                rationals.put(variable, value.rational());
            } else if (!own.contains(variable)) {
                parts.add(PointFormulas.describe(variable, value));
            }
        }
        parts.add(formula.specialize(rationals));
        return Formula.and(parts);
    }

    RealAlgebraic valueOf(Variable variable) {
        return values.getOrDefault(variable, RealAlgebraic.of(BigFraction.ZERO));
    }
}
