package org.realqe.geometry.internal.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.realqe.formats.internal.infix.Node;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Walks over syntax trees, and writes them back as text. */
public final class Trees {
    private Trees() {}

    static List<Node> children(Node node) {
        if (node instanceof Node.Call call) {
            return call.arguments();
        }
        if (node instanceof Node.Operation operation) {
            return operation.operands();
        }
        if (node instanceof Node.Comparison comparison) {
            return comparison.operands();
        }
        if (node instanceof Node.Member member) {
            return List.of(member.target());
        }
        return node instanceof Node.Quantification quantified ? List.of(quantified.body()) : List.of();
    }

    /** The same kind of node over other children. */
    static Node withChildren(Node node, List<Node> children) {
        if (node instanceof Node.Call call) {
            return new Node.Call(call.offset(), call.function(), children);
        }
        if (node instanceof Node.Operation operation) {
            return new Node.Operation(operation.offset(), operation.operator(), children);
        }
        if (node instanceof Node.Comparison comparison) {
            return new Node.Comparison(comparison.offset(), children, comparison.relations());
        }
        if (node instanceof Node.Member member) {
            return new Node.Member(member.offset(), children.get(0), member.member());
        }
        return node instanceof Node.Quantification all
                ? new Node.Quantification(all.offset(), all.quantifier(), all.variables(), children.get(0))
                : node;
    }

    /** The node and all below it. */
    static List<Node> descendants(Node node) {
        List<Node> all = new ArrayList<>(List.of(node));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(children(all.get(i)));
        }
        return all;
    }

    /** The node and all below it that are constructed whenever it is: those not inside a further formula. */
    static List<Node> unconditional(Node node) {
        List<Node> all = new ArrayList<>(List.of(node));
        for (int i = 0; i < all.size(); i++) {
            children(all.get(i)).stream().filter(child -> !isFormula(child)).forEach(all::add);
        }
        return all;
    }

    /** The occurrences of names that neither a quantifier nor the equation of a curve binds, from left to right. */
    static List<Node.Name> freeNames(Node node) {
        if (node instanceof Node.Name name) {
            return List.of(name);
        }
        List<Node.Name> names = new ArrayList<>();
        for (Node child : children(node)) {
            boolean curve = node instanceof Node.Call && isFormula(child);
            for (Node.Name name : freeNames(child)) {
                if (!curve || !List.of("x", "y", SpaceSyntax.Z).contains(name.text())) {
                    names.add(name);
                }
            }
        }
        if (node instanceof Node.Quantification quantified) {
            quantified
                    .variables()
                    .forEach(bound -> names.removeIf(name -> name.text().equals(bound.text())));
        }
        return names;
    }

    /** Whether its form alone shows the node to be a formula. */
    static boolean isFormula(Node node) {
        if (node instanceof Node.Operation operation) {
            return switch (operation.operator()) {
                case AND, OR, NOT, IMPLIES, IFF -> true;
                default -> false;
            };
        }
        return node instanceof Node.Comparison
                || node instanceof Node.Quantification
                || node instanceof Node.TruthValue;
    }

    static boolean is(Node node, Node.Operator operator) {
        return node instanceof Node.Operation operation && operation.operator() == operator;
    }

    static boolean calls(Node node, String word, int arguments) {
        return node instanceof Node.Call call
                && Vocabulary.key(call.function()).equals(word)
                && call.arguments().size() == arguments;
    }

    /** Whether the node is a length that was written as one name, such as {@code AB}. */
    static boolean isRunTogether(Node node) {
        return calls(node, "dist", 2) && children(node).stream().allMatch(point -> point.offset() == node.offset());
    }

    /** The node in the native syntax. */
    public static String text(Node node) {
        if (node instanceof Node.Name name) {
            return name.text().equals(SpaceSyntax.Z) ? "z" : name.text();
        }
        if (node instanceof Node.Numeral numeral) {
            return Ratio.of(numeral.value()).toString();
        }
        if (isRunTogether(node)) {
            return join(children(node), "", 0);
        }
        if (node instanceof Node.Call call) {
            return call.function() + "(" + join(call.arguments(), ", ", 0) + ")";
        }
        if (node instanceof Node.Member member) {
            return text(member.target(), 9) + "." + member.member();
        }
        if (node instanceof Node.Comparison comparison) {
            StringBuilder out = new StringBuilder(text(comparison.operands().get(0), 5));
            for (int i = 0; i < comparison.relations().size(); i++) {
                out.append(' ').append(comparison.relations().get(i).symbol()).append(' ');
                out.append(text(comparison.operands().get(i + 1), 5));
            }
            return out.toString();
        }
        if (node instanceof Node.Quantification quantified) {
            return quantified.quantifier().name().toLowerCase(Locale.ROOT) + " " + join(quantified.variables(), ", ", 0)
                    + ": " + text(quantified.body());
        }
        return node instanceof Node.Operation operation
                ? text(operation.operator(), operation.operands())
                : String.valueOf(((Node.TruthValue) node).value());
    }

    private static String text(Node.Operator operator, List<Node> operands) {
        return switch (operator) {
            case SUM -> join(operands, " + ", 6).replace(" + -", " - ");
            case NEGATE -> "-" + text(operands.get(0), 6);
            case PRODUCT -> join(operands, "*", 6).replace("*1/", "/").replace("*°", "°");
            case RECIPROCAL -> "1/" + text(operands.get(0), 8);
            case POWER -> join(operands, "^", 9);
            case AND -> join(operands, " and ", 3);
            case OR -> join(operands, " or ", 2);
            case NOT -> "not " + text(operands.get(0), 3);
            case IMPLIES -> join(operands, " -> ", 2);
            case IFF -> join(operands, " <-> ", 2);
            case LIST, ASSIGNED -> "(" + join(operands, ", ", 0) + ")";
        };
    }

    private static String join(List<? extends Node> nodes, String separator, int level) {
        return nodes.stream().map(node -> text(node, level)).collect(Collectors.joining(separator));
    }

    private static String text(Node node, int level) {
        return level(node) < level ? "(" + text(node) + ")" : text(node);
    }

    private static int level(Node node) {
        if (node instanceof Node.Operation operation) {
            return switch (operation.operator()) {
                case IFF, IMPLIES -> 1;
                case OR -> 2;
                case AND, NOT -> 3;
                case SUM -> 5;
                case NEGATE, PRODUCT, RECIPROCAL -> 6;
                case POWER -> 8;
                case LIST, ASSIGNED -> 9;
            };
        }
        if (node instanceof Node.Numeral numeral) {
            return numeral.value().getDenominator().equals(BigInteger.ONE) ? 9 : 6;
        }
        return node instanceof Node.Quantification ? 0 : node instanceof Node.Comparison ? 4 : 9;
    }
}
