package org.realqe.geometry.internal.figure;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * A figure while it is being built. Every formula that it hands out is right only where the conditions and givens
 * collected so far hold; as these all stay in the figure, their conjunction means what the text says.
 */
public final class Construction {
    private final Set<String> taken;
    private final ConstructionScope root = new ConstructionScope(null, false);
    private final List<Formula> normalisations = new ArrayList<>();
    private final List<Formula> givens = new ArrayList<>();
    private final List<Value> mentioned = new ArrayList<>();
    /** The square of each auxiliary square root, in order of definition. */
    private final Map<Variable, Polynomial> squares = new LinkedHashMap<>();

    private final List<Point> radii = new ArrayList<>();
    private final Turns turns = new Turns();

    /** Whether what constructions need is taken for known in what follows. */
    private final boolean presumes;

    private boolean avoidsRoots;
    private ConstructionScope scope = root;
    private Figure.Symmetry symmetry = Figure.Symmetry.ISOMETRIES;

    /**
     * @param reserved names that no invented variable may take
     * @param presumes whether formulas are simplified under the conditions so far. If not, each condition says just what
     *     its words do, wherever the objects that they name exist
     */
    public Construction(Collection<String> reserved, boolean presumes) {
        this.taken = new HashSet<>(reserved);
        this.presumes = presumes;
    }

    /** From now on, points of circles and bisectors get further unknowns in place of square roots. */
    public void avoidRoots() {
        avoidsRoots = true;
    }

    /** Only in the outermost scope: under a quantifier every further unknown would have to be eliminated. */
    public boolean avoidsRoots() {
        return avoidsRoots && scope == root;
    }

    /** Notes an arrow whose length may be the radius of a circle. */
    public void noteRadius(Point arrow) {
        if (avoidsRoots()) {
            radii.add(arrow);
        }
    }

    /** The latest noted arrow that has this squared length. */
    public Optional<Point> arrowOfSquare(Ratio square) {
        return radii.reversed().stream()
                .filter(arrow -> reduce(arrow.squaredLength()).equals(reduce(square)))
                .findFirst();
    }

    /** The real unknown of the whole figure that has this name. */
    public Ratio unknown(String name) {
        taken.add(name);
        Variable variable = Variable.of(name);
        if (!root.unknowns.contains(variable)) {
            root.unknowns.add(variable);
        }
        return Ratio.of(variable);
    }

    /** A variable with a new name, the stem itself if that is free. */
    public Variable fresh(String stem) {
        String name = stem;
        for (int i = 2; !taken.add(name); i++) {
            name = stem + i;
        }
        return Variable.of(name);
    }

    /** A new real unknown of the current scope. */
    public Ratio choose(String stem) {
        Variable variable = fresh(stem);
        scope.unknowns.add(variable);
        return Ratio.of(variable);
    }

    /** A new integer unknown of the current scope, for the full turns of an angle. */
    Variable chooseTurns(String stem) {
        Variable variable = fresh(stem);
        scope.turns.add(variable);
        turns.add(variable);
        return variable;
    }

    /** Whether the formula tells an unknown angle from the same plus a full turn. */
    public boolean dependsOnTurns(Formula formula) {
        return turns.areFreeIn(formula);
    }

    /** Makes the existence of what is being built depend on a formula. */
    public void require(Formula holds, String words) {
        if (holds != Truth.TRUE
                && scope.conditions.stream().noneMatch(c -> c.holds().equals(holds))) {
            scope.conditions.add(new Condition(holds, words));
            if (presumes || scope != root) {
                learn(holds);
            }
        }
    }

    /** Adds an assumption of the author's. */
    public void give(Formula formula) {
        givens.addAll(formula.conjuncts());
        learn(formula);
    }

    /** Adds an assumption that loses no generality, such as the range of a parameter. */
    public void normalise(Formula formula) {
        if (scope != root) {
            require(formula, "the parameters are in range");
            return;
        }
        normalisations.addAll(formula.conjuncts());
        learn(formula);
    }

    /** Adds what fixes new unknowns wherever the conditions so far hold. It may imply those, so nothing is learnt from it. */
    public void determine(Formula formula) {
        normalisations.addAll(formula.conjuncts());
    }

