package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.smt.OpenFunctions.Application;
import org.realqe.formats.internal.smt.OpenFunctions.FirstOrder;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/**
 * Removes open functions from under quantifiers; an instance serves one formula. An existential variable with no universal
 * one above it becomes a constant (Skolem), which makes its applications ground. For the rest, "some f has
 * {@code forall u: B(u, f(t))}" implies {@code forall v: exists w: forall u: t = v -> B(u, w)}, and by choice it follows
 * from that as well, if each conjunct applies f just once and only to universal variables.
 */
final class Ackermann {
    private final OpenFunctions functions;
    private final Lowering lowering;
    private final Set<Variable> live;
    private final List<Application> fixed;
    private final List<Pair> ground = new ArrayList<>();
    private final List<Universal> universals = new ArrayList<>();
    private int count;

    /** A point of a function's graph. */
    private record Pair(String function, Variable argument, Variable value) {}

    /** A part that must hold where its switch is on, and the names that the variables above it have been given. */
    private record Universal(Formula on, Formula part, Map<Variable, Variable> names) {}

    /** A quantifier's body without its marks, and the applications that they stood for. */
    private record Body(Formula formula, List<Application> applications) {}

    /** Applications that are not live have no bearing on the formula. They are left as free variables. */
    Ackermann(OpenFunctions functions, Lowering lowering, Set<Variable> live, List<Application> fixed) {
        this.functions = functions;
        this.lowering = lowering;
        this.live = live;
        this.fixed = fixed;
    }

    FirstOrder relax(Formula formula) {
        Formula top = top(formula);
        Map<String, Pair> generic = new LinkedHashMap<>();
        Formula whole = universals((pair, above) -> {
            Pair any = generic.computeIfAbsent(pair.function, this::pair);
            return Formula.and(List.of(agrees(pair, List.of(any)), agrees(pair, above), agrees(pair, ground)));
        });
        for (Pair any : generic.values()) {
            whole = Formula.forall(List.of(any.argument), Formula.exists(List.of(any.value), whole));
        }
        boolean exact = universals.stream().allMatch(universal -> calls(universal.part) <= 1);
        return new FirstOrder(Formula.and(top, whole), exact, !generic.isEmpty());
    }

    /** Each function is {@code a*t + b}, except at its ground arguments. */
    Formula affine(Formula formula) {
        Formula top = top(formula);
        Map<String, List<Variable>> lines = new HashMap<>();
        return Formula.and(top, universals((pair, above) -> {
            List<Variable> line = lines.computeIfAbsent(pair.function, _ -> List.of(fresh(), fresh()));
            Polynomial height = Polynomial.of(line.get(0))
                    .multiply(Polynomial.of(pair.argument))
                    .add(Polynomial.of(line.get(1)));
            List<Formula> cases = new ArrayList<>();
            cases.add(Formula.atom(height.subtract(Polynomial.of(pair.value)), Relation.EQ));
            ground.stream()
                    .filter(other -> other.function.equals(pair.function))
                    .forEach(other -> cases.add(equal(pair.argument, other.argument)));
            return Formula.and(agrees(pair, ground), Formula.or(cases));
        }));
    }

    /** The formula with a switch for each universal part, and the congruence of its ground applications. */
    private Formula top(Formula formula) {
        Map<Variable, Variable> names = new HashMap<>();
        List<Formula> parts = new ArrayList<>();
        parts.add(outside(define(new Body(formula, fixed), names, ground), names, true));
        for (int i = 0; i < ground.size(); i++) {
            parts.add(agrees(ground.get(i), ground.subList(0, i)));
        }
        return Formula.and(parts);
    }

