package org.realqe.formats.internal.infix;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;
import org.realqe.formats.internal.input.Warnings;

/** Decides which names may be variables, and warns of those that look like slips. */
public final class NameRules {
    private final Source source;
    private final Dialect dialect;
    private final Warnings warnings;
    private final Map<String, Variable> variables = new HashMap<>();

    NameRules(Source source, Dialect dialect, Warnings warnings) {
        this.source = source;
        this.dialect = dialect;
        this.warnings = warnings;
    }

    public static boolean isFunction(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sqrt", "abs", "min", "max", "root" -> true;
            default -> false;
        };
    }

    /** Whether the name is that of a function or constant that polynomials cannot express. */
    public static boolean isTranscendental(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "ln", "pi", "infinity" -> true;
            case "asin", "acos", "atan", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh" -> true;
            default -> name.equals("π") || name.equals("°");
        };
    }

    /** Whether the syntax refuses this word, unquoted, as a variable. */
    public static boolean isRefused(String name, Dialect dialect) {
        return isTranscendental(name)
                || name.equalsIgnoreCase("sqrt")
                || name.equalsIgnoreCase("abs")
                || isConnective(name)
                || (name.equals("I") && dialect.hasPrincipalPowers())
                || (name.equals("E") && (dialect == Dialect.MATHEMATICA || dialect == Dialect.SYMPY));
    }

    /** Where these are no keywords, they would silently become factors of a product. */
    private static boolean isConnective(String name) {
        return name.equalsIgnoreCase("and") || name.equalsIgnoreCase("or") || name.equalsIgnoreCase("not");
    }

    Variable variable(Node.Name name) {
        String text = name.text();
        if (!name.quoted() && isRefused(text, dialect)) {
            String reason = notAlgebraic();
            if (isConnective(text) || (isFunction(text) && dialect.isBracketed())) {
                reason = " is not part of this syntax";
            } else if (isFunction(text)) {
                reason = " needs its argument in brackets, as in " + dialect.call(text, "x");
            } else if (text.equals("I")) {
                reason = " is the imaginary unit, and only real numbers are supported";
            }
            throw source.error(name.offset(), Typography.quote(text) + reason);
        }
        Variable variable = variables.get(text);
        if (variable == null) {
            variable = Variable.of(text);
            variables.put(text, variable);
        }
        return variable;
    }

    private static String notAlgebraic() {
        return " is not algebraic: only polynomials, quotients, sqrt, abs, min and max are supported";
    }

    InputError unknownFunction(Node.Call call) {
        String name = call.function();
        String reason = OutOfScope.reason(name);
        if (reason != null) {
            return source.error(call.offset(), Typography.quote(name) + reason);
        }
        if (name.startsWith("#")) {
            return source.error(call.offset(), "expected a number or a formula here");
        }
        String hint =
                call.arguments().size() == 1 && name.length() <= 3 ? "; for a product write " + name + "*(...)" : "";
        return source.error(
                call.offset(),
                isTranscendental(name)
                        ? Typography.quote(name) + notAlgebraic()
                        : "unknown function " + Typography.quote(name) + hint);
    }

    /** Warns of free names that look like products, or like a function run into its argument. */
    void warnOfCompounds(Map<String, Node.Name> free, Set<String> bound, Set<String> declared) {
        Set<String> known = new HashSet<>(free.keySet());
        known.addAll(bound);
        known.addAll(declared);
        for (Node.Name name : free.values()) {
            String text = name.text();
            if (text.length() > 1 && !name.quoted() && !bound.contains(text) && !declared.contains(text)) {
                Budget.spend(50);
                Optional<String> hint = hint(name, known, bound);
                if (hint.isPresent()) {
                    warnings.add(name.offset(), "'" + text + "' is read as one free variable; " + hint.get());
                }
            }
        }
    }

    private Optional<String> hint(Node.Name name, Set<String> known, Set<String> bound) {
        String text = name.text();
        Optional<List<String>> factors = Compounds.factors(text, known);
        if (factors.isEmpty() && dialect == Dialect.TEXT) {
            Set<String> unknowns = new HashSet<>();
            for (String last : List.of(text.substring(1), "x", "y")) {
                boolean usual = (last.equals("x") || last.equals("y")) && !Compounds.isCoordinate(text, known);
                if (last.length() == 1 && (bound.contains(last) || (usual && known.contains(last)))) {
                    unknowns.add(last);
                }
            }
            factors = Compounds.monomial(text, unknowns);
        }
        if (factors.isPresent()) {
            return Optional.of("for a product write " + Compounds.product(factors.get(), source.text(), name.offset()));
        }
        for (int cut = Math.min(text.length() - 1, 6); cut > 0 && dialect.multipliesByJuxtaposition(); cut--) {
            String word = text.substring(0, cut);
            String rest = text.substring(cut);
            if (known.contains(rest) && isTranscendental(word)) {
                return Optional.of(Typography.quote(word) + notAlgebraic());
            }
            if (known.contains(rest) && (word.equalsIgnoreCase("sqrt") || word.equalsIgnoreCase("abs"))) {
                return Optional.of("for the function write " + dialect.call(word, rest));
            }
        }
        return Optional.empty();
    }
}
