package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.sample.PointFinder;
import org.realqe.qe.internal.solved.CylindricalForm.Branch;
import org.realqe.qe.internal.task.PointFormulas;

/**
 * Values of unknowns that satisfy a formula, by cases on the parameters. Each unknown in turn gets a value at which the
 * later ones still have some. A rational function is substituted; any other value stays known by its name, so a later
 * value may mention it.
 */
public final class Witnesses {
    private static final long POINT_STEPS = 2_000_000;

    private final Engine engine;

    /** The engine's assumption must not speak of the unknowns: see {@link Engine#forgetting}. */
    public Witnesses(Engine engine) {
        this.engine = engine;
    }

    /**
     * What has been chosen so far.
     *
     * @param named the unknowns that have irrational values
     * @param ties that these have their values, which under the condition holds at exactly one point
     * @param matrix with the rational values put in
     */
    private record Choice(Formula condition, List<Bound> values, List<Variable> named, Formula ties, Formula matrix) {}

    /**
     * Disjoint cases, each with a value for every unknown, that cover the parameters with a solution. A value may
     * mention earlier unknowns.
     */
    public List<Piece<List<Bound>>> of(Formula matrix, List<Variable> unknowns) {
        Formula domain = engine.eliminate(Formula.exists(unknowns, matrix));
        List<Variable> parameters = Variables.without(List.copyOf(matrix.freeVariables()), unknowns);
        if (domain == Truth.FALSE || unknowns.isEmpty()) {
            return domain == Truth.FALSE ? List.of() : List.of(new Piece<>(List.of(), domain));
        }
        if (isOnePoint(domain, parameters)) {
            return constant(Formula.and(domain, matrix), unknowns).stream()
                    .map(values -> new Piece<>(values, domain))
                    .toList();
        }
        // A value is put in atom by atom, so no inner quantifier may be left to capture its variables.
        Formula plain = Formula.and(matrix.conjuncts().stream()
                .map(part -> part.isQuantifierFree() ? part : engine.eliminate(part))
                .toList());
        List<Choice> choices = List.of(new Choice(domain, List.of(), List.of(), Truth.TRUE, plain));
        for (int i = 0; i < unknowns.size(); i++) {
            List<Variable> open = unknowns.subList(i, unknowns.size());
            choices = choices.stream()
                    .flatMap(choice -> extend(choice, open).stream())
                    .toList();
        }
        Map<List<Bound>, Formula> merged = new LinkedHashMap<>();
        for (Choice choice : choices) {
            merged.merge(choice.values(), choice.condition(), (a, b) -> engine.eliminate(Formula.or(a, b)));
        }
        return Piecewise.inOrder(merged.entrySet().stream()
                .map(entry -> new Piece<>(entry.getKey(), entry.getValue()))
                .toList());
    }

    /** As {@link #of}, as the set of these points, and with the unknowns in an order that gives short values. */
    public CylindricalForm graph(Formula matrix, List<Variable> stated) {
        List<Variable> unknowns = determinedLast(matrix, stated);
        List<Piece<List<Branch>>> cases = new ArrayList<>();
        for (Piece<List<Bound>> piece : of(matrix, unknowns)) {
            List<Branch> branches = List.of();
            for (int i = unknowns.size() - 1; i >= 0; i--) {
                branches = List.of(new Branch(List.of(Span.only(piece.value().get(i))), branches));
            }
            cases.add(new Piece<>(branches, piece.condition()));
        }
        return new CylindricalForm(unknowns, Piece.readable(engine, cases));
    }

    private boolean isOnePoint(Formula domain, List<Variable> parameters) {
        return parameters.isEmpty()
                || (domain.freeVariables().containsAll(parameters)
                        && parameters.containsAll(domain.freeVariables())
                        && Budget.ifAffordable(
                                        POINT_STEPS,
                                        () -> FinitePoints.of(engine.assuming(Truth.TRUE), domain, parameters))
                                .flatMap(points -> points)
                                .filter(points -> points.size() == 1)
                                .isPresent());
    }

    /** The unknowns, but last those that an equation gives as polynomials in the rest. They then cost no cases. */
    private static List<Variable> determinedLast(Formula matrix, List<Variable> unknowns) {
        List<Variable> open = new ArrayList<>(unknowns);
        List<Variable> last = new ArrayList<>();
        for (int i = unknowns.size() - 1; i >= 0; i--) {
            Variable unknown = unknowns.get(i);
            List<Polynomial> equations = matrix.conjuncts().stream()
                    .filter(part -> part instanceof Atom atom && atom.relation() == Relation.EQ)
                    .map(part -> ((Atom) part).polynomial())
                    .filter(p -> p.contains(unknown) && Collections.disjoint(p.variables(), last))
                    .toList();
            boolean alone = equations.stream()
                    .anyMatch(p ->
                            p.variables().stream().filter(unknowns::contains).count() == 1);
            if (!alone
                    && equations.stream()
                            .anyMatch(p -> p.degree(unknown) == 1
                                    && p.leadingCoefficient(unknown).isConstant())) {
                open.remove(unknown);
                last.add(0, unknown);
            }
        }
        open.addAll(last);
        return open;
    }

    private Optional<List<Bound>> constant(Formula formula, List<Variable> unknowns) {
        return new PointFinder(engine)
                .sample(formula)
                .map(found -> PointFormulas.complete(found, unknowns))
                .map(point -> unknowns.stream()
                        .<Bound>map(unknown -> new Bound.Fixed(point.value(unknown)))
                        .toList());
    }

