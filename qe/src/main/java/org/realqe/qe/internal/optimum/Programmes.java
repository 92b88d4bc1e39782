package org.realqe.qe.internal.optimum;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.engine.Engine;

/** Takes the graph of an objective apart into conjunctions, each in as few unknowns as its affine equations leave. */
final class Programmes {
    private static final int MOST = 64;
    private static final long STEPS_FOR_IMPLICATION = 500_000;

    private final Engine engine;
    private final Objective objective;
    private final Variable value;
    private final List<Variable> unknowns;
    private final Set<Variable> taken;
    private final Formula matrix;

    Programmes(Engine engine, Objective objective) {
        this.engine = engine.assuming(engine.settings().assumption());
        this.objective = objective;
        this.value = objective.value();
        this.unknowns = new ArrayList<>(objective.over());
        unknowns.add(value);
        this.taken = new HashSet<>(unknowns);
        taken.addAll(objective.graph().freeVariables());
        taken.addAll(engine.settings().assumption().freeVariables());
        this.matrix = matrix(objective.graph());
    }

    /**
     * The whole graph as one programme. Its disjunctions are only checked, but each weak comparison of a polynomial in
     * them that holds throughout is a constraint. So a convex set or term written with abs or max shows its convexity.
     */
    Optional<Programme> whole() {
        List<Formula> parts = new ArrayList<>(List.of(matrix));
        Set<Polynomial> walls = new LinkedHashSet<>();
        matrix.conjuncts().stream()
                .filter(part -> !(part instanceof Atom) && !isOpen(part))
                .flatMap(part -> part.atoms().stream())
                .filter(atom -> !Collections.disjoint(atom.freeVariables(), unknowns))
                .forEach(atom -> walls.add(atom.polynomial()));
        for (Polynomial wall : walls) {
            int signs = Signs.ZERO;
            for (Relation side : List.of(Relation.LT, Relation.GT)) {
                signs |= isImpossible(Formula.and(matrix, Formula.atom(wall, side))) ? Signs.NONE : side.signs();
            }
            parts.add(Formula.sign(wall, signs));
        }
        return programme(Formula.and(parts));
    }

    /** Conjunctions whose union is the graph; nothing if they would be too many. */
    Optional<List<Programme>> pieces() {
        return conjunctions(matrix)
                .map(all -> all.stream()
                        .filter(each -> Simplifier.simplify(each) != Truth.FALSE)
                        .flatMap(each -> programme(closedIfPossible(each)).stream())
                        .toList());
    }

    /** A piece with the borders that it shares with other pieces. */
    private Formula closedIfPossible(Formula piece) {
        Formula closed = Formula.and(piece.conjuncts().stream()
                .map(part -> part instanceof Atom atom && !matrix.conjuncts().contains(atom)
                        ? Formula.sign(atom.polynomial(), atom.relation().signs() | Signs.ZERO)
                        : part)
                .toList());
        return closed.equals(piece) || isImpossible(Formula.and(closed, matrix.negate())) ? closed : piece;
    }

    private boolean isImpossible(Formula formula) {
        Formula wanted = Formula.and(formula, engine.settings().assumption());
        return Budget.attempt(
                        STEPS_FOR_IMPLICATION, () -> !engine.decide(Formula.exists(wanted.freeVariables(), wanted)))
                .orElse(false);
    }

    /** Existential variables become unknowns. */
    private Formula matrix(Formula formula) {
        if (formula instanceof Quantified quantified) {
            if (quantified.quantifier() == Quantifier.FORALL) {
                return engine.eliminate(formula);
            }
            Quantified apart = quantified.avoiding(taken);
            unknowns.addAll(apart.variables());
            taken.addAll(apart.variables());
            return matrix(apart.body());
        }
        return formula instanceof Junction junction && !formula.isQuantifierFree()
                ? junction.map(this::matrix)
                : formula;
    }

    private boolean isOpen(Formula formula) {
        return formula.atoms().stream()
                .allMatch(atom -> atom.relation().isStrict() || Collections.disjoint(atom.freeVariables(), unknowns));
    }

    private Optional<List<Formula>> conjunctions(Formula formula) {
        Budget.spend(10);
        if (!(formula instanceof Junction junction) || isOpen(formula)) {
            return Optional.of(List.of(formula));
        }
        List<Formula> all = junction instanceof And ? List.of(Truth.TRUE) : List.of();
        for (Formula part : junction.parts()) {
            Optional<List<Formula>> own = conjunctions(part);
            if (own.isEmpty()) {
                return own;
            }
            all = junction instanceof And
                    ? all.stream()
                            .flatMap(left -> own.get().stream().map(right -> Formula.and(left, right)))
                            .toList()
                    : Stream.concat(all.stream(), own.get().stream()).toList();
            if (all.size() > MOST) {
                return Optional.empty();
            }
        }
        return Optional.of(all);
    }

