package org.realqe.formats.internal.smt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.budget.LimitExceeded;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.Parser;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Numerals;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.term.Lowering;
import org.realqe.logic.internal.term.Term;

/** Resolves the names and binders of one command's terms. {@link Theory} gives the operators their meaning. */
final class Elaborator {
    private static final int MAX_VISITS = 1_000_000;
    private static final int MAX_ROOT_DEGREE = 200;

    private final Declarations declarations;
    private final Lowering lowering;
    private final OpenFunctions functions;
    private final Optional<Shorthands> shorthands;
    private final Warnings warnings;
    private final boolean declaresOnUse;
    private final Set<Variable> bound = new HashSet<>();
    private final Set<Variable> undeclared = new HashSet<>();

    /** The values of the quantified names in scope that have not been written yet. */
    private final Set<SmtValue> unused = Collections.newSetFromMap(new IdentityHashMap<>());

    private Source source;
    private Map<String, SmtValue> locals = new HashMap<>();
    private int depth;
    private int calls;
    private int visits;

    /** What a name meant before a binder took it. */
    private record Shadowed(String name, @Nullable SmtValue value) {}

    Elaborator(AssertionStack script, Source source, Warnings warnings, boolean declaresOnUse) {
        this.declarations = script.declarations();
        this.lowering = script.lowering();
        this.functions = script.functions();
        this.shorthands = script.shorthands();
        this.source = source;
        this.warnings = warnings;
        this.declaresOnUse = declaresOnUse;
        functions.begin();
    }

    static boolean isBuiltIn(String name) {
        return name.equals("true") || name.equals("false") || Theory.has(name);
    }

    /** The symbols that were declared by their use. */
    Set<Variable> undeclared() {
        return undeclared;
    }

    /** The body of a definition, with its parameters as bound variables. */
    SmtValue body(Sexp parameters, Sexp body) {
        bind(parameters, new ArrayList<>());
        return value(body);
    }

    SmtValue value(Sexp term) {
        Budget.spend(20);
        if (++depth > Parser.MAX_NESTING) {
            throw tooDeep(source, term);
        }
        if (calls > 0 && ++visits > MAX_VISITS) {
            throw source.unsupported(
                    term.start(), "with its definitions written out, this passes the limit on expansion");
        }
        try {
            return switch (term.kind()) {
                case NUMBER -> new SmtValue.Real(Term.of(Numerals.parse(term.text())));
                case SYMBOL -> symbol(term);
                case LIST -> application(term);
                case KEYWORD -> throw source.error(term.start(), "expected a term");
                case STRING, BITS -> throw source.unsupported(term.start(), "strings and bit vectors are unsupported");
            };
        } catch (LimitExceeded limit) {
            throw source.unsupported(term.start(), String.valueOf(limit.getMessage()));
        } finally {
            depth--;
        }
    }

    static InputError tooDeep(Source source, Sexp term) {
        return source.unsupported(
                term.start(), "this is nested deeper than the limit of " + Parser.MAX_NESTING + " levels");
    }

    private SmtValue symbol(Sexp symbol) {
        String name = symbol.text();
        boolean bare = !isQuoted(symbol);
        SmtValue local = locals.get(name);
        Declarations.Entry entry = declarations.find(name);
        if (local != null) {
            unused.remove(local);
            return local;
        } else if (entry instanceof Declarations.Constant constant) {
            return constant.value();
        } else if (entry instanceof Declarations.Defined defined) {
            return defined.value();
        } else if (name.equals("true") || name.equals("false")) {
            return new SmtValue.Bool(Truth.of(name.equals("true")), 1);
        } else if (entry != null || Theory.has(name)) {
            throw source.error(symbol.start(), Typography.quote(name) + " needs arguments");
        } else if (bare && name.startsWith("-") && SexpParser.isNumber(name.substring(1))) {
            return new SmtValue.Real(Term.of(Numerals.parse(name.substring(1))).negate());
        } else if (bare && (name.equals("real.pi") || NameRules.isTranscendental(name))) {
            throw source.unsupported(symbol.start(), Typography.quote(name) + " is unsupported: it is not algebraic");
        } else if (declaresOnUse) {
            undeclared.add(Declarations.variable(name));
            return SmtValue.of(Declarations.variable(name), false);
        }
        throw declarations.unknown(source, symbol);
    }

    private static boolean isQuoted(Sexp symbol) {
        return symbol.end() - symbol.start() == symbol.text().length() + 2;
    }

    /** Between bars, a reserved word such as {@code let} may name a function. */
    private boolean isQuotedCall(Sexp term) {
        return isQuoted(term.get(0)) && declarations.find(term.head()) instanceof Declarations.Macro;
    }