    /** Chooses the first of the open unknowns. */
    private List<Choice> extend(Choice choice, List<Variable> open) {
        Variable unknown = open.get(0);
        Engine within = engine.assuming(Formula.and(engine.settings().assumption(), choice.condition(), choice.ties()));
        Formula wanted = within.eliminate(Formula.exists(open.subList(1, open.size()), choice.matrix()));
        Set<Variable> parameters = new TreeSet<>(wanted.freeVariables());
        choice.values().forEach(value -> parameters.addAll(value.parameters()));
        parameters.remove(unknown);
        choice.named().forEach(parameters::remove);
        List<Polynomial> walls = SolvedForm.walls(wanted, unknown).stream()
                .filter(wall -> parameters.containsAll(wall.variables()))
                .toList();
        Piecewise piecewise = new Piecewise(engine, parameters, walls);
        List<Piece<Bound>> pieces = piecewise
                .<Bound>cover(
                        choice.condition(),
                        Integer.MAX_VALUE,
                        (point, rest) -> Optional.of(best(choice, wanted, unknown, lifted(choice, point), rest)))
                .orElseThrow();
        return piecewise.disjoint(pieces).stream()
                .map(piece -> chosen(choice, open, piece))
                .toList();
    }

    /** The point with the values of the named unknowns. */
    private static SamplePoint lifted(Choice choice, SamplePoint parameters) {
        SamplePoint point = parameters;
        List<Bound> irrational = choice.values().stream()
                .filter(value -> asFraction(value).isEmpty())
                .toList();
        for (int i = 0; i < irrational.size(); i++) {
            Variable name = choice.named().get(i);
            point = point.with(name, irrational.get(i).at(point, name).orElseThrow());
        }
        return point;
    }

    /** The simplest value that serves on all the rest, or else one that serves widely. */
    private Piece<Bound> best(Choice choice, Formula wanted, Variable unknown, SamplePoint point, Formula rest) {
        PointFinder finder = new PointFinder(engine);
        WitnessCandidates candidates = new WitnessCandidates(wanted, unknown, point);
        List<Bound> general = candidates.general();
        Piece<Bound> best = null;
        for (Bound value : Stream.concat(candidates.constants().stream(), general.stream())
                .distinct()
                .toList()) {
            Formula right = whereRight(choice, wanted, unknown, value);
            if (!finder.isSatisfiable(Formula.and(rest, right.negate()))) {
                return new Piece<>(value, right);
            }
            if (general.contains(value)
                    && (best == null
                            || (!finder.isSatisfiable(Formula.and(rest, best.condition(), right.negate()))
                                    && finder.isSatisfiable(Formula.and(
                                            rest, right, best.condition().negate()))))) {
                best = new Piece<>(value, right);
            }
        }
        return Objects.requireNonNull(best);
    }

    private Formula whereRight(Choice choice, Formula wanted, Variable unknown, Bound value) {
        Formula known = Formula.and(choice.condition(), choice.ties());
        Formula right;
        if (value instanceof Bound.Numbered) {
            right = new Delineation(wanted, unknown, List.of(value))
                    .where(
                            known,
                            point -> value.at(point, unknown)
                                    .filter(root -> wanted.holds(point.with(unknown, root)::sign))
                                    .isPresent(),
                            engine.settings().assumption());
        } else {
            Formula there = asFraction(value)
                    .map(fraction -> substituted(wanted, unknown, fraction))
                    .orElseGet(() -> Formula.exists(
                            List.of(unknown), Formula.and(value.equalTo(Polynomial.of(unknown)), wanted)));
            right = Formula.and(known, value.exists(), there);
        }
        return engine.eliminate(Formula.exists(choice.named(), right));
    }

    private Choice chosen(Choice choice, List<Variable> open, Piece<Bound> piece) {
        Variable unknown = open.get(0);
        Bound value = SolvedForm.specialisation(piece.condition()).apply(piece.value());
        List<Bound> values = new ArrayList<>(choice.values());
        values.add(value);
        Optional<PolynomialFraction> fraction = asFraction(value);
        if (fraction.isPresent() || open.size() == 1) {
            Formula matrix =
                    open.size() == 1 ? Truth.TRUE : substituted(choice.matrix(), unknown, fraction.orElseThrow());
            return new Choice(piece.condition(), values, choice.named(), choice.ties(), matrix);
        }
        List<Variable> named = new ArrayList<>(choice.named());
        named.add(unknown);
        Formula tie = engine.assuming(Formula.and(engine.settings().assumption(), piece.condition(), choice.ties()))
                .eliminate(value.equalTo(Polynomial.of(unknown)));
        return new Choice(piece.condition(), values, named, Formula.and(choice.ties(), tie), choice.matrix());
    }

    private static Optional<PolynomialFraction> asFraction(Bound value) {
        if (value instanceof Bound.Fixed fixed && fixed.value().isRational()) {
            return Optional.of(PolynomialFraction.of(fixed.value().rational()));
        }
        return value instanceof Bound.Quotient quotient ? Optional.of(quotient.value()) : Optional.empty();
    }

    /** Right where the denominator is not zero: an even power of it clears the fraction and keeps the sign. */
    private static Formula substituted(Formula formula, Variable variable, PolynomialFraction value) {
        return formula.mapAtoms(atom -> {
            Polynomial cleared = atom.polynomial().substitute(variable, value.numerator(), value.denominator());
            boolean signed = atom.relation().isOrder();
            boolean odd = atom.polynomial().degree(variable) % 2 == 1;
            return Formula.atom(signed && odd ? cleared.multiply(value.denominator()) : cleared, atom.relation());
        });
    }
}
