package org.realqe.formats.internal.script;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.compare;
import static org.realqe.formats.internal.infix.Nodes.conjunction;
import static org.realqe.formats.internal.infix.Nodes.elements;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isFormula;
import static org.realqe.formats.internal.infix.Nodes.number;
import static org.realqe.formats.internal.infix.Nodes.operation;
import static org.realqe.formats.internal.infix.Nodes.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.formats.internal.input.Request;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** The words of SymPy. */
final class SympyWords extends Unfolder {
    /** The name of an argument, and its value. */
    static final String KEYWORD = "#keyword";

    static final String UNPACK = "#unpack";
    static final String ITEM = "#item";

    private static final List<String> WRAPPERS =
            List.of(("print pprint display latex simplify expand factor together cancel"
                            + " nsimplify simplify_logic to_cnf to_dnf to_nnf doit as_expr S Integer Float sympify UnevaluatedExpr")
                    .split(" ", -1));

    private static final List<String> SETS = List.of(
            "Interval",
            "Interval.open",
            "Interval.Lopen",
            "Interval.Ropen",
            "Union",
            "FiniteSet",
            "S.Reals",
            "S.EmptySet");

    /** Whether the text has imported or declared anything, and so is surely Python. */
    private boolean script;

    SympyWords(Source source) {
        super(source, Dialect.SYMPY);
    }

    void noteScript() {
        script = true;
    }

    /** A statement, with the names that it assigns, if any. */
    void state(List<Node> targets, Node expression) {
        if (isCall(expression, "init_printing") || isCall(expression, "init_session")) {
            return;
        }
        Node value = unfold(expression);
        if (isCall(expression, "var") || isCall(expression, "symbols") || isCall(expression, "Symbol")) {
            noteScript();
            if (targets.isEmpty()) {
                elements(value).forEach(symbol -> store(name(symbol), symbol));
                return;
            }
        }
        if (targets.isEmpty() && !isCall(value, STRING) && !agenda.repeats(value)) {
            agenda.state(value);
        } else if (targets.size() == 1) {
            assign(name(targets.get(0)), value);
        } else if (!targets.isEmpty()) {
            if (items(value).size() != targets.size()) {
                throw source.error(value.offset(), "expected " + targets.size() + " values");
            }
            for (int i = 0; i < targets.size(); i++) {
                store(name(targets.get(i)), elements(value).get(i));
            }
        }
    }

    @Override
    Node reference(Node.Name name) {
        if (isDefined(name.text()) || name.quoted()) {
            return super.reference(name);
        }
        return switch (name.text()) {
            case "oo" -> Nodes.call(name.offset(), Nodes.INFINITY);
            case "Reals", "EmptySet" -> Nodes.call(name.offset(), "S." + name.text());
            case "zoo", "nan" ->
                throw source.error(name.offset(), Typography.quote(name.text()) + " is not a real number");
            default -> super.reference(name);
        };
    }

    @Override
    boolean isOpen(Node value) {
        return super.isOpen(value) || (value instanceof Call call && SETS.contains(call.function()));
    }

    @Override
    @Nullable
    Node form(Call call) {
        return null;
    }

    @Override
    Node word(Call written) {
        Map<String, Node> keywords = new LinkedHashMap<>();
        List<Node> arguments = new ArrayList<>();
        for (Node argument : written.arguments()) {
            if (isCall(argument, KEYWORD)) {
                keywords.put(
                        text(Nodes.children(argument).get(0)).text(),
                        Nodes.children(argument).get(1));
            } else {
                arguments.add(argument);
            }
        }
        Call call = new Call(written.offset(), written.function(), arguments);
        if (List.of("Symbol", "symbols", "var").contains(call.function())) {
            return symbols(call, keywords);
        }
        keywords.keySet().removeAll(List.of("evaluate", "relational", "precision", "radicals"));
        if (isCall(call, "solveset") && keywords.containsKey("domain")) {
            arguments.add(keywords.remove("domain"));
        }
        keywords.forEach((key, value) -> {
            throw source.error(value.offset(), "the argument " + Typography.quote(key) + " is not read by its name");
        });
        Relation relation = relation(call.function());
        if (relation != null) {
            return new Node.Comparison(call.offset(), arity(call, 2, 2), List.of(relation));
        }
        Node known = WRAPPERS.contains(call.function()) || isCall(call, "Rational")
                ? numeric(call)
                : Connectives.of(call, this);
        return known == null ? other(call) : known;
    }

    private static @Nullable Relation relation(String word) {
        return switch (word) {
            case "Eq", "Equality" -> Relation.EQ;
            case "Ne", "Unequality" -> Relation.NE;
            case "Lt", "StrictLessThan" -> Relation.LT;
            case "Le", "LessThan" -> Relation.LE;
            case "Gt", "StrictGreaterThan" -> Relation.GT;
            case "Ge", "GreaterThan" -> Relation.GE;
            default -> null;
        };
    }