    private SmtValue qualified(Sexp term) {
        if (term.size() != 3) {
            throw source.error(term.start(), "as takes a name and a sort");
        }
        return Theory.check(source, term.get(1), value(term.get(1)), declarations.isBoolean(source, term.get(2)));
    }

    private SmtValue application(Sexp term) {
        String head = term.head();
        if (head.isEmpty() && term.size() > 0 && term.get(0).isList()) {
            throw source.unsupported(term.start(), "indexed and qualified functions are unsupported");
        }
        if (head.isEmpty() || term.size() < 2) {
            if (head.equals("and") || head.equals("or")) {
                return new SmtValue.Bool(Truth.of(head.equals("and")), 1);
            }
            throw source.error(term.start(), "expected a function and its arguments");
        }
        if (isQuotedCall(term)) {
            return call(term);
        }
        return switch (head) {
            case "as" -> qualified(term);
            case "let" -> let(term);
            case "exists" -> quantified(term, Quantifier.EXISTS);
            case "forall" -> quantified(term, Quantifier.FORALL);
            case "!" -> annotated(term);
            case "root-obj" -> root(term);
            default -> call(term);
        };
    }

    private SmtValue call(Sexp term) {
        String head = term.head();
        Declarations.Entry entry = declarations.find(head);
        if (!(entry instanceof Declarations.Macro) && !Theory.has(head) && !Theory.isExtension(head)) {
            if (entry != null || locals.containsKey(head)) {
                throw source.error(term.start() + 1, Typography.quote(head) + " takes no arguments");
            }
            String reason = NameRules.isTranscendental(head)
                    ? "it is not algebraic"
                    : "it is not a function of real arithmetic";
            throw source.unsupported(term.get(0).start(), Typography.quote(head) + " is unsupported: " + reason);
        }
        List<SmtValue> arguments = new ArrayList<>();
        for (Sexp argument : term.items().subList(1, term.size())) {
            arguments.add(value(argument));
        }
        if (head.equals("and") && arguments.size() == 1 && arguments.get(0) instanceof SmtValue.Bool only) {
            return only;
        }
        if (entry instanceof Declarations.Macro macro) {
            return expand(macro, term, arguments);
        }
        if (shorthands.isPresent() && bound.isEmpty()) {
            boolean many = Theory.cases(head, arguments) > Shorthands.MANY_CASES;
            arguments.replaceAll(
                    argument -> needsName(argument, many) ? shorthands.get().name(argument) : argument);
        }
        return new Theory(source, term, arguments, lowering).apply(new PartialOperations(lowering, functions, bound));
    }

    /** A shorthand must not hide an open function. */
    private boolean needsName(SmtValue operand, boolean manyCases) {
        if (operand instanceof SmtValue.Real real) {
            return manyCases && real.cases() > 1 && !functions.occurIn(lowering.variables(real.term()));
        }
        SmtValue.Bool truth = (SmtValue.Bool) operand;
        return Math.max(truth.formula().size(), truth.depth()) > Shorthands.LARGE
                && !functions.occurIn(lowering.variables(truth.formula()))
                && !functions.hasMarks(truth.formula());
    }

