package org.realqe.smt.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.smt.OpenFunctions.FirstOrder;
import org.realqe.formats.internal.smt.SmtObjective;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;
import org.realqe.qe.internal.optimum.Attainment;
import org.realqe.qe.internal.optimum.FixedOptimum;
import org.realqe.qe.internal.optimum.Objective;

/**
 * The extrema of a script's objectives.
 *
 * @param found those of the first objectives; the others have none, or none is known
 * @param model one at which the first objectives have their extrema, as far as they attain them
 */
record Optima(List<FixedOptimum> found, Supplier<Model> model) {
    private static final Variable VALUE = Variable.of("objective%%");

    /**
     * For assertions that have a model. Each objective is taken over the points at which the earlier ones are best, or in
     * a box over all. Nothing if division by zero leaves an extremum unknown.
     */
    static Optional<Optima> of(Queries queries, Formula assertions, Supplier<Model> anyModel, boolean box) {
        Lowering lowering = queries.script().lowering();
        List<FixedOptimum> found = new ArrayList<>();
        Formula feasible = assertions;
        Supplier<Model> model = anyModel;
        for (SmtObjective objective : queries.script().objectives()) {
            Formula equation = lowering.finish(lowering.compare(Term.of(VALUE), Relation.EQ, objective.term()));
            FirstOrder graph = queries.script().functions().firstOrder(Formula.and(feasible, equation));
            if (!graph.exact()) {
                return Optional.empty();
            }
            List<Variable> over = new ArrayList<>(graph.formula().freeVariables());
            over.remove(VALUE);
            FixedOptimum optimum = FixedOptimum.of(
                    queries.engine(), new Objective(graph.formula(), VALUE, over, objective.greatest()));
            found.add(optimum);
            if (optimum.attainment() != Attainment.ATTAINED && !box) {
                break;
            }
            if (optimum.attainment() == Attainment.ATTAINED && (!box || found.size() == 1)) {
                Term best = lowering.algebraic(optimum.value().orElseThrow());
                Formula reached =
                        Formula.and(feasible, lowering.finish(lowering.compare(objective.term(), Relation.EQ, best)));
                model = () -> new Model(queries, optimum.point().orElseThrow(), reached, queries::sufficient);
                feasible = box ? feasible : reached;
            }
        }
        return Optional.of(new Optima(found, model));
    }

    /** The reply to {@code get-objectives}, as Z3 writes it. */
    static String describe(
            List<SmtObjective> objectives, List<FixedOptimum> found, Function<RealAlgebraic, String> numbers) {
        StringBuilder out = new StringBuilder("(objectives\n");
        for (int i = 0; i < objectives.size(); i++) {
            SmtObjective objective = objectives.get(i);
            out.append(" (").append(objective.label()).append(' ');
            out.append(
                    i < found.size()
                            ? text(found.get(i), objective.greatest(), numbers)
                            : "(interval (* (- 1) oo) oo)");
            out.append(")\n");
        }
        return out.append(')').toString();
    }

    private static String text(FixedOptimum optimum, boolean greatest, Function<RealAlgebraic, String> numbers) {
        if (optimum.value().isEmpty()) {
            return greatest ? "oo" : "(* (- 1) oo)";
        }
        RealAlgebraic value = optimum.value().get();
        if (optimum.attainment() == Attainment.APPROACHED) {
            String gap = greatest ? "(* (- 1.0) epsilon)" : "epsilon";
            return value.signum() == 0 ? gap : "(+ " + numbers.apply(value) + " " + gap + ")";
        }
        if (!value.isRational() || !value.rational().getDenominator().equals(BigInteger.ONE)) {
            return numbers.apply(value);
        }
        BigInteger whole = value.rational().getNumerator();
        return whole.signum() < 0 ? "(- " + whole.negate() + ")" : whole.toString();
    }
}
