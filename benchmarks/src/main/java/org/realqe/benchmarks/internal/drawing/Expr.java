package org.realqe.benchmarks.internal.drawing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A term or a formula: a numeral or a name if it has no arguments, and else an operator or a word with its own. */
public record Expr(String head, List<Expr> arguments) {
    static final Set<String> RELATIONS = Set.of("=", "!=", "<", "<=", ">", ">=");
    private static final Set<String> CONNECTIVES = Set.of("and", "chain", "or", "not", "->", "<->");
    private static final Set<String> CONSTANTS = Set.of("pi", "true", "false");

    public static Expr of(String head, Expr... arguments) {
        return new Expr(head, List.of(arguments));
    }

    public static Expr parse(String text) {
        return new ExprParser(text).whole();
    }

    public Expr get(int index) {
        return arguments.get(index);
    }

    public boolean is(String operator) {
        return head.equals(operator);
    }

    public boolean isNumeral() {
        return Character.isDigit(head.charAt(0));
    }

    public boolean isName() {
        return arguments.isEmpty() && !isNumeral() && !CONSTANTS.contains(head);
    }

    /** Its arguments are the bound name and the body. */
    public boolean isQuantifier() {
        return is("exists") || is("forall");
    }

    boolean isConnective() {
        return CONNECTIVES.contains(head);
    }

    boolean isComparison() {
        return RELATIONS.contains(head);
    }

    /** Whether its argument is a formula in x and y, which it binds. */
    public boolean bindsPlane() {
        return arguments.size() == 1 && DrawingRules.takesFormula(head);
    }

    /** The parts between {@code and}s. */
    public List<Expr> conjuncts() {
        return is("and") || is("chain")
                ? arguments.stream().flatMap(part -> part.conjuncts().stream()).toList()
                : List.of(this);
    }

    /** The free names, in the order of the text. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        if (isName()) {
            names.add(head);
        }
        arguments.forEach(argument -> names.addAll(argument.names()));
        if (isQuantifier()) {
            names.remove(get(0).head);
        } else if (bindsPlane()) {
            names.removeAll(Set.of("x", "y"));
        }
        return names;
    }

    /** This and everything in it. */
    public Stream<Expr> parts() {
        return Stream.concat(Stream.of(this), arguments.stream().flatMap(Expr::parts));
    }

    /** Changes every part, the innermost first. */
    public Expr rewritten(UnaryOperator<Expr> change) {
        return change.apply(new Expr(
                head, arguments.stream().map(part -> part.rewritten(change)).toList()));
    }

    @Override
    public String toString() {
        return ExprPrinter.PLAIN.text(this);
    }
}
