package org.realqe.prover.internal.theorem;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Definition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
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
 * @param objects what has a name, for saying things in words
 * @param existence those of the hypotheses that the author did not state, but that constructions need
 * @param sample picks the configurations that the verdict is about
 */
public record Theorem(
        List<Variable> unknowns,
        List<Definition> auxiliaries,
        Formula hypotheses,
        Formula conclusion,
        Optional<List<Variable>> independent,
        Map<String, Value> objects,
        Prerequisites existence,
        Optional<SampleFigure> sample) {

    static Theorem of(Figure figure, Prerequisites existence) {
        return new Theorem(
                figure.unknowns(),
                figure.definitions(),
                figure.hypotheses(),
                figure.claim(),
                Optional.empty(),
                figure.objects(),
                existence,
                Optional.empty());
    }

    /** The roots in the sample's points are defined even if the conclusion does not need them. */
    static Theorem of(Figure figure, Prerequisites existence, SampleFigure sample) {
        Set<Variable> wanted = new HashSet<>(figure.claim().freeVariables());
        sample.pins().forEach(pin -> pin.terms().forEach(term -> wanted.addAll(term.variables())));
        Formula hypotheses = figure.hypotheses(wanted);
        wanted.addAll(hypotheses.freeVariables());
        List<Definition> roots = figure.allDefinitions().stream()
                .filter(root -> wanted.contains(root.variable()))
                .toList();
        return new Theorem(
                figure.unknowns(),
                roots,
                hypotheses,
                figure.claim(),
                Optional.empty(),
                figure.objects(),
                existence,
                Optional.of(sample));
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
                List.copyOf(unknowns),
                List.of(),
                hypotheses,
                conclusion,
                Optional.empty(),
                Map.of(),
                Prerequisites.none(hypotheses),
                Optional.empty());
    }

    public Theorem withIndependent(List<Variable> chosen) {
        return new Theorem(
                unknowns, auxiliaries, hypotheses, conclusion, Optional.of(chosen), objects, existence, sample);
    }

    public Theorem with(Formula otherHypotheses, Formula otherConclusion) {
        return new Theorem(
                unknowns, auxiliaries, otherHypotheses, otherConclusion, independent, objects, existence, sample);
    }

    /** With one more hypothesis of the author's. */
    public Theorem assuming(Formula hypothesis) {
        return new Theorem(
                unknowns,
                auxiliaries,
                Formula.and(hypotheses, hypothesis),
                conclusion,
                independent,
                objects,
                existence.assuming(hypothesis),
                sample);
    }

    /** Refuses an assumption that uses a name of the theorem as if it were one of its variables. */
    public void checkAssumption(Formula assumption) {
        for (Variable v : assumption.freeVariables()) {
            if (turns().contains(v) || (objects.containsKey(v.name()) && !unknowns.contains(v))) {
                throw new InputError(
                        "--assume", "'" + v + "' is not one of the theorem's variables; use a 'given' line");
            }
        }
    }

    /** With further conditions, which are to be reported. */
    public Theorem provided(List<Condition> apart) {
        return within(apart.stream()
                .map(condition -> new NonDegeneracy(condition.holds(), Optional.of(condition.words())))
                .toList());
    }

    /** The same for conditions that may have no words. */
    public Theorem within(List<NonDegeneracy> more) {
        Formula narrower = Formula.and(
                hypotheses, Formula.and(more.stream().map(NonDegeneracy::holds).toList()));
        return new Theorem(
                unknowns, auxiliaries, narrower, conclusion, independent, objects, existence.and(more), sample);
    }

    public Map<String, Value.Point> points() {
        return Figure.points(objects);
    }

    /** The coordinates of each named point, of the plane or of space. */
    public Map<String, List<Ratio>> coordinates() {
        Map<String, List<Ratio>> places = new LinkedHashMap<>();
        objects.forEach((name, value) -> places.put(name, Figure.coordinates(value)));
        places.values().removeIf(List::isEmpty);
        return places;
    }

    /** The variables for the full turns of unknown angles. Each of their values stands for a class of integers. */
    public List<Variable> turns() {
        return angles().flatMap(angle -> angle.parts().stream())
                .flatMap(part -> part.arc().turns().stream())
                .distinct()
                .toList();
    }

    public Stream<Angle> angles() {
        return objects.values().stream().filter(Angle.class::isInstance).map(Angle.class::cast);
    }

    public List<Variable> variables() {
        Set<Variable> all = new LinkedHashSet<>(unknowns);
        auxiliaries.forEach(root -> all.add(root.variable()));
        all.addAll(hypotheses.freeVariables());
        all.addAll(conclusion.freeVariables());
        return List.copyOf(all);
    }

    public List<Variable> dependent(List<Variable> free) {
        return variables().stream().filter(v -> !free.contains(v)).toList();
    }

    /** Polynomials that the hypotheses plainly make zero. */
    public List<Polynomial> equations() {
        return equations(hypotheses);
    }

    public static List<Polynomial> equations(Formula formula) {
        return formula.conjuncts().stream()
                .flatMap(part -> asEquation(part).stream())
                .toList();
    }

    /** Polynomials that the hypotheses plainly make non-zero. */
    public List<Polynomial> nonZero() {
        List<Polynomial> nonZero = new ArrayList<>();
        for (Formula part : hypotheses.conjuncts()) {
            if (part instanceof Atom atom && atom.relation().isStrict()) {
                nonZero.add(atom.polynomial());
            }
        }
        return nonZero;
    }

    /** Whether the polynomial divides one that is plainly non-zero. */
    public boolean excludes(Polynomial factor) {
        return nonZero().stream().anyMatch(p -> p.tryDivide(factor).isPresent());
    }

    /** The hypotheses that are not single equations. */
    public Formula sideConditions() {
        return Formula.and(hypotheses.conjuncts().stream()
                .filter(part -> !(part instanceof Atom atom && atom.relation() == Relation.EQ))
                .toList());
    }

    /** Holds at the counterexamples. */
    public Formula failure() {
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

    public static Formula all(List<Polynomial> polynomials, Relation relation) {
        return Formula.and(
                polynomials.stream().map(p -> Formula.atom(p, relation)).toList());
    }
}
