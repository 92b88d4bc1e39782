package org.realqe.formats.internal.infix;

import static org.realqe.formats.internal.infix.Nodes.bare;
import static org.realqe.formats.internal.infix.Nodes.isCall;
import static org.realqe.formats.internal.infix.Nodes.isList;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Node.Operation;
import org.realqe.formats.internal.infix.Node.Operator;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Problem;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.StatedVariables;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.NumberedRoots;
import org.realqe.logic.internal.term.Term;

/**
 * Gives a syntax tree its meaning. A language with more names and functions overrides {@link #term} and {@link
 * #formula}, through which every subtree passes.
 */
public class TreeInterpreter {
    private static final int MAX_DEPTH = 4 * Parser.MAX_NESTING;

    private final Source source;
    private final Dialect dialect;
    private final Warnings warnings;
    private final Occurrences occurrences;
    private final NameRules vocabulary;
    private final Lowering lowering = new Lowering();
    private final IdentityHashMap<Node, Term> assignedTerms = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Formula> assignedFormulas = new IdentityHashMap<>();
    private int depth;

    public TreeInterpreter(Source source, Dialect dialect, Warnings warnings) {
        this.source = source;
        this.dialect = dialect;
        this.warnings = warnings;
        this.occurrences = new Occurrences(warnings);
        this.vocabulary = new NameRules(source, dialect, warnings);
    }

    public final Lowering lowering() {
        return lowering;
    }

    /** The finished formula of a whole tree, with warnings about its names. */
    public final Formula interpret(Node node) {
        return problem(node, Set.of()).formula();
    }

    /** The problem that a whole tree poses, as yet without assumption, answer or warnings. */
    public final Problem problem(Node node) {
        return problem(node, Set.of());
    }

    /** The declared names are meant as they are spelt, so none is taken for a slip. */
    public final Problem problem(Node node, Set<String> declared) {
        Formula formula = finished(node);
        Map<String, Node.Name> names = occurrences.free(node);
        vocabulary.warnOfCompounds(names, occurrences.quantified(), declared);
        Set<Variable> free = new TreeSet<>();
        for (String name : names.keySet()) {
            free.add(Variable.of(name));
        }
        LeadingExists leading = LeadingExists.of(node);
        var matrix = new Matrix(source, dialect, leading.matrix());
        var variables = new StatedVariables(List.copyOf(free), leading.variables(), Set.of(), matrix);
        return new Problem(formula, Truth.TRUE, Optional.empty(), List.of(), variables);
    }

    /** Reads a subtree again, on its own, so that its radicals are bound inside it. */
    private record Matrix(Source source, Dialect dialect, Node node) implements Supplier<Formula> {
        @Override
        public Formula get() {
            return new TreeInterpreter(source, dialect, new Warnings(source)).finished(node);
        }
    }

    private Formula finished(Node node) {
        Formula formula = formula(node);
        try {
            return Lowering.bounded(lowering.finish(formula));
        } catch (LimitExceeded limit) {
            throw beyond(node, limit);
        }
    }

    /** A formula that may still mention radicals; see {@link Lowering}. */
    public Formula formula(Node node) {
        enter(node);
        try {
            if (node instanceof Node.TruthValue truth) {
                return truth.value() ? Truth.TRUE : Truth.FALSE;
            } else if (node instanceof Node.Comparison comparison) {
                return Lowering.bounded(chain(comparison));
            } else if (node instanceof Node.Quantification quantification) {
                Set<Variable> variables = new LinkedHashSet<>();
                for (Node.Name name : quantification.variables()) {
                    variables.add(vocabulary.variable(name));
                }
                Formula body = formula(quantification.body());
                return lowering.quantify(quantification.quantifier(), List.copyOf(variables), body);
            } else if (node instanceof Operation operation) {
                return Lowering.bounded(connective(operation));
            } else if (node instanceof Node.Call call && call.function().equals(Nodes.INDEXED_ROOT)) {
                return IndexedRoots.compare(call, this);
            } else if (node instanceof Node.Call call && call.function().equals(Nodes.DECLARATION)) {
                return Truth.TRUE;
            } else if (node instanceof Node.Call call && call.function().equals(Nodes.IF)) {
                Formula condition = formula(call.arguments().get(0));
                return Lowering.bounded(Formula.or(
                        Formula.and(condition, formula(call.arguments().get(1))),
                        Formula.and(condition.negate(), formula(call.arguments().get(2)))));
            }
            throw notFormula(node);
        } catch (LimitExceeded limit) {
            throw beyond(node, limit);
        } finally {
            depth--;
        }
    }