    private void learn(Formula formula) {
        for (Formula part : formula.conjuncts()) {
            if (part instanceof Atom atom) {
                SignRules.learn(scope, atom.polynomial(), atom.relation().signs());
            }
        }
    }

    /** Notes a sign that follows from the conditions so far, and returns the value with it. */
    public Ratio known(Ratio value, int signs) {
        Ratio reduced = reduce(value);
        int below = SignRules.of(scope, reduced.denominator()) & Signs.NONZERO;
        if (presumes || scope.home() != root) {
            SignRules.learn(scope.home(), reduced.numerator(), Signs.times(signs, below));
        }
        return reduced.within(signs);
    }

    /** The {@link Signs} that the value may have, as far as is plain to see. */
    public int signs(Ratio value) {
        return SignRules.of(scope, reduce(value));
    }

    /** What is assumed so far, in this scope and the outer ones. */
    public List<Formula> assumptions() {
        List<Formula> all = new ArrayList<>(normalisations);
        all.addAll(givens);
        for (ConstructionScope open = scope; open != null; open = open.outer) {
            if (presumes || open != root) {
                open.conditions.forEach(
                        condition -> all.addAll(condition.holds().conjuncts()));
            }
            open.definitions.forEach(
                    definition -> all.addAll(definition.formula().conjuncts()));
        }
        return all;
    }

    /** {@code value relation 0}. */
    public Formula compare(Ratio value, Relation relation) {
        return SignRules.compare(scope, reduce(value), relation.signs());
    }

    /** {@code left relation right}; two numbers that are not negative compare as their squares do. */
    public Formula compare(Ratio left, Relation relation, Ratio right) {
        Ratio difference = reduce(left.minus(right));
        if (roots(difference) > 0 && Signs.within(signs(left) | signs(right), Signs.NONNEGATIVE)) {
            Ratio ofSquares = reduce(reduce(left.squared()).minus(reduce(right.squared())));
            if (roots(ofSquares) == 0) {
                return compare(ofSquares, relation);
            }
        }
        return compare(difference, relation);
    }

    public Formula isZero(Ratio value) {
        return compare(value, Relation.EQ);
    }

    public Formula coincide(Point first, Point second) {
        Point arrow = first.minus(second);
        Formula apart = Formula.or(compare(arrow.x(), Relation.NE), compare(arrow.y(), Relation.NE));
        return apart.negate();
    }

    /** The quotient, which exists where the divisor is not zero. */
    public Ratio divide(Ratio dividend, Ratio divisor, String words) {
        Ratio reduced = reduce(divisor);
        require(compare(reduced, Relation.NE), words);
        return reduce(dividend.over(reduced));
    }

    /** How many square roots the value mentions. */
    public int roots(Ratio value) {
        int count = 0;
        for (Variable variable : value.variables()) {
            count += squares.containsKey(variable) ? 1 : 0;
        }
        return count;
    }

    /** The same number with no square of a square root in it. */
    public Ratio reduce(Ratio value) {
        if (squares.isEmpty()) {
            return value;
        }
        Polynomial top = reduce(value.numerator());
        Polynomial bottom = reduce(value.denominator());
        Ratio result = top.equals(value.numerator()) && bottom.equals(value.denominator())
                ? value
                : Ratio.of(top, bottom).within(value.signs());
        for (Variable variable : result.variables()) {
            Polynomial square = squares.get(variable);
            if (square != null && !square.isConstant()) {
                result = cancel(result, Polynomial.of(variable), square);
            }
        }
        return result;
    }

    /** With r^2 = p: r/p is 1/r, and p/r is r. */
    private static Ratio cancel(Ratio value, Polynomial root, Polynomial square) {
        Polynomial top = value.numerator();
        Polynomial bottom = value.denominator();
        Ratio one = Ratio.of(square, root.pow(2));
        if (top.tryDivide(root).isPresent()
                && bottom.tryDivide(square.primitive()).isPresent()) {
            return value.times(one).within(value.signs());
        }
        if (bottom.tryDivide(root).isPresent()
                && top.tryDivide(square.primitive()).isPresent()) {
            return value.over(one).within(value.signs());
        }
        return value;
    }

    public Point reduce(Point point) {
        return new Point(reduce(point.x()), reduce(point.y()));
    }

