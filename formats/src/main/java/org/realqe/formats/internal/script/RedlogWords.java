package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isList;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.OutOfScope;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** The words of Reduce and Redlog. */
final class RedlogWords extends Unfolder {
    static final String ASSIGN = "#assign";
    static final String GROUP = "#group";
    static final String RANGE = "#range";
    static final String LOOP = "#loop";

    /** What a step gives that has only an effect. */
    static final String NOTHING = "#nothing";

    private static final List<String> EXACT =
            List.of("rlqe", "rlcad", "rlhqe", "rlsimpl", "rlposqe", "rlqeipo", "rlqews");
    private static final List<String> GENERIC = List.of("rlgqe", "rlgcad", "rlghqe", "rlposgqe");
    private static final List<String> ANSWERS = List.of("rlqea", "rlposqea", "rlgqea");

    /** These give an equivalent formula. */
    private static final List<String> NORMAL_FORMS = List.of(
            "rldnf", "rlcnf", "rlnnf", "rlpnf", "rlapnf", "rlgsn", "rlgsc", "rlgsd", "rltab", "rlatab", "rlitab");

    private static final List<String> PLACES = List.of("first", "second", "third");

    private final Set<String> operators = new HashSet<>();

    RedlogWords(Source source) {
        super(source, Dialect.REDLOG);
    }

    static boolean isCommand(String word) {
        return EXACT.contains(word)
                || GENERIC.contains(word)
                || ANSWERS.contains(word)
                || NORMAL_FORMS.contains(word)
                || word.equals("rlex")
                || word.equals("rlall");
    }

    /** Whether the word may stand straight before its one argument. */
    boolean isPrefix(String word) {
        return word.startsWith("rl")
                || operators.contains(word)
                || PLACES.contains(word)
                || List.of("ws", "sqrt", "abs", "length").contains(word);
    }

    /** {@code operator x} or {@code clear x}. */
    void declare(Node.Name name, boolean operator) {
        if (operator) {
            operators.add(name.text());
        } else {
            clear(name.text());
        }
    }

    void state(Node statement) {
        if (statement instanceof Call call && isCall(call, ASSIGN)) {
            Node value = unfold(call.arguments().get(1));
            assign(target(call.arguments().get(0)), value);
            return;
        }
        Node value = unfold(statement);
        if (!isCall(value, NOTHING) && !isCall(value, STRING)) {
            agenda.state(value);
        } else if (agenda.isEliminating()) {
            throw source.error(statement.offset(), "in a loop, an elimination is read only as its whole body");
        }
    }

    private Node.Name target(Node left) {
        if (left instanceof Call call && !call.function().startsWith("#")) {
            Call entry = new Call(
                    call.offset(),
                    call.function(),
                    call.arguments().stream().map(this::unfold).toList());
            operators.add(call.function());
            return indexed(entry).orElseThrow(() -> source.error(left.offset(), "define a function with 'procedure'"));
        }
        return name(left);
    }

    @Override
    Node reference(Node.Name name) {
        return name.text().equals("ws") && agenda.hasResults() && !isDefined("ws")
                ? kept(agenda.result(-1, name))
                : super.reference(name);
    }