    public Term term(Node node) {
        enter(node);
        try {
            if (node instanceof Node.Numeral numeral) {
                return Term.of(numeral.value());
            } else if (node instanceof Node.Name name) {
                return Term.of(vocabulary.variable(name));
            } else if (node instanceof Operation operation) {
                return arithmetic(operation);
            } else if (node instanceof Node.Call call) {
                return call(call);
            } else if (node instanceof Node.Member member) {
                throw error(node, "a number has no member " + Typography.quote(member.member()));
            }
            throw error(node, "expected a number here, not a formula");
        } catch (LimitExceeded limit) {
            throw beyond(node, limit);
        } finally {
            depth--;
        }
    }

    public final InputError error(Node node, String message) {
        return source.error(node.offset(), message + Tokens.commaHint(source, node.offset()));
    }

    private void enter(Node node) {
        Budget.spend(20);
        if (depth >= MAX_DEPTH) {
            throw error(node, "this is nested deeper than the limit of " + Parser.MAX_NESTING + " levels");
        }
        depth++;
    }

    private InputError beyond(Node node, LimitExceeded limit) {
        return source.error(node.offset(), String.valueOf(limit.getMessage()));
    }

    private InputError notFormula(Node node) {
        if (node instanceof Node.Call call && !NameRules.isFunction(call.function())) {
            return vocabulary.unknownFunction(call);
        }
        return error(node, "expected a formula here, such as a comparison, not a number");
    }

    private InputError notOneValue(Operation list) {
        return error(list.operands().size() > 1 ? list.operands().get(1) : list, "expected one value here, not a list");
    }

    private Formula chain(Node.Comparison comparison) {
        List<Formula> links = new ArrayList<>();
        List<Node> sides = comparison.operands();
        Term left = finite(sides.get(0));
        for (int i = 0; i < comparison.relations().size(); i++) {
            Term right = finite(sides.get(i + 1));
            Relation relation = comparison.relations().get(i);
            int order = infinity(sides.get(i)) - infinity(sides.get(i + 1));
            links.add(
                    order == 0
                            ? lowering.compare(left, relation, right)
                            : Formula.and(
                                    left.domain(), right.domain(), Truth.of(relation.holds(Integer.signum(order)))));
            left = right;
        }
        return links.size() == 1 ? links.get(0) : Formula.and(links);
    }

    private Term finite(Node side) {
        return infinity(side) == 0 ? term(side) : Term.of(0);
    }

    /** The sign of an infinite side, and 0 for any other. */
    private static int infinity(Node side) {
        int sign = 1;
        Node rest = bare(side);
        while (rest instanceof Operation signed
                && (signed.operator() == Operator.NEGATE
                        || (signed.operator() == Operator.SUM
                                && signed.operands().size() == 1))) {
            sign = signed.operator() == Operator.NEGATE ? -sign : sign;
            rest = bare(signed.operands().get(0));
        }
        return isCall(rest, Nodes.INFINITY) ? sign : 0;
    }

    private Formula connective(Operation operation) {
        List<Node> operands = operation.operands();
        return switch (operation.operator()) {
            case AND, OR, LIST -> {
                List<Formula> parts = new ArrayList<>();
                long atoms = 0;
                for (Node operand : operands) {
                    if (isList(operation) && isList(operand) && dialect == Dialect.SYNRAC) {
                        throw error(operand, "a list of lists may mean 'or' in Maple; write And and Or");
                    }
                    parts.add(formula(operand));
                    atoms += parts.get(parts.size() - 1).size();
                    Lowering.bound(atoms);
                }
                yield operation.operator() == Operator.OR ? Formula.or(parts) : Formula.and(parts);
            }
            case NOT -> formula(operands.get(0)).negate();
            case IMPLIES -> Formula.implies(formula(operands.get(0)), formula(operands.get(1)));
            case IFF -> Formula.iff(formula(operands.get(0)), formula(operands.get(1)));
            case ASSIGNED -> {
                Formula known = assignedFormulas.get(operands.get(0));
                known = known == null ? formula(operands.get(0)) : known;
                assignedFormulas.put(operands.get(0), known);
                yield known;
            }
            default -> throw notFormula(operation);
        };
    }

