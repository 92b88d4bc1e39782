package org.realqe.cli.internal.shell;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The entries that begin with a colon. They are about the shell, and ask nothing. */
enum Directive {
    ASSUME("[FORMULA]", "Answer only where this holds; alone, assume nothing"),
    TO("SYNTAX", "Write answers in text, latex, sympy, smt2..."),
    TIMEOUT("[SECONDS]", "Limit each entry; alone, no limit"),
    SHOW("", "List the names, the settings and the figure"),
    FORGET("NAME", "Make a name a variable again"),
    UNDO("", "Take back the figure's last statement"),
    RESET("", "Forget the names, the assumption and the figure"),
    LOAD("FILE", "Run a file's lines as if they were typed"),
    HELP("", "Show this"),
    QUIT("", "Leave, as Ctrl-D does. Ctrl-C stops a computation");

    private static final String ENTRIES = """
            exists x: x^2 + b*x + c = 0        Eliminate the quantifiers
            solve x^2 + y^2 < 1 for x, y       The same, solved for variables
            sample x^2 = 2                     A point where a formula holds
            minimize a*x over x where x^2 < 1  The extremum, by cases; also maximize
            disc := x^2 + y^2 < 1              Name a formula or term; ans is the last answer
            points A, B; given AB = 2          Add statements to the figure
            find dist(A, midpoint(A, B))       Ask about it: find, maximum of, locus of, prove...
            """;

    private final String operand;
    private final String purpose;

    Directive(String operand, String purpose) {
        this.operand = operand;
        this.purpose = purpose;
    }

    static Optional<Directive> named(String label) {
        return Stream.of(values())
                .filter(each -> each.label().equalsIgnoreCase(label))
                .findFirst();
    }

    static String help() {
        return Stream.of(values())
                .map(each -> "%-35s%s".formatted(each.usage(), each.purpose))
                .collect(Collectors.joining("\n", ENTRIES + "\n", ""));
    }

    String label() {
        return ":" + name().toLowerCase(Locale.ROOT);
    }

    String usage() {
        return (label() + " " + operand).strip();
    }

    boolean takes(String given) {
        return operand.startsWith("[") || operand.isEmpty() == given.isEmpty();
    }
}
