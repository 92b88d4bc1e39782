package org.realqe.formats.internal.infix;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    static boolean isFunction(String name) {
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
                || (name.equals("I") && (dialect == Dialect.MATHEMATICA || dialect == Dialect.SYNRAC))
                || (name.equals("E") && dialect == Dialect.MATHEMATICA);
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
                reason = " needs its argument in brackets";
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
        String hint =
                call.arguments().size() == 1 && name.length() <= 3 ? "; for a product write " + name + "*(...)" : "";
        return source.error(
                call.offset(),
                isTranscendental(name)
                        ? Typography.quote(name) + notAlgebraic()
                        : "unknown function " + Typography.quote(name) + hint);
    }

    /** The end of a quantifier's scope, with the number of uses that each of its names had at the start. */
    private record Scope(List<Node.Name> names, List<Integer> uses) {}

    /** Warns of quantified variables that never occur, and of free names that look like products. */
    void survey(Node root) {
        Map<String, Integer> uses = new HashMap<>();
        Map<String, Node.Name> firstUses = new LinkedHashMap<>();
        Set<String> bound = new HashSet<>();
        Set<Node> assigned = Collections.newSetFromMap(new IdentityHashMap<>());
        boolean shared = false;
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Budget.spend(5);
            Object item = pending.pop();
            List<Node> children = List.of();
            if (item instanceof Scope scope) {
                for (int i = 0; i < scope.uses.size() && !shared; i++) {
                    Node.Name name = scope.names.get(i);
                    if (uses.getOrDefault(name.text(), 0).equals(scope.uses.get(i))) {
                        warnings.add(name.offset(), Typography.quote(name.text()) + " is quantified but never occurs");
                    }
                }
            } else if (item instanceof Node.Name name) {
                uses.put(name.text(), uses.getOrDefault(name.text(), 0) + 1);
                firstUses.putIfAbsent(name.text(), name);
            } else if (item instanceof Node.Quantification quantification) {
                List<Integer> before = new ArrayList<>();
                for (Node.Name variable : quantification.variables()) {
                    bound.add(variable.text());
                    before.add(uses.getOrDefault(variable.text(), 0));
                }
                pending.push(new Scope(quantification.variables(), before));
                children = List.of(quantification.body());
            } else if (item instanceof Node.Operation operation) {
                // An assigned value is walked once, so after its second use the counts prove nothing.
                boolean again = operation.operator() == Node.Operator.ASSIGNED
                        && !assigned.add(operation.operands().get(0));
                shared |= again;
                children = again ? children : operation.operands();
            } else if (item instanceof Node.Comparison comparison) {
                children = comparison.operands();
            } else if (item instanceof Node.Call call) {
                children = call.arguments();
            }
            for (int i = children.size() - 1; i >= 0; i--) {
                pending.push(children.get(i));
            }
        }
        for (Node.Name name : firstUses.values()) {
            if (!name.quoted() && !bound.contains(name.text())) {
                warnOfProduct(name, uses.keySet(), bound);
            }
        }
    }

    private void warnOfProduct(Node.Name name, Set<String> used, Set<String> bound) {
        String text = name.text();
        if (text.length() < 2 || text.length() > 4) {
            return;
        }
        boolean allVariables = true;
        for (int i = 0; i < text.length(); i++) {
            String letter = text.substring(i, i + 1);
            allVariables &= used.contains(letter) || bound.contains(letter);
            if (!Character.isLetter(text.charAt(i))) {
                return;
            }
        }
        boolean coefficient = dialect == Dialect.TEXT && text.length() == 2 && bound.contains(text.substring(1));
        if (allVariables || coefficient) {
            String product = String.join("*", text.split("", text.length()));
            warnings.add(name.offset(), "'" + text + "' is read as one free variable; for a product write " + product);
        }
    }
}
