package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * A set by cases, solved for some variables with the last innermost. The conditions of the cases speak of the other
 * variables alone, and are disjoint; so are the branches for one variable over any values of those before it.
 */
public record CylindricalForm(List<Variable> variables, List<Piece<List<Branch>>> cases) {
    private static final long MERGING_STEPS = 20_000_000;

    /** Values of one variable, and over them the branches for the next. The last variable has none. */
    public record Branch(List<Span> spans, List<Branch> inner) {
        /** Wherever its bounds exist. */
        Formula contains(Variable variable) {
            return Formula.or(spans.stream()
                    .map(span -> span.contains(Polynomial.of(variable)))
                    .toList());
        }
    }

    /** Solves a formula without quantifiers. The result is right wherever the engine's assumption holds. */
    public static CylindricalForm of(Engine engine, Formula formula, List<Variable> variables) {
        List<Piece<List<Branch>>> cases = List.of(new Piece<>(List.of(), formula));
        Engine outer = engine;
        for (int i = variables.size() - 1; i >= 0; i--) {
            Variable variable = variables.get(i);
            outer = outer.forgetting(List.of(variable));
            cases = solved(outer, cases, variable);
        }
        return new CylindricalForm(variables, Piece.readable(outer, cases));
    }

    /** Each condition is solved by itself. The cases of all are then cut so that any two are equal or disjoint. */
    private static List<Piece<List<Branch>>> solved(Engine engine, List<Piece<List<Branch>>> inner, Variable variable) {
        List<Piece<List<Branch>>> refined = List.of();
        for (Piece<List<Branch>> piece : inner) {
            List<Piece<List<Branch>>> own = new SolvedForm(engine, piece.condition(), variable)
                    .cases().stream()
                            .map(each ->
                                    new Piece<>(List.of(new Branch(each.spans(), piece.value())), each.condition()))
                            .toList();
            refined = refined.isEmpty() ? own : overlay(engine, refined, own);
        }
        List<Piece<List<Branch>>> cut = refined;
        List<Piece<List<Branch>>> merged = inner.size() == 1
                ? cut
                : Budget.ifAffordable(MERGING_STEPS, () -> merged(engine, cut, variable))
                        .orElse(cut);
        return Piecewise.inOrder(merged).stream()
                .map(piece -> ascending(engine, piece, variable))
                .map(piece -> new Piece<>(
                        mapped(piece.value(), SolvedForm.specialisation(piece.condition())), piece.condition()))
                .toList();
    }

    private static List<Branch> mapped(List<Branch> branches, UnaryOperator<Bound> change) {
        return branches.stream()
                .map(branch -> new Branch(
                        branch.spans().stream().map(span -> span.map(change)).toList(), mapped(branch.inner(), change)))
                .toList();
    }

    /** Cutting leaves thin cases, on which a neighbour's branches may be right too, some of them being empty there. */
    private static List<Piece<List<Branch>>> merged(
            Engine engine, List<Piece<List<Branch>>> pieces, Variable variable) {
        List<Piece<List<Branch>>> kept = new ArrayList<>(pieces);
        PointFinder finder = new PointFinder(engine);
        for (Piece<List<Branch>> thin : pieces) {
            Formula interior = Formula.and(thin.condition().atoms().stream()
                    .map(atom -> Formula.atom(atom.polynomial(), Relation.NE))
                    .toList());
            if (!kept.contains(thin) || finder.isSatisfiable(Formula.and(thin.condition(), interior))) {
                continue;
            }
            for (Piece<List<Branch>> wide : kept) {
                if (!wide.equals(thin)
                        && !finder.isSatisfiable(
                                Formula.and(thin.condition(), differ(thin.value(), wide.value(), variable)))) {
                    Formula both = engine.eliminate(Formula.or(wide.condition(), thin.condition()));
                    kept.set(kept.indexOf(wide), new Piece<>(wide.value(), both));
                    kept.remove(thin);
                    break;
                }
            }
        }
        return kept;
    }