    public Polynomial reduce(Polynomial polynomial) {
        Polynomial result = polynomial;
        List<Variable> roots = new ArrayList<>(squares.keySet());
        for (int i = roots.size() - 1; i >= 0; i--) {
            Variable variable = roots.get(i);
            if (result.degree(variable) >= 2) {
                Polynomial square = Objects.requireNonNull(squares.get(variable));
                result = result.pseudoRemainder(Polynomial.of(variable).pow(2).subtract(square), variable);
            }
        }
        return result;
    }

    /** The number made before from the same key, or else a new one. It must have just one value in each figure. */
    public Ratio shared(List<Object> key, Supplier<Ratio> maker) {
        Ratio known = scope.find(key);
        if (known != null) {
            return known;
        }
        ConstructionScope current = scope;
        scope = scope.home();
        try {
            Ratio made = maker.get();
            scope.made.put(key, made);
            return made;
        } finally {
            scope = current;
        }
    }

    /** Adds an auxiliary unknown to the current scope. The caller has required what makes it exist. */
    public Ratio define(Variable variable, Polynomial equation, Formula selection) {
        scope.definitions.add(new Definition(variable, equation, selection));
        learn(selection);
        return Ratio.of(variable);
    }

    /** Adds a variable whose square is a polynomial that the caller knows not to be negative. */
    public Ratio defineRoot(Variable variable, Polynomial square, Formula selection) {
        squares.put(variable, square);
        Ratio value = define(variable, Polynomial.of(variable).pow(2).subtract(square), selection);
        if ((SignRules.of(scope, square) & Signs.ZERO) == 0) {
            SignRules.learn(scope, value.numerator(), Signs.NONZERO);
        }
        return value;
    }

    /** That what the body constructs exists, and the formula that it returns holds. */
    public Formula exists(Supplier<Formula> body) {
        return within(false, body);
    }

    /** As {@link #exists}, for a body with variables that the caller will bind: nothing in it is shared outside. */
    public Formula underBinding(Supplier<Formula> body) {
        return within(true, body);
    }

    private Formula within(boolean binds, Supplier<Formula> body) {
        ConstructionScope outer = scope;
        ConstructionScope inner = new ConstructionScope(outer, binds);
        scope = inner;
        try {
            Formula closed = inner.close(body.get());
            return turns.areFreeIn(closed) ? closed : turns.expand(closed);
        } finally {
            scope = outer;
        }
    }

    /** Notes that the text tells some motions from the identity, by naming coordinates or a sense of rotation. */
    public void restrict(Figure.Symmetry left) {
        if (left.compareTo(symmetry) > 0) {
            symmetry = left;
        }
    }

    /** Notes a theorem that gives the lengths of some arrows, wherever all that is known in this scope holds. */
    public void noteLengths(Function<Point, Optional<Ratio>> theorem) {
        scope.lengths.add(theorem);
    }

    /** Notes an object that belongs in a picture of the figure. */
    public void mention(Value object) {
        if (scope.home() == root) {
            mentioned.add(object);
        }
    }

    ConstructionScope scope() {
        return scope;
    }

    /** The finished figure, in which the turns of its unknown angles take finitely many values that stand for all. */
    public Figure figure(Map<String, Value> objects, Formula claim) {
        List<Formula> hypotheses = new ArrayList<>(givens);
        root.conditions.forEach(condition -> hypotheses.add(condition.holds()));
        Map<Variable, List<BigFraction>> grid = turns.grid(root.turns, hypotheses, claim);
        List<Definition> definitions = new ArrayList<>(root.definitions);
        grid.forEach((variable, values) -> definitions.add(Turns.definition(variable, values)));
        return new Figure(
                List.copyOf(root.unknowns),
                List.copyOf(definitions),
                List.copyOf(normalisations),
                root.conditions.stream()
                        .map(condition -> new Condition(turns.within(grid, condition.holds()), condition.words()))
                        .toList(),
                givens.stream().map(given -> turns.within(grid, given)).toList(),
                Collections.unmodifiableMap(new LinkedHashMap<>(objects)),
                List.copyOf(mentioned),
                turns.within(grid, claim),
                symmetry);
    }
}
