package org.realqe.geometry.internal.prove;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/**
 * The statement that a conclusion follows from hypotheses, for all real values of the variables.
 *
 * @param unknowns the author's variables; earlier ones are rather taken as independent
 * @param auxiliaries square roots and the like, each a function of the unknowns
 * @param independent the independent variables, if the author has chosen them
 * @param points the named points, for saying things in words
 * @param existence those of the hypotheses that the author did not state, but that constructions need
 */
public record Theorem(
        List<Variable> unknowns,
        List<Definition> auxiliaries,
        Formula hypotheses,
        Formula conclusion,
        Optional<List<Variable>> independent,
        Map<String, Value.Point> points,
        List<Condition> existence) {

    /** The conditions of the figure that are not among the assumed ones will be reported. */
    public static Theorem of(Figure figure, List<Condition> assumed) {
        Map<String, Value.Point> points = new LinkedHashMap<>();
        figure.objects().forEach((name, value) -> {
            if (value instanceof Value.Point point) {
                points.put(name, point);
            }
        });
        List<Condition> existence = new ArrayList<>(figure.conditions());
        existence.removeAll(assumed);
        return new Theorem(
                figure.unknowns(),
                figure.definitions(),
                figure.hypotheses(),
                figure.claim(),
                Optional.empty(),
                points,
                existence);
    }

    /** That the theses vanish wherever the hypotheses do. */
    public static Theorem of(List<Variable> unknowns, List<Polynomial> hypotheses, List<Polynomial> theses) {
        return of(unknowns, all(hypotheses, Relation.EQ), all(theses, Relation.EQ));
    }

    /** The variables that are not listed come after those that are. */
    public static Theorem of(List<Variable> first, Formula hypotheses, Formula conclusion) {
        Set<Variable> unknowns = new LinkedHashSet<>(first);
        unknowns.addAll(hypotheses.freeVariables());
        unknowns.addAll(conclusion.freeVariables());
        return new Theorem(
                List.copyOf(unknowns), List.of(), hypotheses, conclusion, Optional.empty(), Map.of(), List.of());
    }

    public Theorem withIndependent(List<Variable> chosen) {
        return new Theorem(unknowns, auxiliaries, hypotheses, conclusion, Optional.of(chosen), points, existence);
    }

    public Theorem with(Formula otherHypotheses, Formula otherConclusion) {
        return new Theorem(unknowns, auxiliaries, otherHypotheses, otherConclusion, independent, points, existence);
    }

    List<Variable> variables() {
        Set<Variable> all = new LinkedHashSet<>(unknowns);
        auxiliaries.forEach(root -> all.add(root.variable()));
        all.addAll(hypotheses.freeVariables());
        all.addAll(conclusion.freeVariables());
        return List.copyOf(all);
    }

    List<Variable> dependent(List<Variable> free) {
        return variables().stream().filter(v -> !free.contains(v)).toList();
    }

    /** Polynomials that the hypotheses plainly make zero. */
    List<Polynomial> equations() {
        return equations(hypotheses);
    }

    static List<Polynomial> equations(Formula formula) {
        return formula.conjuncts().stream()
                .flatMap(part -> asEquation(part).stream())
                .toList();
    }

    /** Polynomials that the hypotheses plainly make non-zero. */
    List<Polynomial> nonZero() {
        List<Polynomial> nonZero = new ArrayList<>();
        for (Formula part : hypotheses.conjuncts()) {
            if (part instanceof Atom atom && atom.relation().isStrict()) {
                nonZero.add(atom.polynomial());
            }
        }
        return nonZero;
    }

    /** Whether the polynomial divides one that is plainly non-zero. */
    boolean excludes(Polynomial factor) {
        return nonZero().stream().anyMatch(p -> p.tryDivide(factor).isPresent());
    }

    /** The hypotheses that are not single equations. */
    Formula sideConditions() {
        return Formula.and(hypotheses.conjuncts().stream()
                .filter(part -> !(part instanceof Atom atom && atom.relation() == Relation.EQ))
                .toList());
    }

    /** Holds at the counterexamples. */
    Formula failure() {
        return Formula.and(hypotheses, conclusion.negate());
    }

    /** A polynomial with the same zeros as a disjunction of equations. */
    private static Optional<Polynomial> asEquation(Formula formula) {
        List<Polynomial> factors = new ArrayList<>();
        for (Formula part : formula.disjuncts()) {
            if (!(part instanceof Atom atom && atom.relation() == Relation.EQ)) {
                return Optional.empty();
            }
            factors.add(atom.polynomial());
        }
        return Optional.of(Polynomial.product(factors));
    }

    static Formula all(List<Polynomial> polynomials, Relation relation) {
        return Formula.and(
                polynomials.stream().map(p -> Formula.atom(p, relation)).toList());
    }
}