    /** A call that keeps the meaning of its argument, which may be a number in quotes. */
    private Node numeric(Call call) {
        List<Node> shown = call.arguments().stream()
                .filter(argument -> !isCall(argument, STRING))
                .toList();
        if (!shown.isEmpty()) {
            return arity(new Call(call.offset(), call.function(), shown), 1, isCall(call, "Rational") ? 2 : 1).stream()
                    .reduce(Nodes::quotient)
                    .orElseThrow();
        } else if (isCall(call, "print")) {
            return Nodes.call(call.offset(), STRING);
        }
        Node.Name text = text(only(call));
        Matcher number = Pattern.compile("(-?)(\\d{1,99}(?:\\.\\d{0,99})?(?:e[-+]?\\d{1,3})?)(?:/(\\d{1,99}))?")
                .matcher(text.text());
        if (!number.matches()) {
            throw source.error(
                    text.offset(), "only a number is read from a string; write the formula without the quotes");
        }
        BigFraction top =
                Numerals.parse(number.group(2)).multiply(number.group(1).isEmpty() ? 1 : -1);
        BigFraction bottom = Numerals.parse(number.group(3) == null ? "1" : number.group(3));
        return Nodes.quotient(new Node.Numeral(text.offset(), top), new Node.Numeral(text.offset(), bottom));
    }

    private Node other(Call call) {
        int at = call.offset();
        List<Node> arguments = call.arguments();
        return switch (call.function()) {
            case "S.Half" -> Nodes.quotient(number(at, 1), number(at, 2));
            case "S.Zero", "S.One", "S.NegativeOne" ->
                number(at, isCall(call, "S.Zero") ? 0 : isCall(call, "S.One") ? 1 : -1);
            case "S.Infinity" -> Nodes.call(at, Nodes.INFINITY);
            case "S.NegativeInfinity" -> operation(at, Operator.NEGATE, Nodes.call(at, Nodes.INFINITY));
            case "Exists" ->
                quantified(call, Quantifier.EXISTS, arity(call, 2, 2).get(0), arguments.get(1));
            case "ForAll" ->
                quantified(call, Quantifier.FORALL, arity(call, 2, 2).get(0), arguments.get(1));
            case "ITE" -> new Call(at, Nodes.IF, arity(call, 3, 3));
            case "Piecewise" -> Connectives.cases(arguments, Nodes.call(at, Nodes.UNDEFINED), source);
            case "sign" -> Nodes.sign(only(call));
            case "cbrt" -> principalRoot(only(call), number(at, 3));
            case "root" -> {
                if (!script) {
                    throw source.error(
                            at, "'root' has one meaning in SymPy and another here; write a power, or CRootOf");
                }
                yield principalRoot(arity(call, 2, 2).get(0), arguments.get(1));
            }
            case "real_root" -> new Call(at, Nodes.SURD, arity(call, 2, 2));
            case "CRootOf", "ComplexRootOf", "RootOf", "rootof" -> numberedRoot(call);
            case "diff", "Derivative" -> {
                List<Node> by = arity(call, 2, MANY).stream()
                        .skip(1)
                        .flatMap(part -> elements(part).stream())
                        .toList();
                yield differentiate(arguments.get(0), by);
            }
            case "subs" -> invoke(new Call(at, PUT, arity(call, 3, 3)));
            case "sum" -> join(call, Operator.SUM, items(only(call)));
            case "Contains" -> member(shared(arity(call, 2, 2).get(0)), arguments.get(1));
            case "contains", "as_relational" -> member(shared(arity(call, 2, 2).get(1)), arguments.get(0));
            case UNPACK -> new Call(at, SEQUENCE, items(only(call)));
            case ITEM -> {
                int index = integer(only(new Call(at, "an index", elements(arguments.get(1)))));
                yield item(arguments.get(0), number(at, index < 0 ? index : index + 1L));
            }
            case "reduce_inequalities", "solve_univariate_inequality", "solveset" -> solved(call);
            default -> call;
        };
    }

    private static Node principalRoot(Node radicand, Node degree) {
        return operation(
                radicand.offset(), Operator.POWER, radicand, operation(degree.offset(), Operator.RECIPROCAL, degree));
    }

    /** SymPy numbers the real roots first, from 0, and counts a multiple root as often as it is one. */
    private Node numberedRoot(Call call) {
        List<Node> arguments = arity(call, 2, 3);
        List<? extends Node> variables =
                arguments.size() == 3 ? arguments.subList(1, 2) : Nodes.freeNames(arguments.get(0), source);
        int index = integer(arguments.get(arguments.size() - 1));
        if (variables.size() != 1 || index < 0) {
            throw source.error(
                    call.offset(), call.function() + " takes a polynomial in one variable and a number from 0");
        }
        return Nodes.call(
                call.offset(),
                Nodes.REPEATED_ROOT,
                arguments.get(0),
                variables.get(0),
                number(call.offset(), index + 1L));
    }