    private SmtValue expand(Declarations.Macro macro, Sexp term, List<SmtValue> arguments) {
        if (arguments.size() != macro.parameters().size()) {
            throw source.error(
                    term.start(),
                    Typography.quote(term.head()) + " takes "
                            + macro.parameters().size() + " arguments");
        }
        Map<String, SmtValue> inner = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            Theory.check(
                    source,
                    term.get(i + 1),
                    arguments.get(i),
                    macro.areBoolean().get(i));
            inner.put(macro.parameters().get(i), arguments.get(i));
        }
        Map<String, SmtValue> outerLocals = locals;
        Source outerSource = source;
        locals = inner;
        source = macro.source();
        calls++;
        SmtValue result = value(macro.body());
        calls--;
        locals = outerLocals;
        source = outerSource;
        return result;
    }

    /** A loop, so that a chain of lets does not count as nesting. */
    private SmtValue let(Sexp term) {
        List<Shadowed> shadowed = new ArrayList<>();
        Sexp rest = term;
        for (; rest.head().equals("let") && !isQuotedCall(rest); rest = rest.get(2)) {
            List<Sexp> bindings = pairs(binder(rest).get(1), "(name term)");
            List<SmtValue> values = new ArrayList<>();
            for (Sexp binding : bindings) {
                values.add(value(binding.get(1)));
            }
            for (int i = 0; i < values.size(); i++) {
                String name = bindings.get(i).head();
                shadowed.add(new Shadowed(name, locals.put(name, values.get(i))));
            }
        }
        SmtValue result = value(rest);
        restore(shadowed);
        return result;
    }

    private SmtValue quantified(Sexp term, Quantifier quantifier) {
        List<Shadowed> shadowed = new ArrayList<>();
        List<Variable> variables = bind(binder(term).get(1), shadowed);
        List<SmtValue> values = new ArrayList<>();
        for (Shadowed name : shadowed) {
            values.add(Objects.requireNonNull(locals.get(name.name)));
        }
        unused.addAll(values);
        SmtValue.Bool body = (SmtValue.Bool) Theory.check(source, term.get(2), value(term.get(2)), true);
        restore(shadowed);
        variables.forEach(bound::remove);
        List<Binding> bindings = new ArrayList<>();
        Set<Variable> booleans = new HashSet<>();
        for (int i = 0; i < variables.size(); i++) {
            Sexp name = term.get(1).get(i).get(0);
            if (unused.remove(values.get(i)) && calls == 0 && !(body.formula() instanceof Truth)) {
                warnings.neverOccurs(name.start(), name.text());
            }
            bindings.add(new Binding(Declarations.variable(name.text()), variables.get(i)));
            if (values.get(i) instanceof SmtValue.Bool) {
                booleans.add(variables.get(i));
            }
        }
        Formula formula = functions.quantify(quantifier, variables, bound, body.formula());
        SmtValue.Bool whole = (SmtValue.Bool) Theory.deeper(source, term, formula, body.depth());
        return quantifier == Quantifier.EXISTS
                ? new SmtValue.Bool(formula, whole.depth(), Optional.of(new SmtValue.Opening(bindings, booleans, body)))
                : whole;
    }

    /** A bound variable gets a new name if a term in scope could mention another of the same name. */
    private List<Variable> bind(Sexp sorted, List<Shadowed> shadowed) {
        List<Variable> variables = new ArrayList<>();
        for (Sexp pair : pairs(sorted, "(name sort)")) {
            String name = pair.head();
            Variable variable = Declarations.variable(name);
            if (declarations.find(name) != null || bound.contains(variable) || undeclared.contains(variable)) {
                variable = Variable.of(variable.name() + "%b" + (bound.size() + 1));
            }
            bound.add(variable);
            variables.add(variable);
            shadowed.add(new Shadowed(
                    name, locals.put(name, SmtValue.of(variable, declarations.isBoolean(source, pair.get(1))))));
        }
        return variables;
    }

    private void restore(List<Shadowed> shadowed) {
        for (int i = shadowed.size() - 1; i >= 0; i--) {
            SmtValue earlier = shadowed.get(i).value;
            if (earlier == null) {
                locals.remove(shadowed.get(i).name);
            } else {
                locals.put(shadowed.get(i).name, earlier);
            }
        }
    }

    private Sexp binder(Sexp term) {
        if (term.size() != 3) {
            throw source.error(term.start(), term.head() + " takes a list of variables and one term");
        }
        return term;
    }

    List<Sexp> pairs(Sexp list, String shape) {
        if (!list.isList()) {
            throw source.error(list.start(), "expected a list of pairs " + shape);
        }
        for (Sexp pair : list.items()) {
            if (pair.size() != 2 || pair.get(0).kind() != Sexp.SexpKind.SYMBOL) {
                throw source.error(pair.start(), "expected a pair " + shape);
            }
        }
        return list.items();
    }

    /** Only {@code :named} has a meaning, and only for a term outside all quantifiers and definitions. */
    private SmtValue annotated(Sexp term) {
        SmtValue value = value(term.get(1));
        for (int i = 2; i + 1 < term.size(); i++) {
            if (term.get(i).text().equals(":named") && bound.isEmpty() && calls == 0) {
                declarations.add(source, term.get(i + 1), new Declarations.Defined(value, true));
            }
        }
        return value;
    }

    /** Z3's {@code (root-obj p k)}, p being a polynomial in x. */
    private SmtValue root(Sexp term) {
        Variable x = Variable.of("x%root");
        Shadowed shadowed = new Shadowed("x", locals.put("x", SmtValue.of(x, false)));
        SmtValue.Real real = (SmtValue.Real) Theory.check(source, term.get(1), value(term.get(1)), false);
        restore(List.of(shadowed));
        Optional<Polynomial> p = lowering.polynomial(real.term());
        if (p.isPresent() && p.get().variables().equals(List.of(x)) && p.get().degree(x) <= MAX_ROOT_DEGREE) {
            List<RealAlgebraic> roots = RealAlgebraic.roots(p.get());
            for (int k = 1; k <= roots.size() && term.size() == 3; k++) {
                if (term.get(2).text().equals(String.valueOf(k))) {
                    return new SmtValue.Real(lowering.algebraic(roots.get(k - 1)));
                }
            }
        }
        throw source.error(term.start(), "root-obj takes a polynomial in x and the number of one of its real roots");
    }
}
