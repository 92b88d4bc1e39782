package org.realqe.geometry.internal.language;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.AngleOrder;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.elementary.Pi;

/** Builds the figure of a script. The subject of its question is among the objects, under the name {@link #SUBJECT}. */
public final class Interpreter {
    public static final String SUBJECT = "%subject";
    /** The name of the cosine of a subject that is an angle. */
    public static final String COSINE = "%cosine";

    private final Script script;
    private final Construction c;
    private final Map<String, Node> recipes;
    private final Set<String> freePoints;
    private final Set<String> angles;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Evaluator evaluator;

    private Interpreter(Script script, boolean presumes) {
        this.script = script;
        this.recipes = script.definitions();
        this.freePoints = new LinkedHashSet<>(script.freePoints());
        this.angles = Inference.angles(script.expressions(), recipes, Set.of());
        Set<String> reserved = new HashSet<>(List.of("x", "y", "value", "cos_value"));
        reserved.addAll(recipes.keySet());
        reserved.addAll(freePoints);
        script.expressions().forEach(node -> Trees.freeNames(node).forEach(name -> reserved.add(name.text())));
        this.c = new Construction(reserved, presumes);
        this.evaluator = new Evaluator(
                script.source(),
                c,
                SpaceSyntax.speaksOfSpace(script),
                name -> Objects.requireNonNull(values.get(name)));
    }

    public static Figure run(Script script, Placement placement) {
        return new Interpreter(script, true).build(placement);
    }

    /** The same figure with nothing simplified under its conditions, so that each says just what its words do. */
    public static Figure runLiterally(Script script, Placement placement) {
        return new Interpreter(script, false).build(placement);
    }

    private Figure build(Placement placement) {
        if (SpacePlacement.applies(script, placement)) {
            values.putAll(SpacePlacement.place(script, placement, c));
        } else {
            List<Point> anchors = placement.place(c);
            for (int i = 0; i < placement.anchors().size(); i++) {
                values.put(placement.anchors().get(i), anchors.get(i));
            }
        }
        List<Node> pending = script.givens();
        if (placement.slides()) {
            pending.removeIf(this::slides);
        }
        // What is given of plain numbers comes first, as their signs simplify every construction.
        for (Node given : List.copyOf(pending)) {
            if (isArithmetical(given)) {
                give(given);
                pending.remove(given);
            }
        }
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.Let let) {
                force(let.name().text());
            } else if (statement instanceof Statement.Given given && pending.contains(given.formula())) {
                give(given.formula());
            } else if (statement instanceof Statement.Points points) {
                points.names().stream()
                        .map(Node.Name::text)
                        .filter(name -> !recipes.containsKey(name))
                        .forEach(this::force);
            }
        }
        freePoints.forEach(this::force);
        Formula claim = Truth.TRUE;
        if (script.question() instanceof Question.Prove prove) {
            prepare(prove.claim());
            claim = evaluator.asserted(prove.claim());
            if (Formula.and(claim, Formula.and(c.assumptions())).freeVariables().contains(Pi.VARIABLE)) {
                throw script.source()
                        .error(prove.claim().offset(), "a theorem cannot use pi as a number; ask with 'find'");
            }
        }
        for (Node subject : script.question().subjects()) {
            prepare(subject);
            Value value = evaluator.value(subject);
            boolean wantsSet =
                    !(script.question() instanceof Question.Quantity quantity) || quantity.aim() == Question.Aim.FIND;
            if (wantsSet && (Kind.OBJECT.accepts(value) || Kind.SPACE_OBJECT.accepts(value))) {
                value = Lexicon.WORDS.apply(c, "point_on", List.of(new Operand(value, Trees.text(subject))));
            }
            values.put(SUBJECT, value);
            if (value instanceof Angle angle) {
                claim = evaluator.located(subject, () -> byCosine(angle));
            }
        }
        Map<String, Value> objects = new LinkedHashMap<>();
        freePoints.forEach(name -> objects.put(name, values.get(name)));
        objects.putAll(values);
        Formula claimed = claim;
        List<Node> expressions = script.expressions();
        return evaluator.located(expressions.get(expressions.size() - 1), () -> c.figure(objects, claimed));
    }

    /** Returns the claim that the angle lies from 0 to pi, where its cosine determines it. */
    private Formula byCosine(Angle angle) {
        values.put(COSINE, Trigonometry.unit(c, angle).x());
        if (angle.halfTurns().signum() == 0
                && angle.parts().size() == 1
                && angle.parts().get(0).multiple().equals(BigFraction.ONE)
                && angle.parts().get(0).arc().turns().isEmpty()) {
            return Truth.TRUE;
        }
        return Formula.and(
                AngleOrder.compare(c, angle, Relation.GE, Angle.PI.times(BigFraction.ZERO)),
                AngleOrder.compare(c, angle, Relation.LE, Angle.PI));
    }

    private boolean isArithmetical(Node given) {
        return Trees.descendants(given).stream().noneMatch(node -> node instanceof Node.Call)
                && Trees.freeNames(given).stream()
                        .noneMatch(name -> recipes.containsKey(name.text()) || freePoints.contains(name.text()));
    }

    /** Takes {@code on(P, object)} as the definition of a free point P, if the object does not depend on P. */
    private boolean slides(Node given) {
        if (!Trees.calls(given, "on", 2) || !(Trees.children(given).get(0) instanceof Node.Name point)) {
            return false;
        }
        String name = point.text();
        Node recipe = new Node.Call(
                given.offset(), "point_on", List.of(Trees.children(given).get(1)));
        if (!freePoints.contains(name)
                || values.containsKey(name)
                || recipes.containsKey(name)
                || dependsOn(recipe, name, new HashSet<>())) {
            return false;
        }
        recipes.put(name, recipe);
        return true;
    }

    private boolean dependsOn(Node node, String target, Set<String> seen) {
        for (Node.Name name : Trees.freeNames(node)) {
            Node recipe = recipes.get(name.text());
            if (name.text().equals(target)
                    || (recipe != null && seen.add(name.text()) && dependsOn(recipe, target, seen))) {
                return true;
            }
        }
        return false;
    }

    private void give(Node given) {
        prepare(given);
        c.give(evaluator.asserted(given));
    }

    /** Gives every name in the node its value, while the construction is still in its outermost scope. */
    private void prepare(Node node) {
        for (Node.Name name : Trees.freeNames(node)) {
            force(name.text());
        }
    }

    private void force(String name) {
        if (values.containsKey(name) || Evaluator.isConstant(name)) {
            return;
        }
        Node recipe = recipes.get(name);
        if (recipe != null) {
            prepare(recipe);
            Value value = evaluator.value(recipe);
            if (freePoints.contains(name)
                    && value instanceof SpacePoint != script.spacePoints().contains(name)) {
                throw script.source().error(recipe.offset(), "this mixes points of the plane and of space");
            }
            values.put(name, value);
        } else if (freePoints.contains(name)) {
            values.put(name, evaluator.freePoint(name, script.spacePoints().contains(name)));
        } else {
            values.put(name, angles.contains(name) ? Trigonometry.unknown(c, name) : c.unknown(name));
        }
    }
}
