package org.realqe.formats.internal.infix;

import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.infix.Binders.Binder;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Token.TokenKind;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Relation;

/**
 * The logic that people write by hand, for any parser that wants it: quantifiers before or after their formula, sets,
 * and conditions with commas between them.
 */
public final class HandNotation {
    private final Parser parser;
    private final Tokens tokens;
    private final Ranges ranges;
    private final Binders binders;
    private final boolean lists;

    /** The variables of quantifiers whose reach a bracket ended, though the formula went on. */
    private final List<Node.Name> cutShort = new ArrayList<>();

    /** Without {@code lists}, commas belong to a larger language. */
    public HandNotation(Parser parser, boolean lists) {
        this.parser = parser;
        this.tokens = parser.tokens;
        this.ranges = new Ranges(parser);
        this.binders = new Binders(parser, ranges);
        this.lists = lists;
    }

    public boolean atQuantifier() {
        return Binders.isQuantifier(tokens.peek());
    }

    public Node membership(Node left) {
        return ranges.membership(elements(left));
    }

    /** A quantifier and its body. */
    public Node quantification() {
        if (tokens.peek(1).is("(") && atCall()) {
            Token word = tokens.take();
            Token opening = tokens.take();
            List<Node.Name> names = new ArrayList<>();
            for (int length = Math.max(1, binders.afterTuple(0)); length > 0; length--) {
                if (tokens.take().isName()) {
                    names.add(new Node.Name(tokens.last().start(), tokens.last().text(), false));
                    parser.noteVariable(names.get(names.size() - 1));
                }
            }
            tokens.expect(",");
            Node body = parser.expression();
            tokens.close(opening);
            return new Binder(word, false, names, List.of()).around(body);
        }
        return body(binders.binder(false));
    }

    /** {@code exists(x, ...)} and {@code exists([x, y], ...)}. */
    private boolean atCall() {
        int comma = tokens.peek(2).isName() ? 3 : binders.afterTuple(2);
        return comma > 0 && tokens.peek(comma).is(",") && binders.afterTuple(1) == 0;
    }

    private Node body(Binder binder) {
        if (tokens.peek().is(":")
                && Ranges.isReals(tokens.peek(1))
                && (tokens.peek(2).is(",") || tokens.peek(2).is(":"))) {
            tokens.take();
            tokens.take();
        }
        boolean parted = tokens.accept(":") || tokens.accept(".") || tokens.accept(",");
        if ((binders.isSuchThat(0) && (!parted || tokens.peek().is("such that")))
                || (tokens.peek().is("|") && !opensBars())) {
            tokens.take();
            boolean universal = binder.word().is("forall");
            Node condition = universal && !binders.endsBeforeBody(0, false) ? parser.expression() : rest();
            if (!tokens.accept(":") && !(universal && tokens.accept(","))) {
                if (universal) {
                    throw tokens.expected("':' after the condition");
                }
                return binder.around(condition);
            }
            binder.bounds().add(condition);
            return binder.around(rest());
        }
        Token next = tokens.peek();
        if (parted) {
            return binder.around(rest());
        }
        boolean unclear = !tokens.last().is("}")
                && next.isName()
                && !binder.binds(next)
                && binder.bounds().isEmpty();
        if (tokens.atEnd() || (unclear && !(parser.dialect == Dialect.LATEX && next.spaced()))) {
            throw tokens.expected("':' after the quantified variables");
        }
        return parser.dialect == Dialect.LATEX ? tight(binder) : binder.around(rest());
    }

    private Node rest() {
        return lists ? conditions() : parser.expression();
    }

    /** As in books of logic, a quantifier that stands straight before a bracketed formula reaches no further. */
    private Node tight(Binder binder) {
        Token next = tokens.peek();
        if (!Binders.isOpening(next) && !next.is("not") && !Binders.isQuantifier(next)) {
            return binder.around(rest());
        }
        Node first = parser.operand();
        if (!isFormula(first)) {
            return binder.around(conditions(parser.continued(first, Parser.AND)));
        }
        if (parser.atConnective() || tokens.peek().is(",")) {
            cutShort.addAll(binder.names());
        }
        return binder.around(first);
    }

    /** What follows an opening parenthesis: a formula, a term, a list, or a quantifier alone, as in {@code (∃x)[...]}. */
    public Node parenthesis(Token opening) {
        Node inner;
        if (atQuantifier() && !(tokens.peek(1).is("(") && atCall())) {
            Binder binder = binders.binder(false);
            if (tokens.accept(")")) {
                return tokens.accept(":") || tokens.accept(",") ? binder.around(rest()) : tight(binder);
            }
            inner = conditions(parser.continued(body(binder), Parser.AND));
        } else if (tokens.peek().is(")")) {
            throw parser.source.error(opening.start(), "there is nothing between these brackets");
        } else {
            inner = conditions();
        }
        tokens.close(opening);
        return inner;
    }

    /** A whole formula. */
    public Node whole() {
        Node node = conditions();
        for (Node.Name free : cutShort.isEmpty() ? List.<Node.Name>of() : Nodes.freeNames(node, parser.source)) {
            for (Node.Name bound : cutShort) {
                if (bound.text().equals(free.text())) {
                    throw parser.source.error(
                            bound.offset(),
                            Typography.quote(free.text())
                                    + " also occurs outside the brackets after its quantifier; write ':' after the"
                                    + " quantifier to reach further, or rename it");
                }
            }
        }
        cutShort.clear();
        return node;
    }

