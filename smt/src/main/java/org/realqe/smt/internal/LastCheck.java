package org.realqe.smt.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.smt.AssertionStack;
import org.realqe.formats.internal.smt.AssertionStack.Assertion;
import org.realqe.logic.internal.Formula;
import org.realqe.qe.internal.optimum.FixedOptimum;

/** One {@code check-sat}, and what may be asked about it afterwards. A model or core is made only when it is. */
final class LastCheck {
    private final Queries queries;
    private final List<Assertion> assumptions;
    private @Nullable Optima satisfied;
    private @Nullable Model model;
    private boolean refuted;
    private long steps;

    LastCheck(Queries queries, List<Assertion> assumptions) {
        this.queries = queries;
        this.assumptions = assumptions;
    }

    /** The reply. If the budget ends first, nothing is known. */
    String run(boolean box) {
        AssertionStack script = queries.script();
        Formula formula = Formula.and(script.conjunction(), AssertionStack.conjunction(assumptions));
        Queries.Satisfiability found = queries.check(formula);
        steps = Budget.current().spent();
        Optional<Supplier<Model>> anyModel = found.model();
        if (anyModel.isEmpty()) {
            refuted = found.certain();
        } else if (!script.isIncomplete()) {
            satisfied = Optima.of(queries, formula, anyModel.get(), box).orElse(null);
        }
        return refuted ? "unsat" : hasModel() ? "sat" : "unknown";
    }

    /** The steps that the verdict took. */
    long steps() {
        return steps;
    }

    boolean hasModel() {
        return satisfied != null;
    }

    Optional<Model> builtModel() {
        return Optional.ofNullable(model);
    }

    Model model() {
        Model built = Objects.requireNonNull(satisfied).model().get();
        model = built;
        return built;
    }

    List<FixedOptimum> optima() {
        return satisfied == null ? List.of() : satisfied.found();
    }

    boolean isRefuted() {
        return refuted;
    }

    /** The core of all the assumptions, and if so wished of the named assertions too, yet to be shrunk. */
    UnsatCore core(boolean withNamed) {
        List<Assertion> background = new ArrayList<>();
        List<Assertion> candidates = new ArrayList<>();
        for (Assertion assertion : queries.script().assertions()) {
            (withNamed && assertion.label().isPresent() ? candidates : background).add(assertion);
        }
        candidates.addAll(assumptions);
        return new UnsatCore(AssertionStack.conjunction(background), candidates);
    }
}
