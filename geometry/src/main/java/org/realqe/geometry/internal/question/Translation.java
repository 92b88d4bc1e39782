package org.realqe.geometry.internal.question;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpaceVector;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Line;
import org.realqe.geometry.internal.figure.Value.Vector;
import org.realqe.geometry.internal.language.Interpreter;
import org.realqe.geometry.internal.language.Placement;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.qe.internal.elementary.Pi;

/**
 * A question as a formula, for one placement of its figure.
 *
 * @param subjects the variables that the answer is about: the quantity, or x, y and perhaps z for a locus, or none
 * @param links the equations that tie the free variables to the figure
 * @param renaming the new names of the figure's own x and y, where a locus needs those
 */
public record Translation(
        Placement placement,
        Figure figure,
        List<Variable> subjects,
        List<Variable> parameters,
        Formula links,
        Map<Variable, Variable> renaming) {

    static Translation of(Script script, Placement placement) {
        Figure figure = Interpreter.run(script, placement);
        Question question = script.question();
        Value subject = figure.objects().get(Interpreter.SUBJECT);
        Map<Variable, Ratio> values = new LinkedHashMap<>();
        Map<Variable, Variable> renaming = new LinkedHashMap<>();
        if (subject != null) {
            Node node = question.subjects().get(0);
            boolean find = question instanceof Question.Quantity quantity && quantity.aim() == Question.Aim.FIND;
            if (question instanceof Question.Locus
                    || (find
                            && (subject instanceof SpaceVector
                                    || !Figure.coordinates(subject).isEmpty()))) {
                List<Ratio> point = point(script, node, subject);
                for (int axis = 0; axis < point.size(); axis++) {
                    values.put(Variable.of(List.of("x", "y", "z").get(axis)), point.get(axis));
                }
                values.keySet().forEach(v -> renaming.put(v, unused(v.name() + "'", figure)));
            } else if (figure.objects().get(Interpreter.COSINE) instanceof Ratio cosine) {
                values.put(
                        unused("cos_" + (node instanceof Node.Name named ? named.text() : "value"), figure, cosine),
                        cosine);
            } else {
                Variable name = node instanceof Node.Name named ? Variable.of(named.text()) : unused("value", figure);
                values.put(name, number(script, node, subject));
            }
        }
        List<Variable> subjects = List.copyOf(values.keySet());
        List<Variable> parameters = new ArrayList<>();
        for (Node.Name name : question.parameters()) {
            Variable parameter = Variable.of(name.text());
            if (subjects.contains(parameter)) {
                throw script.source()
                        .error(
                                name.offset(),
                                (subjects.size() == 3 ? "x, y and z" : "x and y")
                                        + " are the coordinates of the locus; rename this number");
            }
            parameters.add(parameter);
            values.put(
                    parameter,
                    number(script, name, Objects.requireNonNull(figure.objects().get(name.text()))));
        }
        List<Formula> links = new ArrayList<>();
        values.forEach((variable, value) -> {
            Polynomial scaled =
                    Polynomial.of(variable).multiply(value.denominator().rename(renaming));
            links.add(Formula.atom(scaled.subtract(value.numerator().rename(renaming)), Relation.EQ));
            links.add(Formula.sign(Polynomial.of(variable), value.signs()));
        });
        return new Translation(placement, figure, subjects, parameters, Formula.and(links), renaming);
    }

    private static Variable unused(String stem, Figure figure, Ratio value) {
        return value.equals(Ratio.of(Variable.of(stem))) ? Variable.of(stem) : unused(stem, figure);
    }

    private static Variable unused(String stem, Figure figure) {
        boolean taken = figure.objects().containsKey(stem) || figure.unknowns().contains(Variable.of(stem));
        return taken ? unused(stem + "'", figure) : Variable.of(stem);
    }

    private static List<Ratio> point(Script script, Node node, Value value) {
        List<Ratio> coordinates = Figure.coordinates(
                switch (value) {
                    case Vector vector -> vector.arrow();
                    case SpaceVector vector -> vector.arrow();
                    default -> value;
                });
        if (!coordinates.isEmpty()) {
            return coordinates;
        }
        throw script.source()
                .error(
                        node.offset(),
                        "a locus is that of a point or an object, and " + Trees.text(node) + " is "
                                + Kind.phrase(value));
    }

    private static Ratio number(Script script, Node node, Value value) {
        if (value instanceof Ratio number) {
            return number;
        }
        String text = Trees.text(node);
        String hint = "";
        if (value instanceof Angle) {
            hint = "; name its cosine, as in: let k = cos(" + text + ")";
        } else if (!Figure.coordinates(value).isEmpty()) {
            hint = "; ask for its locus, or name its coordinates with 'let'";
        } else if (value instanceof Line) {
            hint = "; ask about its slope, or for its locus";
        }
        throw script.source()
                .error(node.offset(), "expected a number, but " + text + " is " + Kind.phrase(value) + hint);
    }

    public boolean isLocus() {
        return subjects.size() >= 2;
    }

    /** Whether the question is about an angle. The subject is then its cosine. */
    public boolean isAngle() {
        return figure.objects().containsKey(Interpreter.COSINE);
    }

    /** Only the figures that satisfy a formula in their unknowns. */
    Translation restrictedTo(Formula formula) {
        return new Translation(placement, figure, subjects, parameters, Formula.and(links, formula), renaming);
    }

    /** Whether the figure stands for all figures, as far as the question can tell: a locus is in fixed coordinates. */
    boolean losesNothing() {
        return placement.suits(figure) && (!isLocus() || placement.anchors().isEmpty());
    }

    /** The variable that an answer is solved for, if there is one. */
    public Optional<Variable> unknown() {
        if (subjects.isEmpty()) {
            return parameters.size() == 1 ? Optional.of(parameters.get(0)) : Optional.empty();
        }
        return Optional.of(subjects.get(subjects.size() - 1));
    }

    public List<Variable> freeVariables() {
        List<Variable> free = new ArrayList<>(subjects);
        free.addAll(parameters);
        return free;
    }

    /** The name that a variable of the figure has in the formulas. */
    public Variable nameOf(Variable variable) {
        return renaming.getOrDefault(variable, variable);
    }

    /** Holds of the unknowns of a figure and its values of the free variables. */
    public Formula body() {
        return Formula.and(figure.hypotheses(links.freeVariables()).rename(renaming), links);
    }

    /** That there is a figure with these values of the free variables. */
    public Formula formula() {
        return formula(Set.of());
    }

    /** Whether pi is a number of the figure. Its variable is then free in the formula. */
    public boolean hasPi() {
        return body().freeVariables().contains(Pi.VARIABLE);
    }

    /** The same, with these unknowns left free too. */
    Formula formula(Set<Variable> kept) {
        Formula body = body();
        Set<Variable> bound = new TreeSet<>(body.freeVariables());
        bound.removeAll(kept);
        bound.remove(Pi.VARIABLE);
        freeVariables().forEach(bound::remove);
        return Formula.exists(bound, body);
    }

    /** The coordinates of the named points. */
    public List<String> coordinates() {
        List<String> lines = new ArrayList<>();
        figure.objects().forEach((name, value) -> {
            List<Ratio> point = Figure.coordinates(value);
            if (!point.isEmpty() && !name.equals(Interpreter.SUBJECT)) {
                lines.add(point.stream()
                        .map(part -> renamed(part).toString())
                        .collect(Collectors.joining(", ", name + " = (", ")")));
            }
        });
        return lines;
    }

    private Ratio renamed(Ratio value) {
        return Ratio.of(value.numerator().rename(renaming), value.denominator().rename(renaming));
    }
}
