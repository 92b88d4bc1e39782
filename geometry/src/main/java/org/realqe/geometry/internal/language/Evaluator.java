package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.figure.Angle;
import org.realqe.geometry.internal.figure.Construction;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Misuse;
import org.realqe.geometry.internal.figure.PointSets;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.figure.Spatial.SpaceRegion;
import org.realqe.geometry.internal.figure.Trigonometry;
import org.realqe.geometry.internal.figure.Value;
import org.realqe.geometry.internal.figure.Value.Assertion;
import org.realqe.geometry.internal.figure.Value.Curve;
import org.realqe.geometry.internal.figure.Value.Point;
import org.realqe.geometry.internal.figure.Value.Vector;
import org.realqe.geometry.internal.space.SolidWords;
import org.realqe.geometry.internal.vocabulary.Arithmetic;
import org.realqe.geometry.internal.vocabulary.Call;
import org.realqe.geometry.internal.vocabulary.Kind;
import org.realqe.geometry.internal.vocabulary.Operand;
import org.realqe.geometry.internal.vocabulary.SpaceArithmetic;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;

/**
 * Gives expressions their values in a construction, under the names in force.
 *
 * @param inSpace whether a quantified point has three coordinates
 */
record Evaluator(Source source, Construction c, boolean inSpace, Function<String, Value> names) {

    static boolean isConstant(String name) {
        return List.of("pi", "π", "°", "deg", "degrees").contains(name);
    }

    private Evaluator with(Map<String, Value> bound) {
        return new Evaluator(source, c, inSpace, name -> bound.containsKey(name) ? bound.get(name) : names.apply(name));
    }

    /** The formula of a node. An atom holds where its constructions exist and it is true of them. */
    Formula formula(Node node) {
        if (node instanceof Node.TruthValue truth) {
            return Truth.of(truth.value());
        }
        if (node instanceof Node.Quantification quantified) {
            return located(node, () -> quantify(quantified));
        }
        if (node instanceof Node.Operation operation && Trees.isFormula(node)) {
            List<Formula> parts =
                    operation.operands().stream().map(this::formula).toList();
            return switch (operation.operator()) {
                case AND -> Formula.and(parts);
                case OR -> Formula.or(parts);
                case IMPLIES -> Formula.implies(parts.get(0), parts.get(1));
                case IFF -> Formula.iff(parts.get(0), parts.get(1));
                default -> parts.get(0).negate();
            };
        }
        return located(node, () -> c.exists(() -> atom(node)));
    }

    /**
     * The formula of a given or a claim. What its parts between the outermost {@code and}s construct must exist for the
     * figure to; under any other connective, a construction that does not exist makes only its own atom false.
     */
    Formula asserted(Node node) {
        if (Trees.is(node, Node.Operator.AND)) {
            return Formula.and(Trees.children(node).stream().map(this::asserted).toList());
        }
        return Trees.isFormula(node) && !(node instanceof Node.Comparison) ? formula(node) : atom(node);
    }

    /** An atom whose constructions belong to the current scope. */
    private Formula atom(Node node) {
        if (node instanceof Node.Comparison comparison) {
            List<Value> values = PiNumbers.alike(c, comparison.operands(), values(comparison.operands()));
            List<Formula> links = new ArrayList<>();
            for (int i = 0; i < comparison.relations().size(); i++) {
                int link = i;
                links.add(located(
                        node,
                        () -> Arithmetic.compare(
                                c, values.get(link), comparison.relations().get(link), values.get(link + 1))));
            }
            return Formula.and(links);
        }
        Value value = node instanceof Node.Call call ? call(call) : value(node);
        if (value instanceof Assertion assertion) {
            return assertion.formula();
        }
        throw source.error(
                node.offset(),
                "expected a statement such as on(P, l) or dist(A, B) = 1, but this is " + Kind.phrase(value));
    }

    private Formula quantify(Node.Quantification node) {
        boolean universal = node.quantifier() == Quantifier.FORALL;
        Set<String> angles = Inference.angles(List.of(node.body()), Map.of(), namesIn(node, Angle.class));
        Set<String> points = inSpace ? namesIn(node, SpacePoint.class) : namesIn(node, Point.class);
        Formula found = c.underBinding(() -> {
            Map<String, Value> bound = new HashMap<>();
            for (Node.Name variable : node.variables()) {
                String name = variable.text();
                if (Inference.isPoint(name, node.body(), points)) {
                    bound.put(name, freePoint(name, inSpace));
                } else {
                    bound.put(name, angles.contains(name) ? Trigonometry.unknown(c, name) : c.choose(name));
                }
            }
            Formula body = with(bound).formula(node.body());
            return universal ? body.negate() : body;
        });
        return universal ? found.negate() : found;
    }