    private Formula outside(Formula formula, Map<Variable, Variable> names, boolean asserted) {
        Budget.spend(20);
        if (!functions.hasMarks(formula)) {
            return renamed(formula, names);
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> outside(part, names, asserted && junction instanceof And));
        }
        Quantified quantified = (Quantified) formula;
        if (quantified.quantifier() == Quantifier.FORALL) {
            Formula on = asserted ? Truth.TRUE : Formula.atom(Polynomial.of(fresh()), Relation.GT);
            universals.add(new Universal(on, formula, names));
            return on;
        }
        Map<Variable, Variable> inner = new HashMap<>(names);
        quantified.variables().forEach(variable -> inner.put(variable, fresh()));
        return outside(define(body(quantified), inner, ground), inner, asserted);
    }

    /** The law says what is known of a pair, given the pairs of the quantifiers around it. */
    private Formula universals(BiFunction<Pair, List<Pair>, Formula> law) {
        List<Formula> parts = new ArrayList<>();
        for (Universal universal : universals) {
            parts.add(Formula.implies(universal.on, inside(universal.part, universal.names, List.of(), law)));
        }
        return Formula.and(parts);
    }

    private Formula inside(
            Formula formula,
            Map<Variable, Variable> names,
            List<Pair> above,
            BiFunction<Pair, List<Pair>, Formula> law) {
        Budget.spend(20);
        if (!functions.hasMarks(formula)) {
            return renamed(formula, names);
        }
        if (formula instanceof Junction junction) {
            return junction.map(part -> inside(part, names, above, law));
        }
        Quantified quantified = (Quantified) formula;
        Map<Variable, Variable> inner = new HashMap<>(names);
        quantified.variables().forEach(inner::remove);
        List<Pair> pairs = new ArrayList<>(above);
        Formula body = define(body(quantified), inner, pairs);
        List<Formula> parts = new ArrayList<>(List.of(inside(body, inner, pairs, law)));
        List<Variable> own = new ArrayList<>();
        for (int i = above.size(); i < pairs.size(); i++) {
            parts.add(law.apply(pairs.get(i), pairs.subList(0, i)));
            own.addAll(List.of(pairs.get(i).argument, pairs.get(i).value));
        }
        return quantified.with(Formula.exists(own, Formula.and(parts)));
    }

    /** The body with an equation for the argument of each application, which gets a new pair and its value a new name. */
    private Formula define(Body body, Map<Variable, Variable> names, List<Pair> pairs) {
        List<Formula> parts = new ArrayList<>(List.of(body.formula));
        for (Application application : body.applications) {
            Pair pair = pair(application.function());
            pairs.add(pair);
            names.put(application.value(), pair.value);
            parts.add(lowering.finish(lowering.compare(Term.of(pair.argument), Relation.EQ, application.argument())));
        }
        return Formula.and(parts);
    }

    /** A mark is a conjunct of the body, or a disjunct once that has been negated. */
    private Body body(Quantified quantified) {
        Formula body = quantified.body();
        if (!(body instanceof Junction junction)) {
            return new Body(functions.marked(body).isPresent() ? functions.bare(body) : body, List.of());
        }
        List<Application> applications = new ArrayList<>();
        Formula rest = junction.map(part -> {
            Optional<Application> marked = functions.marked(part);
            marked.filter(application -> live.contains(application.value())).ifPresent(applications::add);
            return marked.isPresent() ? functions.bare(part) : part;
        });
        return new Body(rest, applications);
    }

    /** How many values of the functions one instance of a conjunct needs; at least two if an existential one chooses. */
    private int calls(Formula formula) {
        Budget.spend(20);
        if (!functions.hasMarks(formula)) {
            return 0;
        }
        int calls = 0;
        if (formula instanceof Junction junction) {
            for (Formula part : junction.parts()) {
                calls = junction instanceof And ? Math.max(calls, calls(part)) : calls + calls(part);
            }
            return Math.min(2, calls);
        }
        Quantified quantified = (Quantified) formula;
        Body body = body(quantified);
        calls = calls(body.formula);
        for (Application application : body.applications) {
            calls +=
                    1 + calls(lowering.finish(lowering.compare(Term.of(fresh()), Relation.EQ, application.argument())));
        }
        return calls > 0 && quantified.quantifier() == Quantifier.EXISTS ? 2 : calls;
    }

    private static Formula renamed(Formula formula, Map<Variable, Variable> names) {
        return names.isEmpty() ? formula : formula.rename(names);
    }

    private static Formula agrees(Pair pair, List<Pair> others) {
        List<Formula> laws = new ArrayList<>();
        for (Pair other : others) {
            if (other.function.equals(pair.function)) {
                laws.add(Formula.implies(equal(pair.argument, other.argument), equal(pair.value, other.value)));
            }
        }
        return Formula.and(laws);
    }

    private static Formula equal(Variable a, Variable b) {
        return Formula.atom(Polynomial.of(a).subtract(Polynomial.of(b)), Relation.EQ);
    }

    private Pair pair(String function) {
        return new Pair(function, fresh(), fresh());
    }

    private Variable fresh() {
        return Variable.of("k%%" + ++count);
    }
}
