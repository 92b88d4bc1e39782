package org.realqe.benchmarks.internal.systems;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.realqe.benchmarks.internal.drawing.Expr;

/** The campaign's own writers, one for each syntax that the product reads. */
enum InputSyntax {
    TEXT("(%s and %s)", "(%s or %s)", "(not %s)", "(exists %s: %s)", "(forall %s: %s)", "=", "!="),
    SYNRAC("And(%s, %s)", "Or(%s, %s)", "Not(%s)", "Ex([%s], %s)", "All([%s], %s)", "=", "<>"),
    REDLOG("(%s and %s)", "(%s or %s)", "(not (%s))", "ex({%s}, %s)", "all({%s}, %s)", "=", "<>"),
    MATHEMATICA("(%s && %s)", "(%s || %s)", "Not[%s]", "Exists[{%s}, %s]", "ForAll[{%s}, %s]", "==", "!="),
    TARSKI("[%s /\\ %s]", "[%s \\/ %s]", "[~[%s]]", "[ex %s [%s]]", "[all %s [%s]]", "=", "/="),
    QEPCAD("[%s /\\ %s]", "[%s \\/ %s]", "[~[%s]]", "(E %s)%s", "(A %s)%s", "=", "/="),
    SMT2("(and %s %s)", "(or %s %s)", "(not %s)", "(exists (%s) %s)", "(forall (%s) %s)", "=", "distinct"),
    LATEX(
            "(%s \\land %s)",
            "\\left[%s \\vee %s\\right]",
            "(\\neg (%s))",
            "(\\exists %s \\colon %s)",
            "(\\forall %s \\in \\mathbb{R}, \\; (%s))",
            "=",
            "\\neq"),
    SYMPY("((%s) & (%s))", "Or(%s, %s)", "(~(%s))", "Exists([%s], %s)", "ForAll([%s], %s)", "Eq", "Ne"),
    OPENMATH("", "", "", "", "", "", "");

    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("true", "logic1.true"),
            Map.entry("false", "logic1.false"),
            Map.entry("and", "logic1.and"),
            Map.entry("or", "logic1.or"),
            Map.entry("not", "logic1.not"),
            Map.entry("exists", "quant1.exists"),
            Map.entry("forall", "quant1.forall"),
            Map.entry("=", "relation1.eq"),
            Map.entry("!=", "relation1.neq"),
            Map.entry("<", "relation1.lt"),
            Map.entry("<=", "relation1.leq"),
            Map.entry(">", "relation1.gt"),
            Map.entry(">=", "relation1.geq"),
            Map.entry("+", "arith1.plus"),
            Map.entry("-", "arith1.minus"),
            Map.entry("neg", "arith1.unary_minus"),
            Map.entry("*", "arith1.times"),
            Map.entry("/", "arith1.divide"),
            Map.entry("^", "arith1.power"),
            Map.entry("abs", "arith1.abs"),
            Map.entry("sqrt", "arith1.root"));

    private static final Map<String, String> TEX = Map.of(
            "/", "\\frac{%s}{%s}",
            "*", "{%s} \\cdot {%s}",
            "^", "{{%s}^{%s}}",
            "<=", "%s \\le %s",
            ">=", "%s \\geq %s",
            "sqrt", "\\sqrt{%s}",
            "abs", "\\left|%s\\right|",
            "min", "\\min(%s)",
            "max", "\\max\\{%s\\}");

    private final String and;
    private final String or;
    private final String not;
    private final String exists;
    private final String forall;
    private final String equal;
    private final String unequal;

    InputSyntax(String and, String or, String not, String exists, String forall, String equal, String unequal) {
        this.and = and;
        this.or = or;
        this.not = not;
        this.exists = exists;
        this.forall = forall;
        this.equal = equal;
        this.unequal = unequal;
    }

    /** The argument of {@code --from}; OpenMath is known by its content. */
    String option() {
        return (this == OPENMATH ? TEXT : this).name().toLowerCase(Locale.ROOT);
    }

    /** Whether the syntax has the operator, with the native meaning. */
    boolean has(String operator) {
        List<String> missing = switch (this) {
            case TARSKI, QEPCAD -> List.of("sqrt", "abs", "min", "max", "/");
            case SMT2 -> List.of("sqrt", "min", "max", "/");
            case OPENMATH -> List.of("min", "max");
            default -> List.of();
        };
        return !missing.contains(operator);
    }

    /** A quantifier may have several names before its body. */
    String write(Expr expr) {
        if (this == OPENMATH) {
            return xml(expr);
        }
        List<String> parts = expr.arguments().stream().map(this::write).toList();
        if (parts.isEmpty()) {
            return expr.head();
        }
        String last = parts.get(parts.size() - 1);
        return switch (expr.head()) {
            case "and" -> and.formatted(parts.get(0), last);
            case "or" -> or.formatted(parts.get(0), last);
            case "not" -> not.formatted(last);
            case "exists" -> exists.formatted(bound(parts), last);
            case "forall" -> forall.formatted(bound(parts), last);
            default -> operation(expr.head(), parts);
        };
    }

    private String bound(List<String> parts) {
        return parts.subList(0, parts.size() - 1).stream()
                .map(name -> this == SMT2 ? "(" + name + " Real)" : name)
                .collect(Collectors.joining(this == SMT2 ? " " : ", "));
    }

    private String operation(String operator, List<String> parts) {
        String sign = switch (operator) {
            case "=" -> equal;
            case "!=" -> unequal;
            case "neg" -> "-";
            case "*" -> this == TARSKI || this == QEPCAD ? "" : "*";
            default -> operator;
        };
        if (this == SMT2) {
            return "(" + sign + " " + String.join(" ", parts) + ")";
        }
        if (this == SYMPY && (operator.equals("=") || operator.equals("!="))) {
            return sign + "(" + String.join(", ", parts) + ")";
        }
        String tex = this == LATEX ? TEX.get(operator) : null;
        if (tex != null) {
            return tex.formatted(operator.startsWith("m") ? new Object[] {String.join(", ", parts)} : parts.toArray());
        }
        return switch (operator) {
            case "neg" -> "(-" + parts.get(0) + ")";
            case "*" -> "(" + parts.get(0) + " " + sign + " (" + parts.get(1) + "))";
            case "+", "-", "/", "^" -> "(" + String.join(" " + sign + " ", parts) + ")";
            case "sqrt", "abs", "min", "max" ->
                this == MATHEMATICA
                        ? Character.toUpperCase(sign.charAt(0)) + sign.substring(1) + parts
                        : sign + "(" + String.join(", ", parts) + ")";
            default -> String.join(" " + sign + " ", parts);
        };
    }

    /** The operator that a symbol of OpenMath stands for. */
    static String operator(String symbol) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> entry.getValue().equals(symbol))
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    private static String xml(Expr expr) {
        if (expr.arguments().isEmpty()) {
            return expr.isNumeral() ? "<OMI>" + expr.head() + "</OMI>" : "<OMV name=\"" + expr.head() + "\"/>";
        }
        String symbol =
                "<OMS cd=\"" + Objects.requireNonNull(SYMBOLS.get(expr.head())).replace(".", "\" name=\"") + "\"/>";
        List<String> parts = expr.arguments().stream().map(InputSyntax::xml).toList();
        int last = parts.size() - 1;
        return expr.isQuantifier()
                ? "<OMBIND>" + symbol + "<OMBVAR>" + String.join("", parts.subList(0, last)) + "</OMBVAR>"
                        + parts.get(last) + "</OMBIND>"
                : "<OMA>" + symbol + String.join("", parts) + (expr.is("sqrt") ? "<OMI>2</OMI>" : "") + "</OMA>";
    }
}