    private Optional<Programme> programme(Formula conjunction) {
        Map<Variable, PolynomialFraction> coordinates = new LinkedHashMap<>();
        objective.over().forEach(v -> coordinates.put(v, PolynomialFraction.of(Polynomial.of(v))));
        Formula rest = conjunction;
        for (Optional<Formula> next = Optional.of(rest); next.isPresent(); next = substituted(rest, coordinates)) {
            rest = next.get();
        }
        if (rest == Truth.FALSE) {
            return Optional.empty();
        }
        Optional<Formula> inSquare = inSquare(rest);
        List<Polynomial> equations = new ArrayList<>();
        List<Programme.Inequality> inequalities = new ArrayList<>();
        List<Formula> open = new ArrayList<>();
        for (Formula part : inSquare.orElse(rest).conjuncts()) {
            if (!(part instanceof Atom atom)
                    || atom.relation() == Relation.NE
                    || Collections.disjoint(atom.freeVariables(), unknowns)) {
                open.add(part);
            } else if (atom.relation() == Relation.EQ) {
                equations.add(atom.polynomial());
            } else {
                inequalities.add(new Programme.Inequality(
                        atom.polynomial().multiply(atom.relation().holds(1) ? 1 : -1),
                        atom.relation().isStrict()));
            }
        }
        List<Variable> others = new ArrayList<>(unknowns);
        others.remove(value);
        others.retainAll(rest.freeVariables());
        // A coordinate on which nothing depends may as well be zero.
        for (Variable free : Variables.without(unknowns, others)) {
            if (!free.equals(value)) {
                coordinates.replaceAll((name, old) ->
                        PolynomialFraction.of(old.numerator().substitute(free, Polynomial.ZERO), old.denominator()));
            }
        }
        return Optional.of(new Programme(
                value, others, inSquare.isPresent(), equations, inequalities, Formula.and(open), coordinates));
    }

    /** The conjunction without one unknown that an affine equation gives. The coordinates change with it. */
    private Optional<Formula> substituted(Formula conjunction, Map<Variable, PolynomialFraction> coordinates) {
        for (Formula part : conjunction.conjuncts()) {
            if (part instanceof Atom atom
                    && atom.relation() == Relation.EQ
                    && Programme.isAffine(atom.polynomial(), unknowns)) {
                for (Variable unknown : unknowns) {
                    Polynomial slope = atom.polynomial().coefficient(unknown, 1);
                    if (!unknown.equals(value) && slope.isConstant() && !slope.isZero()) {
                        Polynomial above =
                                atom.polynomial().coefficient(unknown, 0).multiply(-slope.leadingSign());
                        Polynomial below = slope.multiply(slope.leadingSign());
                        coordinates.replaceAll((name, old) -> PolynomialFraction.of(
                                old.numerator().substitute(unknown, above, below),
                                old.denominator()
                                        .multiply(old.numerator().contains(unknown) ? below : Polynomial.ONE)));
                        return Optional.of(conjunction.mapAtoms(each ->
                                Formula.atom(each.polynomial().substitute(unknown, above, below), each.relation())));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** The conjunction in the square of the value, if it has only even powers of it and says that it is not negative. */
    private Optional<Formula> inSquare(Formula conjunction) {
        Polynomial itself = Polynomial.of(value);
        List<Formula> parts = new ArrayList<>(conjunction.conjuncts());
        List<Formula> signs = new ArrayList<>(parts);
        signs.retainAll(List.of(Formula.atom(itself, Relation.GE), Formula.atom(itself, Relation.GT)));
        parts.removeAll(signs);
        Formula rest = Formula.and(parts);
        boolean even = rest.atoms().stream()
                .map(Atom::polynomial)
                .allMatch(p -> p.substitute(value, itself.negate()).equals(p));
        if (signs.isEmpty() || !even) {
            return Optional.empty();
        }
        Formula inSquare = rest.mapAtoms(atom -> {
            List<Polynomial> all = atom.polynomial().coefficients(value);
            List<Polynomial> halved = IntStream.range(0, (all.size() + 1) / 2)
                    .mapToObj(power -> all.get(2 * power))
                    .toList();
            return Formula.atom(Polynomial.fromCoefficients(value, halved), atom.relation());
        });
        Formula sign = Formula.and(signs);
        return Optional.of(isImpossible(Formula.and(inSquare, sign.negate())) ? inSquare : Formula.and(sign, inSquare));
    }
}
