package org.realqe.prover.internal.grassmann;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.InputError;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.language.Statement;
import org.realqe.geometry.internal.vocabulary.Vocabulary;
import org.realqe.logic.internal.Relation;

/** Reads a script as a theorem of affine geometry in any dimension. Lengths and angles have no meaning there. */
final class AffineReader {
    private static final String STATEMENTS =
            "a coordinate-free statement is collinear, coplanar, in_flat, on, parallel or an equation between points";

    private final Script script;
    private final Map<String, Combination> points = new HashMap<>();
    private final Map<String, List<Combination>> flats = new HashMap<>();
    private final List<OuterProduct> hypotheses = new ArrayList<>();
    private int generators;

    /** The points of {@code sum / denominator}; their weights add up to {@code weight}. */
    private record Combination(Multivector sum, BigInteger denominator, BigFraction weight) {
        Combination plus(Combination other) {
            return new Combination(
                    sum.multiply(other.denominator).add(other.sum.multiply(denominator)),
                    denominator.multiply(other.denominator),
                    weight.add(other.weight));
        }

        Combination times(BigFraction factor) {
            return new Combination(
                    sum.multiply(factor.getNumerator()),
                    denominator.multiply(factor.getDenominator()),
                    weight.multiply(factor));
        }

        Combination minus(Combination other) {
            return plus(other.times(BigFraction.MINUS_ONE));
        }
    }

    private AffineReader(Script script) {
        this.script = script;
    }

    static AffineTheorem read(Script script) {
        return new AffineReader(script).read();
    }