    private Node solved(Call call) {
        boolean set = isCall(call, "solveset");
        List<Node> arguments = arity(call, 1, set ? 3 : 2);
        if (set && arguments.size() < 3) {
            throw source.error(call.offset(), "solveset works over the complex numbers unless its domain is S.Reals");
        }
        Node formula = conjunction(arguments.get(0));
        if (set) {
            Node condition = isFormula(formula) ? formula : compare(formula, Relation.EQ, number(call.offset(), 0));
            formula =
                    operation(call.offset(), Operator.AND, condition, member(name(arguments.get(1)), arguments.get(2)));
        }
        List<Variable> variables = arguments.size() == 1 ? List.of() : variables(arguments.get(1));
        if (variables.isEmpty()) {
            return agenda.eliminated(formula);
        }
        Node declared = operation(call.offset(), Operator.AND, formula, Connectives.real(arguments.get(1)));
        return agenda.asking(call, new Request.SolvedFor(variables), declared);
    }

    private Node member(Node term, Node set) {
        if (!(set instanceof Call call) || !SETS.contains(call.function())) {
            throw source.error(set.offset(), "expected the reals, an interval, a finite set or a union");
        }
        unfolding.count(call.arguments().size() + 1L, set);
        List<Node> parts = call.arguments();
        if (!call.function().startsWith("Interval")) {
            return isCall(call, "S.Reals")
                    ? Connectives.real(term)
                    : new Operation(
                            set.offset(),
                            Operator.OR,
                            parts.stream()
                                    .map(part -> isCall(call, "Union")
                                            ? member(term, part)
                                            : compare(term, Relation.EQ, part))
                                    .toList());
        }
        arity(call, 2, isCall(call, "Interval") ? 4 : 2);
        boolean left = isCall(call, "Interval.open")
                || isCall(call, "Interval.Lopen")
                || (parts.size() > 2 && isTrue(parts.get(2)));
        boolean right = isCall(call, "Interval.open")
                || isCall(call, "Interval.Ropen")
                || (parts.size() > 3 && isTrue(parts.get(3)));
        return new Node.Comparison(
                set.offset(),
                List.of(parts.get(0), term, parts.get(1)),
                List.of(left ? Relation.LT : Relation.LE, right ? Relation.LT : Relation.LE));
    }

    private boolean isTrue(Node flag) {
        if (!(bare(flag) instanceof Node.TruthValue truth)) {
            throw source.error(flag.offset(), "expected True or False");
        }
        return truth.value();
    }

    private Node.Name text(Node string) {
        if (!isCall(string, STRING)
                || Nodes.children(string).isEmpty()
                || name(Nodes.children(string).get(0)).text().isEmpty()) {
            throw source.error(string.offset(), "expected a name in quotes");
        }
        return name(Nodes.children(string).get(0));
    }

    private Node symbols(Call call, Map<String, Node> keywords) {
        Node.Name text = text(only(call));
        List<Node> names = new ArrayList<>();
        for (String part : isCall(call, "Symbol")
                ? new String[] {text.text()}
                : text.text().split("[,\\s]+", -1)) {
            if (!isCall(call, "Symbol") && part.contains(":")) {
                names.addAll(numbered(part, text));
            } else if (!part.isEmpty()) {
                names.add(new Node.Name(text.offset(), part, true));
            }
        }
        keywords.forEach((key, flag) -> {
            int sign = List.of("negative", "zero", "nonpositive", "positive", "nonzero", "nonnegative")
                    .indexOf(key);
            if (!isTrue(flag)
                    || (sign < 0 && !List.of("real", "finite", "commutative").contains(key))) {
                throw source.error(
                        flag.offset(), "a variable ranges over the reals, and only its sign can be declared");
            }
            for (Node symbol : sign < 0 ? List.<Node>of() : names) {
                agenda.assumeOf(
                        name(symbol).text(), compare(symbol, Relation.values()[sign], number(flag.offset(), 0)));
            }
        });
        return names.size() == 1 && !text.text().contains(":") ? names.get(0) : list(call, names);
    }

    /** {@code x1:4} is x1, x2 and x3. */
    private List<Node> numbered(String pattern, Node place) {
        Matcher range = Pattern.compile("([^:\\d]{1,99})(\\d{0,6}):(\\d{1,6})").matcher(pattern);
        if (!range.matches()) {
            throw source.error(place.offset(), "of ranges of names, only those such as 'x1:4' are read");
        }
        int end = Integer.parseInt(range.group(3));
        unfolding.count(end, place);
        List<Node> names = new ArrayList<>();
        for (int i = range.group(2).isEmpty() ? 0 : Integer.parseInt(range.group(2)); i < end; i++) {
            names.add(new Node.Name(place.offset(), range.group(1) + i, true));
        }
        return names;
    }
}