    /** One expression, or several with commas between them, and then any quantifiers that follow their formula. */
    public Node conditions() {
        return conditions(item());
    }

    private Node conditions(Node first) {
        Node node = first;
        if (parser.atConnective()) {
            node = parser.continued(first, Parser.IFF);
            if (atNextItem(node)) {
                throw mixture();
            }
        } else if (atNextItem(node)) {
            List<Node> items = new ArrayList<>(List.of(first));
            node = new Operation(first.offset(), Operator.LIST, items);
            do {
                Token comma = tokens.take();
                tokens.accept("and");
                items.add(item());
                checkComma(items.get(items.size() - 2), comma, items.get(items.size() - 1));
            } while (atNextItem(node));
            if (parser.atConnective()) {
                throw mixture();
            }
        }
        return trailing(node);
    }

    private InputError mixture() {
        return parser.source.error(
                tokens.peek().start(), "write 'and' for the comma, or add brackets to show how these conditions group");
    }

    private void checkComma(Node before, Token comma, Node after) {
        String hint = Tokens.commaHint(parser.source, comma.start());
        if (!hint.isEmpty() && (isFormula(before) || isFormula(after))) {
            throw parser.source.error(comma.start(), "put a blank after a comma between conditions" + hint);
        }
        // 0 < x, y < 1 is a common way to bound both.
        List<Node> next = Nodes.is(after, Operator.AND) ? Nodes.children(after) : List.of(after);
        if (before instanceof Node.Comparison left
                && next.get(0) instanceof Node.Comparison right
                && left.operands().size() == 2
                && !(left.operands().get(0) instanceof Node.Name)
                && left.operands().get(1) instanceof Node.Name
                && right.operands().get(0) instanceof Node.Name
                && !(right.operands().get(1) instanceof Node.Name)
                && direction(left) * direction(right) > 0) {
            throw parser.source.error(
                    comma.start(), "this may be two conditions or a range for both variables; write them with 'and'");
        }
    }

    private static int direction(Node.Comparison comparison) {
        Relation relation = comparison.relations().get(0);
        return (relation.holds(1) ? 1 : 0) - (relation.holds(-1) ? 1 : 0);
    }

    /** After a comma, a quantifier follows its formula if it has no ':' and its variable is already there. */
    private boolean atNextItem(Node before) {
        if (!tokens.peek().is(",") || tokens.peek(1).kind() == TokenKind.END) {
            return false;
        }
        if (!Binders.isQuantifier(tokens.peek(1))) {
            return true;
        }
        int first = 2;
        while (first < 8 && !tokens.peek(first).isName()) {
            first++;
        }
        for (int i = 2; i < 100 && tokens.peek(i).kind() != TokenKind.END; i++) {
            if (tokens.peek(i).is(":") || tokens.peek(i).is("such that")) {
                return true;
            }
        }
        for (Node.Name free : Nodes.freeNames(before, parser.source)) {
            if (free.text().equals(tokens.peek(first).text())) {
                return false;
            }
        }
        return true;
    }

    private Node trailing(Node formula) {
        Node node = formula;
        Token kind = null;
        while (atQuantifier() || (tokens.peek().is(",") && Binders.isQuantifier(tokens.peek(1)))) {
            tokens.accept(",");
            Binder binder = binders.binder(true);
            if (kind != null && !kind.text().equals(binder.word().text())) {
                throw parser.source.error(
                        binder.word().start(), "write these quantifiers before the formula, to show their order");
            }
            if (binders.isSuchThat(0)) {
                tokens.take();
                binder.bounds().add(parser.expression());
            }
            kind = binder.word();
            node = binder.around(node);
        }
        return node;
    }

    /** {@code a, b, c > 0} and {@code a, b ∈ [0, 1]} speak of each name. */
    private Node item() {
        int last = 0;
        while (last < 200 && tokens.peek(last).isName() && tokens.peek(last + 1).is(",")) {
            last += 2;
        }
        Relation relation = last > 0 && tokens.peek(last).isName() ? Parser.relation(tokens.peek(last + 1)) : null;
        if (relation == null && (last == 0 || !tokens.peek(last).isName() || !binders.isMembership(last + 1))) {
            return parser.expression(Parser.AND);
        }
        List<Node> names = new ArrayList<>();
        do {
            names.add(parser.operand());
        } while (tokens.accept(","));
        if (relation == null) {
            return parser.continued(ranges.membership(names), Parser.AND);
        }
        tokens.take();
        Node limit = shared(parser.expression(Parser.SUM));
        List<Node> parts = new ArrayList<>();
        for (Node name : names) {
            parts.add(compare(name, relation, limit));
        }
        return parser.continued(new Operation(names.get(0).offset(), Operator.AND, parts), Parser.AND);
    }

    /** Whether the bar that comes next has a partner before any relation, and so begins an absolute value. */
    public boolean opensBars() {
        for (int i = 1; i < 200; i++) {
            Token token = tokens.peek(i);
            if (token.is("|")) {
                return true;
            } else if (token.kind() == TokenKind.END || Parser.relation(token) != null || Binders.isConnective(token)) {
                return false;
            }
        }
        return false;
    }
}
