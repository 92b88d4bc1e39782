package org.realqe.formats.internal.infix;

import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.logic.internal.Relation;

/** Reads the set after {@code ∈}: the reals, intervals and finite sets, with their unions, differences and products. */
final class Ranges {
    /** Stands for the member while the set is read. */
    private static final Node.Name MEMBER = new Node.Name(0, "%member", true);

    private final Parser parser;
    private final Tokens tokens;

    Ranges(Parser parser) {
        this.parser = parser;
        this.tokens = parser.tokens;
    }

    static boolean isReals(Token token) {
        return token.isName()
                && List.of("R", "ℝ", "Reals", "reals", "Real", "RR").contains(token.text());
    }

    /** Reads the sign and the set, and says that each of the terms is in it, or each in its factor of a product. */
    Node membership(List<Node> members) {
        Token sign = tokens.take();
        List<Node> factors = new ArrayList<>();
        do {
            factors.add(union());
        } while (tokens.accept("*"));
        if (factors.size() > 1 && factors.size() != members.size()) {
            throw parser.source.error(sign.start(), "this product needs a tuple of " + factors.size() + " members");
        }
        List<Node> parts = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Node member = shared(members.get(i));
            parts.add(Nodes.call(sign.start(), Nodes.DECLARATION, member));
            if (!(member instanceof Node.Name)) {
                parts.add(compare(member, Relation.EQ, member));
            }
            parts.add(at(factors.get(factors.size() > 1 ? i : 0), member));
        }
        Node all = new Operation(sign.start(), Operator.AND, parts);
        return sign.is("∉") ? operation(sign.start(), Operator.NOT, all) : all;
    }

    /** The member stands only as a side of a comparison, so the walk need not enter the ends. */
    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    private static Node at(Node set, Node member) {
        Budget.spend(20);
        List<Node> children = new ArrayList<>();
        for (Node child : Nodes.children(set)) {
            children.add(child == MEMBER ? member : set instanceof Node.Comparison ? child : at(child, member));
        }
        return Nodes.withChildren(set, children);
    }

    private Node union() {
        int at = tokens.peek().start();
        List<Node> parts = new ArrayList<>(List.of(atom()));
        while (tokens.accept("∪")) {
            parts.add(atom());
        }
        Node set = new Operation(at, Operator.OR, parts);
        if (parts.size() == 1 && tokens.accept("∖")) {
            return operation(at, Operator.AND, set, operation(at, Operator.NOT, atom()));
        }
        return set;
    }

    private Node atom() {
        Token first = tokens.peek();
        Node set;
        if (isReals(first)) {
            tokens.take();
            set = reals(first);
        } else if (first.is("{") || first.is("\\{")) {
            List<Node> points = new ArrayList<>();
            for (Node point : parser.items(tokens.take())) {
                points.add(compare(shared(point), Relation.EQ, MEMBER));
            }
            set = new Operation(first.start(), Operator.OR, points);
        } else if (first.is("(") || first.is("[") || first.is("]")) {
            set = interval();
        } else {
            throw tokens.expected("R, an interval or a finite set, as variables range over the real numbers");
        }
        if (tokens.peek().kind() == TokenKind.SUPERSCRIPT) {
            tokens.take();
        } else if (tokens.accept("^")) {
            boolean braced = tokens.accept("{");
            tokens.smallInteger("the number of coordinates");
            if (braced) {
                tokens.expect("}");
            }
        }
        return set;
    }

    /** {@code R^+}, {@code R_{>0}} and their kin. */
    private Node reals(Token letter) {
        Token next = tokens.peek();
        int mark = next.is("^") || next.is("_") ? 1 : 0;
        int brace = mark == 1 && tokens.peek(1).is("{") ? 1 : 0;
        Token sign = tokens.peek(mark + brace);
        Relation relation = mark == 1 ? Parser.relation(sign) : null;
        if (relation == null
                && !((mark == 1 || !next.spaced()) && (sign.is("+") || sign.is("-")))
                && !(mark == 1 && sign.is("*"))) {
            return new Node.TruthValue(letter.start(), true);
        }
        for (int i = 0; i <= mark + brace; i++) {
            tokens.take();
        }
        Node limit = relation == null ? number(sign.start(), 0) : parser.operand();
        if (sign.is("*")) {
            relation = Relation.NE;
        } else if (relation == null) {
            parser.warnings.add(
                    letter.start(), "this half of the reals is read without 0; an interval leaves no doubt");
            relation = sign.is("+") ? Relation.GT : Relation.LT;
        }
        if (brace == 1) {
            tokens.expect("}");
        }
        return compare(limit, relation.mirror(), MEMBER);
    }

    private Node interval() {
        Token opening = tokens.take();
        Node lower = end();
        if (!tokens.accept(";")) {
            tokens.expect(",");
        }
        Node upper = end();
        Token closing = tokens.peek();
        if (!tokens.accept("]") && !tokens.accept(")") && !tokens.accept("[")) {
            throw tokens.expected("']' or ')' to end the interval");
        }
        return new Node.Comparison(
                opening.start(),
                List.of(lower, MEMBER, upper),
                List.of(opening.is("[") ? Relation.LE : Relation.LT, closing.is("]") ? Relation.LE : Relation.LT));
    }

    private Node end() {
        int signs = tokens.peek().is("-") || tokens.peek().is("+") ? 1 : 0;
        Token word = tokens.peek(signs);
        if (word.kind() != TokenKind.NAME
                || !List.of("oo", "inf", "infty", "infinity")
                        .contains(word.text().toLowerCase(Locale.ROOT))) {
            return shared(parser.expression(Parser.SUM));
        }
        Node infinity = Nodes.call(word.start(), Nodes.INFINITY);
        boolean negative = tokens.peek().is("-");
        for (int i = 0; i <= signs; i++) {
            tokens.take();
        }
        return negative ? operation(word.start(), Operator.NEGATE, infinity) : infinity;
    }
}
