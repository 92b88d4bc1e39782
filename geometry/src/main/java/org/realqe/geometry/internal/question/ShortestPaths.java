package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.simplify.Simplifier;
import org.realqe.qe.internal.radical.ConvexMinimum;

/**
 * Narrows the search for the least sum of distances. Such a sum attains its minimum over points that are free, or slide
 * on lines and segments, since it grows without bound in every direction in which it changes. There, by Fermat's rule,
 * a distance vanishes, or each parameter is at an end of its range or has derivative zero. The figures that satisfy
 * this have the same infimum as all figures, and attain it or not alike.
 */
final class ShortestPaths {
    private final Translation translation;
    private final Figure figure;
    private final Ratio sum;
    /** What is assumed of the unknowns, apart from the definitions of roots. */
    private final List<Formula> constraints = new ArrayList<>();

    private ShortestPaths(Translation translation, Ratio sum) {
        this.translation = translation;
        this.figure = translation.figure();
        this.sum = sum;
        constraints.addAll(figure.normalisations());
        constraints.addAll(figure.givens());
        figure.conditions()
                .forEach(condition -> constraints.addAll(condition.holds().conjuncts()));
    }

    /** The translation restricted to stationary figures, if its subject is a sum of several distances. One is enough if convexity shows it to be least. */
    static Optional<Translation> stationary(Translation translation) {
        if (!(translation.figure().objects().get(Interpreter.SUBJECT) instanceof Ratio sum)) {
            return Optional.empty();
        }
        return ConvexMinimum.place(translation.body(), translation.subjects().get(0))
                .or(() -> new ShortestPaths(translation, sum).condition())
                .map(translation::restrictedTo);
    }

    private Optional<Formula> condition() {
        List<Variable> moving =
                figure.unknowns().stream().filter(this::movesFreely).toList();
        List<Definition> distances = dependents(moving).stream()
                .filter(definition -> sum.variables().contains(definition.variable()))
                .toList();
        List<Variable> varying = new ArrayList<>(moving);
        dependents(moving).forEach(definition -> varying.add(definition.variable()));
        List<Polynomial> kinks = new ArrayList<>();
        Polynomial rest = sum.numerator();
        for (Definition distance : distances) {
            Optional<Polynomial> kink = kink(distance, moving, varying);
            if (kink.isEmpty()) {
                return Optional.empty();
            }
            kinks.add(kink.get());
            rest = rest.coefficient(distance.variable(), 0);
        }
        boolean bounded = rest.variables().stream().noneMatch(v -> moving.contains(v) && ends(v).isEmpty());
        if (!bounded
                || mentions(sum.denominator(), varying)
                || distances.stream().filter(d -> !isSign(d)).count() < 2) {
            return Optional.empty();
        }
        List<Formula> smooth = new ArrayList<>();
        kinks.forEach(kink -> smooth.add(Formula.atom(kink, Relation.NE)));
        Formula kinked = Formula.and(smooth).negate();
        for (Variable parameter : moving) {
            List<Formula> options = new ArrayList<>(List.of(Formula.atom(slope(parameter, distances), Relation.EQ)));
            ends(parameter).forEach(end -> options.add(Formula.atom(end.polynomial(), Relation.EQ)));
            smooth.add(Formula.or(options));
        }
        return Optional.of(Formula.or(Formula.and(smooth), kinked));
    }

    /** Whether nothing but a closed interval, or nothing at all, restricts the unknown and what is made from it. */
    private boolean movesFreely(Variable unknown) {
        List<Variable> affected = new ArrayList<>(List.of(unknown));
        dependents(List.of(unknown)).forEach(definition -> affected.add(definition.variable()));
        List<Atom> ends = ends(unknown);
        boolean interval =
                ends.size() == 2 && ends.get(0).relation() != ends.get(1).relation();
        return (interval || ends.isEmpty())
                && !translation.freeVariables().contains(unknown)
                && constraints.stream()
                        .allMatch(c -> ends.contains(c) || Collections.disjoint(c.freeVariables(), affected))
                && translation.parameters().stream()
                        .allMatch(p -> figure.objects().get(p.name()) instanceof Ratio value
                                && Collections.disjoint(value.variables(), affected));
    }

