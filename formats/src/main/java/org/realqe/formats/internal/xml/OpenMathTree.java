package org.realqe.formats.internal.xml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Turns an OpenMath object into the syntax tree that the infix syntaxes share. */
record OpenMathTree(Source source) {
    static final String EXTENDED_IN = "extended_in";
    private static final int MAX_DIGITS = 100_000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_.:\\-]*");
    private static final Pattern INTEGER = Pattern.compile("-?([0-9]+|x[0-9A-Fa-f]+)");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?");

    Node node(Element element) {
        int at = element.offset();
        return switch (element.name()) {
            case "OMOBJ" -> node(children(element, 1).get(0));
            case "OMATTR" -> node(children(element, 2).get(1));
            case "OMV" -> variable(element);
            case "OMI" -> new Node.Numeral(at, new BigFraction(integer(element)));
            case "OMF" -> new Node.Numeral(at, decimal(element));
            case "OMS" -> constant(element);
            case "OMA" -> application(element);
            case "OMBIND" -> binding(element);
            default -> throw error(element, "expected OMA, OMBIND, OMV, OMI, OMF or OMS, not <" + element.name() + ">");
        };
    }

    private Node.Name variable(Element element) {
        if (element.name().equals("OMATTR")) {
            return variable(children(element, 2).get(1));
        }
        if (!element.name().equals("OMV")) {
            throw error(element, "expected a variable, <OMV name=\"x\"/>");
        }
        String name = element.attribute("name", source);
        if (!NAME.matcher(name).matches()) {
            throw error(element, "a variable's name is a letter and then letters, digits, '_', '.', ':' or '-'");
        }
        return new Node.Name(element.offset(), name, true);
    }

    private BigInteger integer(Element element) {
        String digits = element.text().replaceAll("\\s", "");
        if (digits.length() > MAX_DIGITS || !INTEGER.matcher(digits).matches()) {
            throw error(element, "expected an integer of at most " + MAX_DIGITS + " digits in <OMI>");
        }
        return digits.contains("x") ? new BigInteger(digits.replace("x", ""), 16) : new BigInteger(digits);
    }

    /** As in the native syntax, 0.1 is exactly a tenth. */
    private BigFraction decimal(Element element) {
        String digits = element.attribute("dec", source);
        if (digits.length() > MAX_DIGITS || !DECIMAL.matcher(digits).matches()) {
            throw error(element, "expected a finite decimal number in the attribute dec");
        }
        try {
            BigFraction size = Numerals.parse(digits.replaceFirst("^[-+]", ""));
            return digits.startsWith("-") ? size.negate() : size;
        } catch (LimitExceeded limit) {
            throw error(element, String.valueOf(limit.getMessage()));
        }
    }

    private Node constant(Element element) {
        int at = element.offset();
        return switch (symbol(element)) {
            case "logic1.true" -> new Node.TruthValue(at, true);
            case "logic1.false" -> new Node.TruthValue(at, false);
            case "alg1.zero" -> new Node.Numeral(at, BigFraction.ZERO);
            case "alg1.one" -> new Node.Numeral(at, BigFraction.ONE);
            default -> throw error(element, "the symbol " + symbol(element) + " is not a constant that can be read");
        };
    }

    private Node binding(Element element) {
        List<Element> parts = children(element, 3);
        Quantifier quantifier = switch (symbol(parts.get(0))) {
            case "quant1.forall" -> Quantifier.FORALL;
            case "quant1.exists" -> Quantifier.EXISTS;
            default -> throw error(parts.get(0), "only quant1.forall and quant1.exists can bind variables");
        };
        if (!parts.get(1).name().equals("OMBVAR")) {
            throw error(parts.get(1), "expected <OMBVAR> with the bound variables");
        }
        List<Node.Name> variables =
                parts.get(1).children().stream().map(this::variable).toList();
        return new Node.Quantification(element.offset(), quantifier, variables, node(parts.get(2)));
    }

    private Node application(Element element) {
        if (element.children().isEmpty()) {
            throw error(element, "<OMA> needs a symbol and its arguments");
        }
        Element head = element.children().get(0);
        String symbol = symbol(head);
        if (symbol.equals("arith1.sum") || symbol.equals("arith1.product")) {
            throw error(head, symbol + " over a range cannot be read; write its terms out with plus or times");
        }
        List<Node> operands = new ArrayList<>();
        for (Element operand : element.children().subList(1, element.children().size())) {
            operands.add(node(operand));
        }
        Application call = new Application(this, head, operands);
        int at = head.offset();
        return switch (symbol) {
            case "arith1.plus" -> call.chain(Operator.SUM, new Node.Numeral(at, BigFraction.ZERO));
            case "arith1.times" -> call.chain(Operator.PRODUCT, new Node.Numeral(at, BigFraction.ONE));
            case "arith1.minus" -> call.inverse(Operator.SUM, Operator.NEGATE);
            case "arith1.divide", "nums1.rational" -> call.inverse(Operator.PRODUCT, Operator.RECIPROCAL);
            case "arith1.unary_minus" -> call.fixed(Operator.NEGATE, 1);
            case "arith1.power" -> call.fixed(Operator.POWER, 2);
            case "arith1.abs" -> new Node.Call(at, "abs", call.exactly(1));
            case "arith1.root" -> call.root();
            case "arith1.gcd", "arith1.lcm" -> call.divisibility(symbol.endsWith("gcd"));
            case "relation1.eq" -> call.compare(Relation.EQ);
            case "relation1.neq" -> call.compare(Relation.NE);
            case "relation1.lt" -> call.compare(Relation.LT);
            case "relation1.leq" -> call.compare(Relation.LE);
            case "relation1.gt" -> call.compare(Relation.GT);
            case "relation1.geq" -> call.compare(Relation.GE);
            case "logic1.and" -> call.chain(Operator.AND, new Node.TruthValue(at, true));
            case "logic1.or" -> call.chain(Operator.OR, new Node.TruthValue(at, false));
            case "logic1.nand" -> not(call.chain(Operator.AND, new Node.TruthValue(at, true)));
            case "logic1.nor" -> not(call.chain(Operator.OR, new Node.TruthValue(at, false)));
            case "logic1.xor" -> call.parity();
            case "logic1.xnor" -> not(call.parity());
            case "logic1.not" -> call.fixed(Operator.NOT, 1);
            case "logic1.implies" -> call.fixed(Operator.IMPLIES, 2);
            case "logic1.equivalent" -> call.fixed(Operator.IFF, 2);
            case "list1.list" -> new Node.Operation(at, Operator.LIST, operands);
            case "polygb2.extended_in" -> new Node.Call(at, EXTENDED_IN, operands);
            default -> throw error(head, "the symbol " + symbol + " has no meaning in real algebra that can be read");
        };
    }

    private static Node not(Node operand) {
        return new Node.Operation(operand.offset(), Operator.NOT, List.of(operand));
    }

    private String symbol(Element element) {
        if (!element.name().equals("OMS")) {
            throw error(element, "expected a symbol, such as <OMS cd=\"arith1\" name=\"plus\"/>");
        }
        return element.attribute("cd", source) + "." + element.attribute("name", source);
    }

    private List<Element> children(Element element, int count) {
        if (element.children().size() != count) {
            throw error(
                    element, "<" + element.name() + "> must hold " + count + (count == 1 ? " element" : " elements"));
        }
        return element.children();
    }

    private InputError error(Element element, String message) {
        return source.error(element.offset(), message);
    }

    /** A symbol with its operands. */
    private record Application(OpenMathTree tree, Element head, List<Node> operands) {
        List<Node> exactly(int count) {
            if (operands.size() != count) {
                throw tree.error(
                        head, tree.symbol(head) + " takes " + (count == 1 ? "one argument" : count + " arguments"));
            }
            return operands;
        }

        Node fixed(Operator operator, int count) {
            return new Node.Operation(head.offset(), operator, exactly(count));
        }

        Node chain(Operator operator, Node neutral) {
            return operands.isEmpty() ? neutral : new Node.Operation(head.offset(), operator, operands);
        }

        Node inverse(Operator operator, Operator inverse) {
            Node second = new Node.Operation(head.offset(), inverse, exactly(2).subList(1, 2));
            return new Node.Operation(head.offset(), operator, List.of(operands.get(0), second));
        }

        Node compare(Relation relation) {
            return new Node.Comparison(head.offset(), exactly(2), List.of(relation));
        }

        Node root() {
            if (!(exactly(2).get(1) instanceof Node.Numeral index
                    && index.value().equals(BigFraction.TWO))) {
                throw tree.error(head, "only square roots can be read; for a cube root of x, bind y with y^3 = x");
            }
            return new Node.Call(head.offset(), "sqrt", operands.subList(0, 1));
        }

        /** True if an odd number of operands are. */
        Node parity() {
            Node odd = new Node.TruthValue(head.offset(), false);
            for (Node operand : operands) {
                odd = not(new Node.Operation(head.offset(), Operator.IFF, List.of(odd, operand)));
            }
            return odd;
        }

        Node divisibility(boolean gcd) {
            BigInteger result = gcd ? BigInteger.ZERO : BigInteger.ONE;
            for (Node operand : operands) {
                if (!(operand instanceof Node.Numeral numeral && numeral.value().isInteger())) {
                    throw tree.source().error(operand.offset(), tree.symbol(head) + " takes integers only");
                }
                BigInteger next = numeral.value().getNumerator().abs();
                BigInteger common = result.gcd(next);
                result = gcd || common.signum() == 0
                        ? common
                        : result.divide(common).multiply(next);
            }
            return new Node.Numeral(head.offset(), new BigFraction(result));
        }
    }
}
