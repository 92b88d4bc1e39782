package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.infix.OutOfScope;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Quantifier;

/** The commands of Tarski. */
final class TarskiWords extends Unfolder {
    private static final List<String> ELIMINATIONS = List.of("epc", "qepcad-qe", "qepcad-api-call", "qepcad-sat");

    /** These give an equivalent formula. */
    private static final List<String> NORMAL_FORMS =
            List.of("make-prenex", "normalize", "qfr", "dnf", "clear-denominators");

    private static final List<String> OTHERS =
            List.of("display", "quit", "exclose", "t-and", "t-or", "t-neg", "syntax", "smtlib-load", "plot2d");

    TarskiWords(Source source) {
        super(source, Dialect.TARSKI);
    }

    static boolean isElimination(String word) {
        return ELIMINATIONS.contains(word);
    }

    static boolean isCommand(String word) {
        return isElimination(word) || NORMAL_FORMS.contains(word) || OTHERS.contains(word);
    }

    @Override
    @Nullable
    Node form(Call call) {
        return null;
    }

    @Override
    Node word(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "epc", "qepcad-qe", "qepcad-api-call" -> {
                for (Node extra : arity(call, 1, MANY).subList(1, arguments.size())) {
                    if (isFormula(extra)) {
                        throw source.error(
                                extra.offset(), "expected an option such as 'T; join this condition to the formula");
                    }
                }
                yield agenda.eliminated(arguments.get(0));
            }
            case "qepcad-sat" -> agenda.eliminated(closure(call, Quantifier.EXISTS, only(call), List.of()));
            case "exclose" ->
                closure(
                        call,
                        Quantifier.EXISTS,
                        arity(call, 1, 2).get(0),
                        arguments.size() > 1 ? items(arguments.get(1)) : List.of());
            case "t-and" -> new Operation(at, Operator.AND, arguments);
            case "t-or" -> new Operation(at, Operator.OR, arguments);
            case "t-neg" -> operation(at, Operator.NOT, only(call));
            case "syntax" -> arity(call, 2, 2).get(1);
            case "display", "quit" -> {
                List<Node> shown = arguments.stream().filter(Nodes::isFormula).toList();
                if (shown.size() > 1) {
                    throw source.error(shown.get(1).offset(), "display one formula at a time");
                }
                yield shown.isEmpty() ? Nodes.call(at, STRING) : shown.get(0);
            }
            default -> {
                if (NORMAL_FORMS.contains(call.function())) {
                    yield only(call);
                } else if (call.function().equals(Nodes.INDEXED_ROOT)) {
                    yield call;
                }
                throw OutOfScope.reason(call.function()) != null
                        ? refusal(call, call.function())
                        : source.error(
                                at,
                                Typography.quote(call.function())
                                        + " is not among those of Tarski's commands that are read; qepcad-qe eliminates");
            }
        };
    }
}