    /** A point whose coordinates are new unknowns of the current scope. */
    Value freePoint(String name, boolean spatial) {
        Ratio x = c.choose(name + "x");
        Ratio y = c.choose(name + "y");
        return spatial ? new SpacePoint(x, y, c.choose(name + "z")) : new Point(x, y);
    }

    /** The free names of a node that have one kind of value. */
    private Set<String> namesIn(Node node, Class<? extends Value> kind) {
        return Trees.freeNames(node).stream()
                .map(Node.Name::text)
                .filter(name -> !isConstant(name) && kind.isInstance(names.apply(name)))
                .collect(Collectors.toSet());
    }

    Value value(Node node) {
        Budget.spend(50);
        if (node instanceof Node.Numeral numeral) {
            return Ratio.of(numeral.value());
        }
        if (node instanceof Node.Name name) {
            if (isConstant(name.text())) {
                return List.of("pi", "π").contains(name.text()) ? Angle.PI : Angle.PI.times(new BigFraction(1, 180));
            }
            return names.apply(name.text());
        }
        if (node instanceof Node.Call call) {
            return SolidWords.isOnVertices(call.function(), call.arguments().size()) ? solid(call) : object(call);
        }
        if (node instanceof Node.Member member) {
            return coordinate(member);
        }
        if (Trees.isFormula(node)) {
            throw source.error(node.offset(), "expected a number or an object, but this is a statement");
        }
        return located(node, () -> operate((Node.Operation) node));
    }

    private Value object(Node.Call call) {
        Value value = call(call);
        return value instanceof Assertion assertion ? shape(call, assertion) : value;
    }

    /** Where an object is expected, {@code cube(A, B, ...)} is that solid. Its vertices are constructed once. */
    private Value solid(Node.Call call) {
        List<Operand> vertices = call.arguments().stream().map(this::operand).toList();
        return located(call, () -> SolidWords.asObject(Lexicon.WORDS, new Call(c, vertices), call.function()));
    }

    /** Where an object is expected, {@code triangle(A, B, C)} is that polygon, and exists where the predicate holds. */
    private Value shape(Node.Call call, Assertion assertion) {
        if (!List.of("triangle", "parallelogram", "rectangle", "square").contains(Vocabulary.key(call.function()))) {
            throw source.error(call.offset(), "expected a number or an object, but this is a statement; use 'given'");
        }
        if (call.arguments().stream().anyMatch(argument -> !(argument instanceof Node.Name))) {
            throw source.error(call.offset(), "give these vertices names with 'let', or write polygon(...)");
        }
        String vertices = call.arguments().stream().map(Trees::text).collect(Collectors.joining(", "));
        c.require(assertion.formula(), vertices + " form a " + call.function());
        return call(new Node.Call(call.offset(), "polygon", call.arguments()));
    }

    private Value coordinate(Node.Member member) {
        Value target = value(member.target());
        if (Kind.SPACE_POINT.accepts(target)) {
            c.restrict(Figure.Symmetry.NONE);
            int axis = List.of("x", "y", "z").indexOf(member.member());
            if (axis < 0) {
                throw source.error(member.offset(), "the coordinates of a point in space are .x, .y and .z");
            }
            return SpaceArithmetic.point(c, target).coordinates().get(axis);
        }
        if (!(target instanceof Point) && !(target instanceof Vector)) {
            throw source.error(
                    member.offset(),
                    "only points have coordinates, and " + Trees.text(member.target()) + " is " + Kind.phrase(target));
        }
        c.restrict(Figure.Symmetry.NONE);
        return switch (member.member()) {
            case "x" -> Arithmetic.point(c, target).x();
            case "y" -> Arithmetic.point(c, target).y();
            default -> throw source.error(member.offset(), "the coordinates of a point are .x and .y");
        };
    }