    @Override
    @Nullable
    Node form(Call call) {
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "if" -> {
                arity(call, 3, 3);
                Node condition = shared(unfold(arguments.get(0)));
                if (!(interpreter.formula(condition) instanceof Truth)) {
                    throw source.error(
                            condition.offset(), "Reduce decides this condition at once, so it must compare numbers");
                }
                yield choice(value(condition), arguments.get(1), arguments.get(2));
            }
            case ASSIGN -> {
                Node value = kept(unfold(arguments.get(1)));
                store(target(arguments.get(0)), value);
                yield value;
            }
            case GROUP -> {
                Node last = Nodes.call(call.offset(), NOTHING);
                for (Node step : arguments) {
                    last = unfold(step);
                }
                yield last;
            }
            case LOOP -> loop(call);
            case "mkid" -> {
                Node stem = arity(call, 2, 2).get(0);
                Node index = unfold(arguments.get(1));
                String text = name(unfold(stem)).text()
                        + (index instanceof Node.Name more ? more.text() : String.valueOf(integer(index)));
                unfolding.count(text.length(), call);
                yield reference(new Node.Name(call.offset(), text, true));
            }
            default -> null;
        };
    }

    private Node loop(Call call) {
        List<Node> parts = call.arguments();
        String action = name(Nodes.children(parts.get(2)).get(0)).text();
        Node body = parts.get(3);
        if (action.equals("do") && body instanceof Call step && isCommand(step.function())) {
            body = Nodes.call(body.offset(), "#pose", body);
        }
        List<Node> results = loop(parts.get(0), items(unfold(parts.get(1))), body, false);
        return switch (action) {
            case "mkand" -> join(call, Operator.AND, results);
            case "mkor" -> join(call, Operator.OR, results);
            case "sum" -> join(call, Operator.SUM, results);
            case "product" -> join(call, Operator.PRODUCT, results);
            case "collect" -> list(call, results);
            case "join" ->
                list(
                        call,
                        results.stream()
                                .flatMap(result -> items(result).stream())
                                .toList());
            default -> Nodes.call(call.offset(), NOTHING);
        };
    }

    @Override
    Node word(Call call) {
        int at = call.offset();
        String word = call.function();
        List<Node> arguments = call.arguments();
        return switch (word) {
            case "ex", "all" ->
                quantified(call, quantifier(word), arity(call, 2, 2).get(0), arguments.get(1));
            case "rlex", "rlall" ->
                closure(
                        call,
                        quantifier(word),
                        arity(call, 1, 2).get(0),
                        arguments.size() > 1 ? items(arguments.get(1)) : List.of());
            case "df" -> differentiate(arity(call, 2, MANY).get(0), arguments.subList(1, arguments.size()));
            case "sub" -> {
                List<Node> equations = arity(call, 2, MANY).subList(0, arguments.size() - 1);
                yield substitute(
                        equations.stream()
                                .flatMap(part -> elements(part).stream())
                                .toList(),
                        arguments.get(arguments.size() - 1));
            }
            case "ws" -> invoke(Nodes.call(at, RESULT, only(call)));
            case RANGE -> list(call, range(arguments.get(0), arguments.get(1), arguments.get(2)));
            case "first", "second", "third" -> item(only(call), number(at, PLACES.indexOf(word) + 1L));
            case "part" -> item(arity(call, 2, 2).get(0), arguments.get(1));
            case "length" -> number(at, items(only(call)).size());
            case "append" ->
                list(
                        call,
                        arguments.stream().flatMap(part -> items(part).stream()).toList());
            case "sign" -> Nodes.sign(only(call));
            case "#pose" -> {
                agenda.state(only(call));
                yield Nodes.call(at, NOTHING);
            }
            default -> {
                if (isCommand(word)) {
                    yield command(call);
                } else if (word.startsWith("rl")) {
                    throw OutOfScope.reason(word) != null
                            ? refusal(call, word)
                            : source.error(
                                    at,
                                    Typography.quote(word) + " is not read; rlqe, rlqea, rlgqe, rlcad and rlsimpl are");
                }
                Optional<Node.Name> entry = operators.contains(word) ? indexed(call) : Optional.empty();
                yield entry.isPresent() ? reference(entry.get()) : call;
            }
        };
    }

    private static Quantifier quantifier(String word) {
        return word.endsWith("ex") ? Quantifier.EXISTS : Quantifier.FORALL;
    }

    /** After the formula, a list of formulas is a theory, and a list of variables only steers the search. */
    private Node command(Call call) {
        String word = call.function();
        Node formula = arity(call, 1, 3).get(0);
        boolean restricted = false;
        for (Node extra : call.arguments().subList(1, call.arguments().size())) {
            if (bare(extra) instanceof Node.Comparison named
                    && named.operands().get(0) instanceof Node.Name key
                    && key.text().equals("assume")) {
                agenda.assume(named.operands().get(1));
            } else if (isList(extra) && elements(extra).stream().allMatch(Node.Name.class::isInstance)) {
                restricted |= !elements(extra).isEmpty();
            } else {
                agenda.assume(extra);
            }
        }
        if (word.startsWith("rlpos")) {
            agenda.assume(new Operation(call.offset(), Operator.AND, positive(Nodes.freeNames(formula, source))));
            formula = overPositives(formula, new IdentityHashMap<>());
        }
        if (ANSWERS.contains(word)) {
            return agenda.asking(call, new Request.WitnessByCases(agenda.origin(call)), formula);
        } else if (GENERIC.contains(word) && !restricted) {
            return agenda.asking(call, new Request.GenericElimination(), formula);
        }
        return NORMAL_FORMS.contains(word) && call.arguments().size() == 1 ? formula : agenda.eliminated(formula);
    }

    private static List<Node> positive(List<Node.Name> names) {
        return names.stream()
                .map(name -> compare(name, Relation.GT, number(name.offset(), 0)))
                .toList();
    }

    /** With each quantifier bounded to positive values. */
    private Node overPositives(Node node, IdentityHashMap<Node, Node> done) {
        Node known = done.get(node);
        if (known != null || node instanceof Node.Comparison) {
            return known == null ? node : known;
        }
        unfolding.count(1, node);
        List<Node> children = new ArrayList<>();
        Nodes.children(node).forEach(child -> children.add(overPositives(child, done)));
        if (node instanceof Node.Quantification block) {
            Node bound = new Operation(node.offset(), Operator.AND, positive(block.variables()));
            boolean exists = block.quantifier() == Quantifier.EXISTS;
            children.set(0, withinBlock(children.get(0), exists, bound));
        }
        Node result = Nodes.withChildren(node, children);
        done.put(node, result);
        return result;
    }

    /** The bound goes inside further quantifiers of the same kind, which so stay one block. */
    private Node withinBlock(Node body, boolean exists, Node bound) {
        unfolding.count(1, body);
        if (bare(body) instanceof Node.Quantification inner && (inner.quantifier() == Quantifier.EXISTS) == exists) {
            // A hidden variable does not occur, and the inner one of its name is positive too.
            return Nodes.withChildren(inner, List.of(withinBlock(inner.body(), exists, bound)));
        }
        return operation(body.offset(), exists ? Operator.AND : Operator.IMPLIES, bound, body);
    }
}