    private List<Atom> ends(Variable unknown) {
        List<Atom> ends = new ArrayList<>();
        for (Formula constraint : constraints) {
            if (constraint instanceof Atom atom
                    && atom.freeVariables().equals(Set.of(unknown))
                    && atom.polynomial().totalDegree() == 1
                    && (atom.relation() == Relation.LE || atom.relation() == Relation.GE)) {
                ends.add(atom);
            }
        }
        return ends;
    }

    private List<Definition> dependents(List<Variable> unknowns) {
        List<Variable> affected = new ArrayList<>(unknowns);
        List<Definition> dependents = new ArrayList<>();
        for (Definition definition : figure.allDefinitions()) {
            if (!Collections.disjoint(definition.formula().freeVariables(), affected)) {
                affected.add(definition.variable());
                dependents.add(definition);
            }
        }
        return dependents;
    }

    private static boolean isSign(Definition definition) {
        return definition.equation().variables().size() == 1;
    }

    /**
     * The distance itself, if it is the root of a quadratic or the absolute value of a linear form in the moving
     * unknowns, and has a positive weight in the sum.
     */
    private Optional<Polynomial> kink(Definition definition, List<Variable> moving, List<Variable> varying) {
        Variable v = definition.variable();
        Polynomial square = Polynomial.of(v).pow(2).subtract(definition.equation());
        if (square.contains(v)
                || sum.numerator().degree(v) != 1
                || !(definition.selection() instanceof Atom selection)
                || selection.relation() != Relation.GE
                || selection.polynomial().degree(v) != 1
                || !selection.polynomial().coefficient(v, 0).isZero()) {
            return Optional.empty();
        }
        Polynomial form = selection.polynomial().coefficient(v, 1);
        Polynomial inner = square.multiply(form.pow(2));
        boolean simple = (square.isOne() || form.isOne())
                && inner.variables().stream().allMatch(u -> moving.contains(u) || !varying.contains(u))
                && isQuadratic(inner, moving);
        Formula context = Formula.and(constraints);
        return sum.numerator()
                .coefficient(v, 1)
                .tryDivide(form)
                .filter(weight -> simple && !mentions(weight, varying))
                .map(weight -> Formula.atom(weight.multiply(sum.denominator()), Relation.GT))
                .filter(positive -> Simplifier.simplify(positive, context) == Truth.TRUE)
                .map(positive -> square.isOne() ? form : Polynomial.of(v));
    }

    private static boolean isQuadratic(Polynomial p, List<Variable> unknowns) {
        for (int term = 0; term < p.size(); term++) {
            int degree = 0;
            for (int i = 0; i < p.variables().size(); i++) {
                degree += unknowns.contains(p.variables().get(i)) ? p.exponent(term, i) : 0;
            }
            if (degree > 2) {
                return false;
            }
        }
        return true;
    }

    private static boolean mentions(Polynomial p, List<Variable> variables) {
        return !Collections.disjoint(p.variables(), variables);
    }

    /** Vanishes with the derivative of the sum, where no distance does: {@code r^2 = p} gives {@code r' = p'/(2*r)}. */
    private Polynomial slope(Variable parameter, List<Definition> distances) {
        Ratio slope = Ratio.of(sum.numerator().derivative(parameter));
        for (Definition distance : distances) {
            Polynomial change = distance.equation().derivative(parameter).negate();
            Polynomial weight = sum.numerator().coefficient(distance.variable(), 1);
            slope = slope.plus(Ratio.of(
                    weight.multiply(change), Polynomial.of(distance.variable()).multiply(2)));
        }
        return slope.numerator();
    }
}