    private Term arithmetic(Operation operation) {
        List<Node> operands = operation.operands();
        return switch (operation.operator()) {
            case SUM -> lowering.sum(terms(operands));
            case NEGATE -> term(operands.get(0)).negate();
            case PRODUCT -> {
                Term product = term(operands.get(0));
                for (Node factor : operands.subList(1, operands.size())) {
                    product = lowering.multiply(product, term(factor));
                }
                yield product;
            }
            case RECIPROCAL -> {
                Term divisor = term(operands.get(0));
                if (divisor.constant().equals(Optional.of(BigFraction.ZERO))) {
                    warnings.add(operation.offset(), "this divides by zero, which makes its comparison false");
                }
                yield lowering.divide(Term.of(1), divisor);
            }
            case POWER -> power(operands.get(0), operands.get(1));
            case ASSIGNED -> {
                Term known = assignedTerms.get(operands.get(0));
                known = known == null ? term(operands.get(0)) : known;
                assignedTerms.put(operands.get(0), known);
                yield known;
            }
            case LIST -> throw notOneValue(operation);
            default -> throw error(operation, "expected a number here, not a formula");
        };
    }

    private Term power(Node baseNode, Node exponentNode) {
        Optional<BigFraction> constant = term(exponentNode).constant();
        if (constant.isEmpty()) {
            throw error(exponentNode, "an exponent must be a number: a power such as x^y is not algebraic");
        }
        int degree = degree(constant.get().getDenominator(), exponentNode);
        Term base = term(baseNode);
        Term root = lowering.roots().pure(base, degree);
        if (degree > 1 && degree % 2 == 1) {
            Formula notNegative = lowering.compare(base, Relation.GE, Term.of(0));
            if (dialect.hasPrincipalPowers()) {
                root = lowering.choose(notNegative, root, undefined());
            } else if (notNegative != Truth.TRUE) {
                warnings.add(exponentNode.offset(), "this power is read as a real root, which a negative base has too");
            }
        }
        return lowering.power(root, constant.get().getNumerator());
    }

    private Term surd(Node radicand, Node index) {
        BigFraction n = term(index).constant().orElse(BigFraction.ZERO);
        if (n.signum() <= 0 || !n.getDenominator().equals(BigInteger.ONE)) {
            throw error(index, "the degree of a root must be a positive whole number");
        }
        return lowering.roots().pure(term(radicand), degree(n.getNumerator(), index));
    }

    private int degree(BigInteger degree, Node place) {
        if (degree.compareTo(BigInteger.valueOf(NumberedRoots.MAX_DEGREE)) > 0) {
            throw error(place, "this is a root of degree above the limit of " + NumberedRoots.MAX_DEGREE);
        }
        return degree.intValueExact();
    }

    private Term undefined() {
        return lowering.divide(Term.of(1), Term.of(0));
    }

    private Term call(Node.Call call) {
        List<Node> arguments = call.arguments();
        return switch (call.function().toLowerCase(Locale.ROOT)) {
            case "sqrt" -> lowering.sqrt(term(arguments(call, 1).get(0)));
            case "abs" -> lowering.abs(term(arguments(call, 1).get(0)));
            case "min" -> lowering.min(terms(arguments(call, Math.max(1, arguments.size()))));
            case "max" -> lowering.max(terms(arguments(call, Math.max(1, arguments.size()))));
            case "root" ->
                arguments.size() < 3
                        ? IndexedRoots.number(arguments(call, 2).get(0), arguments.get(1), this)
                        : IndexedRoots.term(arguments(call, 3), false, this);
            case Nodes.REPEATED_ROOT -> IndexedRoots.term(arguments, true, this);
            case "cbrt" -> lowering.roots().pure(term(arguments(call, 1).get(0)), 3);
            case "surd", Nodes.SURD -> surd(arguments(call, 2).get(0), arguments.get(1));
            case Nodes.IF -> lowering.choose(formula(arguments.get(0)), term(arguments.get(1)), term(arguments.get(2)));
            case Nodes.UNDEFINED -> undefined();
            case Nodes.INFINITY ->
                throw error(call, "infinity is no number: it may only be a whole side of a comparison");
            default -> throw vocabulary.unknownFunction(call);
        };
    }

    private List<Node> arguments(Node.Call call, int count) {
        List<Node> arguments = call.arguments();
        if (arguments.size() != count) {
            throw error(
                    arguments.size() > count ? arguments.get(count) : call,
                    call.function() + " takes " + (count == 1 ? "one argument" : count + " arguments"));
        }
        return arguments;
    }

    private List<Term> terms(List<Node> nodes) {
        List<Term> terms = new ArrayList<>();
        for (Node node : nodes) {
            terms.add(term(node));
        }
        return terms;
    }
}