    private Value operate(Node.Operation node) {
        List<Node> operands = node.operands();
        return switch (node.operator()) {
            case SUM ->
                PiNumbers.alike(c, operands, values(operands)).stream()
                        .reduce((a, b) -> Arithmetic.add(c, a, b))
                        .orElseThrow();
            case PRODUCT ->
                PiNumbers.factors(c, operands, values(operands)).stream()
                        .reduce((a, b) -> Arithmetic.multiply(c, a, b))
                        .orElseThrow();
            case NEGATE -> Arithmetic.multiply(c, Ratio.of(-1), value(operands.get(0)));
            case RECIPROCAL -> Arithmetic.reciprocal(c, number(operands.get(0)));
            case POWER -> Arithmetic.power(c, number(operands.get(0)), value(operands.get(1)));
            default -> call(new Node.Call(node.offset(), "point", operands));
        };
    }

    private Value call(Node.Call call) {
        if (!Lexicon.WORDS.knows(call.function())) {
            throw source.error(
                    call.offset(), Lexicon.WORDS.unknown(call.function()).reason());
        }
        List<Operand> operands = call.arguments().stream()
                .map(node -> Trees.isFormula(node) && SpaceSyntax.isInSpace(call.function(), node)
                        ? new Operand(region(node), Trees.text(node))
                        : operand(node))
                .toList();
        return located(call, () -> Lexicon.WORDS.apply(c, call.function(), PiNumbers.arguments(c, call, operands)));
    }

    private List<Value> values(List<Node> nodes) {
        return nodes.stream().map(this::value).toList();
    }

    private Operand number(Node node) {
        return PiNumbers.number(c, node, operand(node));
    }

    private Operand operand(Node node) {
        return new Operand(Trees.isFormula(node) ? curve(node) : value(node), Trees.text(node));
    }

    /** A formula as an argument is the set of the points (x, y) that satisfy it. */
    private Curve curve(Node node) {
        if (!hasCoordinates(node)) {
            throw source.error(node.offset(), "the equation of a curve is written in x and y, as in y = x^2");
        }
        c.restrict(Figure.Symmetry.NONE);
        Map<String, Value> coefficients = new HashMap<>();
        Node equation = withCoefficientsNamed(node, coefficients);
        Evaluator fixed = with(coefficients);
        return PointSets.where(
                c, point -> fixed.with(Map.of("x", point.x(), "y", point.y())).formula(equation));
    }

    /** The same for the points (x, y, z). */
    private SpaceRegion region(Node node) {
        if (!hasCoordinates(node)) {
            throw source.error(node.offset(), "an equation in space is written in x, y and z, as in z = x + y");
        }
        c.restrict(Figure.Symmetry.NONE);
        Map<String, Value> coefficients = new HashMap<>();
        Node equation = withCoefficientsNamed(node, coefficients);
        Evaluator fixed = with(coefficients);
        return SpaceRegion.of(
                c,
                point -> fixed.with(Map.of("x", point.x(), "y", point.y(), SpaceSyntax.Z, point.z()))
                        .formula(equation));
    }

    private static boolean hasCoordinates(Node node) {
        return Trees.freeNames(node).stream()
                .anyMatch(name -> List.of("x", "y", SpaceSyntax.Z).contains(name.text()));
    }

    /** The parts of an equation without x and y are constructed once, and must exist for the curve to. */
    private Node withCoefficientsNamed(Node node, Map<String, Value> coefficients) {
        if (!hasCoordinates(node)) {
            String name = "%" + coefficients.size();
            coefficients.put(name, value(node));
            return new Node.Name(node.offset(), name, true);
        }
        List<Node> parts = new ArrayList<>();
        boolean connective = node instanceof Node.Operation && Trees.isFormula(node);
        if (node instanceof Node.Operation || node instanceof Node.Comparison) {
            for (Node child : Trees.children(node)) {
                parts.add(connective && !hasCoordinates(child) ? child : withCoefficientsNamed(child, coefficients));
            }
        }
        if (node instanceof Node.Comparison comparison) {
            return new Node.Comparison(node.offset(), parts, comparison.relations());
        }
        return node instanceof Node.Operation operation
                ? new Node.Operation(node.offset(), operation.operator(), parts)
                : node;
    }

    <T> T located(Node node, Supplier<T> work) {
        try {
            return work.get();
        } catch (Misuse misuse) {
            throw source.error(node.offset(), misuse.reason());
        }
    }
}