    private AffineTheorem read() {
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.Points declared) {
                declared.names().forEach(name -> points.put(name.text(), newPoint(name)));
            } else if (statement instanceof Statement.Let let) {
                if (isFlat(let.value())) {
                    flats.put(let.name().text(), flat(let.value()));
                } else {
                    points.put(let.name().text(), point(let.value()));
                }
            } else if (statement instanceof Statement.Given given) {
                hypotheses.addAll(statement(given.formula()));
            }
        }
        if (!(script.question() instanceof Question.Prove prove)) {
            throw script.source()
                    .error(script.source().text().stripTrailing().length(), "expected 'prove' and a statement");
        }
        List<OuterProduct> conclusions = statement(prove.claim());
        return new AffineTheorem(generators, hypotheses, conclusions);
    }

    private List<OuterProduct> statement(Node node) {
        if (node instanceof Node.Operation and && and.operator() == Operator.AND) {
            return and.operands().stream()
                    .flatMap(part -> statement(part).stream())
                    .toList();
        }
        if (node instanceof Node.Comparison chain && chain.relations().stream().allMatch(Relation.EQ::equals)) {
            List<OuterProduct> differences = new ArrayList<>();
            for (Node side : chain.operands().subList(1, chain.operands().size())) {
                Combination difference = combination(chain.operands().get(0)).minus(combination(side));
                if (difference.weight().signum() != 0) {
                    throw error(side, "the weights of the points on the two sides must add up to the same number");
                }
                differences.add(new OuterProduct(List.of(difference.sum())));
            }
            return differences;
        }
        if (!(node instanceof Node.Call call)) {
            throw error(node, STATEMENTS);
        }
        return switch (Vocabulary.key(call.function())) {
            case "collinear", "iscollinear" -> inFlat(call, 1, call.arguments());
            case "coplanar" -> inFlat(call, 2, call.arguments());
            case "inflat" -> inFlat(call);
            case "on", "online" ->
                List.of(incidence(
                        point(arguments(call, 2).get(0)), flat(call.arguments().get(1))));
            case "parallel", "isparallel" -> parallel(call);
            default -> throw error(node, STATEMENTS);
        };
    }

    private List<OuterProduct> inFlat(Node.Call call) {
        List<Node> arguments = call.arguments();
        Optional<BigFraction> dimension = arguments.stream().findFirst().flatMap(AffineReader::number);
        if (dimension.isEmpty()
                || !dimension.get().isInteger()
                || dimension.get().signum() < 0) {
            throw error(call, "in_flat takes a dimension, 0 or more, and then points");
        }
        int bounded = dimension
                .get()
                .getNumerator()
                .min(BigInteger.valueOf(arguments.size()))
                .intValue();
        return inFlat(call, bounded, arguments.subList(1, arguments.size()));
    }

    /** Points lie in a flat of dimension k just if any k + 1 of their differences from the first are dependent. */
    private List<OuterProduct> inFlat(Node.Call call, int dimension, List<Node> arguments) {
        if (arguments.size() < dimension + 2) {
            throw error(call, call.function() + " says nothing of so few points");
        }
        List<OuterProduct> products = new ArrayList<>();
        addProducts(
                new OuterProduct(List.of()),
                directions(arguments.stream().map(this::point).toList()),
                dimension + 1,
                products);
        return products;
    }

    private static void addProducts(OuterProduct start, List<Multivector> factors, int count, List<OuterProduct> all) {
        Budget.spend(10L * start.degree());
        if (count == 0) {
            all.add(start);
            return;
        }
        for (int i = 0; i + count <= factors.size(); i++) {
            addProducts(start.times(factors.get(i)), factors.subList(i + 1, factors.size()), count - 1, all);
        }
    }

    /** Each direction of the smaller flat lies in the larger. */
    private List<OuterProduct> parallel(Node.Call call) {
        List<Node> arguments = call.arguments();
        List<List<Combination>> both = arguments.size() == 4
                ? List.of(points(arguments.subList(0, 2)), points(arguments.subList(2, 4)))
                : arguments(call, 2).stream().map(this::flat).toList();
        int larger = both.get(0).size() >= both.get(1).size() ? 0 : 1;
        OuterProduct span = span(both.get(larger));
        return directions(both.get(1 - larger)).stream().map(span::times).toList();
    }

    private static OuterProduct incidence(Combination point, List<Combination> flat) {
        return span(flat).times(point.minus(flat.get(0)).sum());
    }

    private static OuterProduct span(List<Combination> flat) {
        return new OuterProduct(directions(flat));
    }

    private static List<Multivector> directions(List<Combination> flat) {
        return flat.stream()
                .skip(1)
                .map(point -> point.minus(flat.get(0)).sum())
                .toList();
    }

    private boolean isFlat(Node node) {
        return node instanceof Node.Call call
                ? List.of("line", "ppline", "plane", "flat").contains(Vocabulary.key(call.function()))
                : node instanceof Node.Name name && flats.containsKey(name.text());
    }

    /** The points that span a flat. */
    private List<Combination> flat(Node node) {
        if (!isFlat(node)) {
            throw error(node, "expected line(A, B), plane(A, B, C) or flat(A, B, ...)");
        }
        if (node instanceof Node.Call call) {
            String word = Vocabulary.key(call.function());
            int count = word.equals("flat") ? Math.max(2, call.arguments().size()) : word.equals("plane") ? 3 : 2;
            return points(arguments(call, count));
        }
        return flats.getOrDefault(((Node.Name) node).text(), List.of());
    }

    private List<Combination> points(List<Node> nodes) {
        return nodes.stream().map(this::point).toList();
    }

    private Combination point(Node node) {
        Combination point = combination(node);
        if (!point.weight().equals(BigFraction.ONE)) {
            throw error(node, "this is not a point: the weights must add up to 1");
        }
        return point;
    }

    private Combination combination(Node node) {
        if (node instanceof Node.Name name && points.containsKey(name.text())) {
            return points.get(name.text());
        }
        if (node instanceof Node.Call call) {
            return construct(call);
        }
        if (node instanceof Node.Operation operation) {
            List<Node> operands = operation.operands();
            List<Node> others =
                    operands.stream().filter(part -> number(part).isEmpty()).toList();
            if (operation.operator() == Operator.SUM) {
                return operands.stream()
                        .map(this::combination)
                        .reduce(Combination::plus)
                        .orElseThrow();
            } else if (operation.operator() == Operator.NEGATE) {
                return combination(operands.get(0)).times(BigFraction.MINUS_ONE);
            } else if (operation.operator() == Operator.PRODUCT && others.size() == 1) {
                return combination(others.get(0))
                        .times(operands.stream()
                                .flatMap(part -> number(part).stream())
                                .reduce(BigFraction.ONE, BigFraction::multiply));
            }
        }
        throw error(node, "expected a point, or a sum of points with rational weights");
    }

    private Combination construct(Node.Call call) {
        List<Node> arguments = call.arguments();
        return switch (Vocabulary.key(call.function())) {
            case "midpoint" -> mean(points(arguments(call, 2)));
            case "centroid" -> mean(points(arguments(call, Math.max(2, arguments.size()))));
            case "vector" -> point(arguments(call, 2).get(1)).minus(point(arguments.get(0)));
            case "divide" -> {
                Optional<BigFraction> m = number(arguments(call, 4).get(2));
                Optional<BigFraction> n = number(arguments.get(3));
                if (m.isEmpty() || n.isEmpty() || m.get().add(n.get()).signum() == 0) {
                    throw error(call, "divide(A, B, m, n) needs rational numbers m and n whose sum is not 0");
                }
                Combination sum = point(arguments.get(0))
                        .times(n.get())
                        .plus(point(arguments.get(1)).times(m.get()));
                yield sum.times(sum.weight().reciprocal());
            }
            case "intersection", "intersectionpoint" -> {
                Combination meet = newPoint(call);
                arguments(call, 2).forEach(argument -> hypotheses.add(incidence(meet, flat(argument))));
                yield meet;
            }
            default -> throw error(call, "a coordinate-free point is a midpoint, centroid, divide or intersection");
        };
    }

    private static Combination mean(List<Combination> points) {
        return points.stream().reduce(Combination::plus).orElseThrow().times(new BigFraction(1, points.size()));
    }

    private Combination newPoint(Node node) {
        if (generators == Multivector.MAX_GENERATORS) {
            throw error(node, "the coordinate-free method takes at most " + Multivector.MAX_GENERATORS + " points");
        }
        return new Combination(Multivector.generator(generators++), BigInteger.ONE, BigFraction.ONE);
    }

    private static Optional<BigFraction> number(Node node) {
        if (!(node instanceof Node.Operation operation)) {
            return node instanceof Node.Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
        }
        List<BigFraction> values = operation.operands().stream()
                .flatMap(operand -> number(operand).stream())
                .toList();
        if (values.size() < operation.operands().size()) {
            return Optional.empty();
        }
        return switch (operation.operator()) {
            case SUM -> values.stream().reduce(BigFraction::add);
            case PRODUCT -> values.stream().reduce(BigFraction::multiply);
            case NEGATE -> Optional.of(values.get(0).negate());
            case RECIPROCAL ->
                Optional.of(values.get(0)).filter(v -> v.signum() != 0).map(BigFraction::reciprocal);
            default -> Optional.empty();
        };
    }

    private List<Node> arguments(Node.Call call, int count) {
        if (call.arguments().size() != count) {
            throw error(call, call.function() + " takes " + count + " arguments here");
        }
        return call.arguments();
    }

    private InputError error(Node node, String message) {
        return script.source().error(node.offset(), message);
    }
}