    /** Where the first branches exist: that the second do not, or lead to other inner ones. Numbered roots never merge. */
    private static Formula differ(List<Branch> first, List<Branch> second, Variable variable) {
        List<Branch> all = Stream.concat(first.stream(), second.stream()).toList();
        if (ends(all).anyMatch(Bound.Numbered.class::isInstance)) {
            return Truth.TRUE;
        }
        List<Formula> faults = new ArrayList<>();
        ends(second).forEach(bound -> faults.add(bound.exists().negate()));
        for (Branch branch : all) {
            Function<List<Branch>, Formula> leadsThere = branches -> Formula.or(branches.stream()
                    .filter(each -> each.inner().equals(branch.inner()))
                    .map(each -> each.contains(variable))
                    .toList());
            faults.add(Formula.iff(leadsThere.apply(first), leadsThere.apply(second))
                    .negate());
        }
        return Formula.or(faults);
    }

    private static Stream<Bound> ends(List<Branch> branches) {
        return branches.stream().flatMap(branch -> branch.spans().stream()).flatMap(span -> span.bounds().stream());
    }

    private static List<Piece<List<Branch>>> overlay(
            Engine engine, List<Piece<List<Branch>>> first, List<Piece<List<Branch>>> second) {
        List<Piece<List<Branch>>> pieces = new ArrayList<>();
        for (Piece<List<Branch>> a : withRest(first)) {
            for (Piece<List<Branch>> b : withRest(second)) {
                List<Branch> branches =
                        Stream.concat(a.value().stream(), b.value().stream()).toList();
                Formula both = Formula.and(a.condition(), b.condition());
                if (!branches.isEmpty() && new PointFinder(engine).isSatisfiable(both)) {
                    pieces.add(new Piece<>(branches, engine.eliminate(both)));
                }
            }
        }
        return pieces;
    }

    private static List<Piece<List<Branch>>> withRest(List<Piece<List<Branch>>> pieces) {
        List<Piece<List<Branch>>> all = new ArrayList<>(pieces);
        all.add(new Piece<>(List.of(), Piecewise.union(pieces).negate()));
        return all;
    }

    /** For the order of reading only. */
    private static Piece<List<Branch>> ascending(Engine engine, Piece<List<Branch>> piece, Variable variable) {
        Optional<SamplePoint> found =
                piece.value().size() == 1 ? Optional.empty() : new PointFinder(engine).sample(piece.condition());
        if (found.isEmpty()) {
            return piece;
        }
        Set<Variable> parameters = new TreeSet<>();
        ends(piece.value()).forEach(bound -> parameters.addAll(bound.parameters()));
        SamplePoint point = PointFormulas.complete(found.get(), parameters);
        UnaryOperator<Bound> value =
                bound -> new Bound.Fixed(bound.at(point, variable).orElse(RealAlgebraic.of(BigFraction.ZERO)));
        List<Branch> branches = new ArrayList<>(piece.value());
        branches.sort(Ordering.comparingDouble(
                branch -> Piecewise.start(List.of(branch.spans().get(0).map(value)))));
        return new Piece<>(branches, piece.condition());
    }

    public List<Bound> bounds() {
        return cases.stream().flatMap(piece -> bounds(piece.value())).toList();
    }

    private static Stream<Bound> bounds(List<Branch> branches) {
        return branches.stream()
                .flatMap(branch -> Stream.concat(
                        branch.spans().stream().flatMap(span -> span.bounds().stream()), bounds(branch.inner())));
    }

    /** The solved variables and all others that occur. */
    public Set<Variable> allVariables() {
        Set<Variable> all = new TreeSet<>(variables);
        cases.forEach(piece -> all.addAll(piece.condition().freeVariables()));
        bounds().forEach(bound -> all.addAll(bound.parameters()));
        return all;
    }

    /** The same cases with polynomials in place of the bounds. A numbered root of high degree brings quantifiers. */
    public Formula formula() {
        return Formula.or(cases.stream()
                .map(piece -> Simplifier.simplify(Formula.and(piece.condition(), formula(piece.value(), 0))))
                .toList());
    }

    private Formula formula(List<Branch> branches, int level) {
        if (level == variables.size()) {
            return Truth.TRUE;
        }
        return Formula.or(branches.stream()
                .map(branch -> Formula.and(branch.contains(variables.get(level)), formula(branch.inner(), level + 1)))
                .toList());
    }
}
