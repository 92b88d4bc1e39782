package org.realqe.smt.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.Declarations;
import org.realqe.formats.internal.smt.OpenFunctions;
import org.realqe.formats.internal.smt.OpenFunctions.FirstOrder;
import org.realqe.formats.internal.write.SmtWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;

/** Puts the formulas of a script to the engine, seeing to Boolean constants and division by zero. */
record Queries(AssertionStack script, Engine engine) {
    /** Satisfiable if there is a model; otherwise unsatisfiable if that is certain, and else unknown. */
    record Satisfiability(Optional<Supplier<Model>> model, boolean certain) {
        static final Satisfiability UNSAT = new Satisfiability(Optional.empty(), true);
        static final Satisfiability UNKNOWN = new Satisfiability(Optional.empty(), false);
    }

    /** Under a universal quantifier, the cheap bounds from both sides come before the close ones. */
    Satisfiability check(Formula assertions) {
        OpenFunctions functions = script.functions();
        FirstOrder reduced = functions.firstOrder(assertions);
        if (reduced.universal()) {
            Formula zero = functions.atZero(assertions);
            if (isSatisfiable(zero)) {
                return satisfied(assertions, zero, functions::atZero);
            }
            if (!isSatisfiable(functions.weakened(assertions))) {
                return Satisfiability.UNSAT;
            }
        }
        if (!isSatisfiable(reduced.formula())) {
            return Satisfiability.UNSAT;
        }
        if (reduced.exact()) {
            return satisfied(assertions, reduced.formula(), this::sufficient);
        }
        Formula affine = functions.affine(assertions);
        return isSatisfiable(affine) ? satisfied(assertions, affine, functions::affine) : Satisfiability.UNKNOWN;
    }

    boolean refutes(Formula assertions) {
        return !isSatisfiable(script.functions().firstOrder(assertions).formula());
    }

    /** The indices of the parts that one refutation by clause learning uses, if there is such a refutation. */
    Optional<List<Integer>> used(List<Formula> parts, Formula background) {
        OpenFunctions functions = script.functions();
        if (!functions.among(Formula.and(background, Formula.and(parts))).isEmpty()) {
            return Optional.empty();
        }
        return new PointFinder(engine).core(parts.stream().map(functions::bare).toList(), functions.bare(background));
    }

    /** A formula whose models are models of this one, and all of them if that can be said. */
    Formula sufficient(Formula formula) {
        FirstOrder reduced = script.functions().firstOrder(formula);
        return reduced.exact() ? reduced.formula() : script.functions().affine(formula);
    }

    private boolean isSatisfiable(Formula formula) {
        return new PointFinder(engine).isSatisfiable(formula);
    }

    private Satisfiability satisfied(Formula assertions, Formula reduced, UnaryOperator<Formula> reduction) {
        Supplier<Model> model =
                () -> new Model(this, new PointFinder(engine).sample(reduced).orElseThrow(), assertions, reduction);
        return new Satisfiability(Optional.of(model), true);
    }

    /** An equivalent without quantifiers; nothing if the meaning may depend on the value of a division by zero. */
    Optional<Formula> eliminate(Formula input) {
        OpenFunctions functions = script.functions();
        Formula formula = functions.simplified(input);
        List<Variable> applications = functions.among(formula);
        if (!functions.areGround(applications)) {
            return Optional.empty();
        }
        Set<Variable> shorthands = new TreeSet<>(Declarations.own(formula));
        applications.forEach(shorthands::remove);
        Formula answer = engine.answer(Formula.exists(shorthands, formula));
        return functions.among(answer).isEmpty() ? Optional.of(answer) : Optional.empty();
    }

    String write(Formula answer) {
        Set<Variable> booleans = new TreeSet<>();
        for (Declarations.Constant constant : script.declarations().constants()) {
            if (constant.isBoolean()) {
                booleans.add(constant.variable());
            }
        }
        return new SmtWriter(booleans, true).write(answer).text();
    }
}
