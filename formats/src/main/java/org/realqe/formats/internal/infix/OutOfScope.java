package org.realqe.formats.internal.infix;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Words of other systems that are not read, each with the nearest thing that is. */
public final class OutOfScope {
    private OutOfScope() {}

    /** What to say after the word, in whatever case it is spelt; null if the word is not known. */
    public static @Nullable String reason(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "solve", "nsolve", "fsolve", "findroot", "solvevalues", "nonlinsolve", "linsolve", "semialgebraic" ->
                " is not read: state the conditions as a formula, and solve it for a variable with 'solve --for'";
            case "nminimize",
                    "nmaximize",
                    "findminimum",
                    "findmaximum",
                    "nminvalue",
                    "nmaxvalue",
                    "rlopt",
                    "minimize",
                    "maximize",
                    "minimum",
                    "maximum",
                    "sup",
                    "inf" -> " is not read here: the commands 'minimize' and 'maximize' find an exact extremum";
            case "solvealways", "eliminate", "functionrange", "functiondomain", "rllqe" ->
                " is not read: state the question with the quantifiers for all and exists";
            case "semialgebraiccomponentinstances", "samplepoints" ->
                " is not read: the command 'sample' finds a point";
            case "groebnerbasis", "groebner", "realtriangularize", "realrootclassification", "countroots" ->
                " is not read: see the commands 'cgs' and 'count'";
            case "plot", "regionplot", "contourplot", "plot2d", "implicitplot" ->
                " is not read: the command 'plot' draws a formula";
            case "integrate", "int", "nintegrate", "limit", "lim", "series", "discriminant", "resultant", "discrim" ->
                " is not computed: write its result in its place";
            case "floor", "ceiling", "ceil", "round", "mod", "quotient", "gcd", "factorial", "bex", "ball" ->
                " needs the integers, and variables range over the reals: for a few values, write a disjunction";
            case "re", "im", "conjugate", "arg", "complex" ->
                " needs complex numbers: write the real and imaginary parts as two variables";
            case "do", "for", "while", "def", "proc", "lambda", "begin", "lisp", "symbolic", "class" ->
                " begins a program, which is not run: write out the formula that it builds";
            case "notebook", "cell", "boxdata", "rowbox" ->
                " is a notebook's own format: copy the cells as input text, or save them as a package";
            case "get", "import", "in", "smtlib-load" -> " would read another file: give that file itself";
            case "assume", "additionally" -> " is not read: join the condition to the formula";
            case "rootof" -> " does not say which real root is meant: write root(p, x, k)";
            default -> null;
        };
    }
}
