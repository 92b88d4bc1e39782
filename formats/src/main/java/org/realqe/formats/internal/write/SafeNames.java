package org.realqe.formats.internal.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.NamedCharacters;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;

/** Gives every variable of a formula, free or bound, a name of its own that a syntax accepts. */
final class SafeNames {
    private final Map<Variable, String> names = new HashMap<>();
    private final Map<String, String> renamings = new LinkedHashMap<>();

    /** A name that is not accepted becomes its likeness, if that is accepted and not in use. */
    SafeNames(Predicate<String> accepted, UnaryOperator<String> likeness, Formula... formulas) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (Formula formula : formulas) {
            variables.addAll(formula.freeVariables());
            collectBound(formula, variables);
        }
        Set<String> taken = new HashSet<>();
        for (Variable variable : variables) {
            if (!isOwn(variable) && accepted.test(spelling(variable))) {
                names.put(variable, spelling(variable));
                taken.add(spelling(variable));
            }
        }
        Map<String, Integer> counts = new HashMap<>();
        for (Variable variable : variables) {
            if (!names.containsKey(variable)) {
                String like = isOwn(variable) ? "" : likeness.apply(spelling(variable));
                String stem = accepted.test(like) && !like.isEmpty() && accepted.test(like + "10")
                        ? like
                        : stem(variable, accepted);
                String name = isOwn(variable) ? "" : stem;
                while (name.isEmpty() || !accepted.test(name) || !taken.add(name)) {
                    Budget.spend(10);
                    name = stem + counts.merge(stem, 1, Integer::sum);
                }
                names.put(variable, name);
                if (!isOwn(variable)) {
                    renamings.put(spelling(variable), name);
                }
            }
        }
    }

    String of(Variable variable) {
        return names.getOrDefault(variable, spelling(variable));
    }

    /** From the user's name to the one written, in order of appearance. */
    Map<String, String> renamings() {
        return renamings;
    }

    /** Readers store a user's percent sign in full width, as the plain one marks the program's own variables. */
    private static String spelling(Variable variable) {
        return variable.name().replace('％', '%');
    }

    private static boolean isOwn(Variable variable) {
        return variable.name().indexOf('%') >= 0;
    }

    /** ASCII letters and digits that recall the name, and that the syntax accepts with any number after them. */
    private static String stem(Variable variable, Predicate<String> accepted) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < variable.name().length() && variable.name().charAt(i) != '%'; i++) {
            char c = variable.name().charAt(i);
            String greek = NamedCharacters.greekName(Character.toLowerCase(c));
            if (greek != null) {
                out.append(greek.toLowerCase(Locale.ROOT));
            } else if (isLetter(c) || (isDigit(c) && out.length() > 0)) {
                out.append(c);
            } else if (out.length() > 0 && (c == '\'' || (c >= '₀' && c <= '₉'))) {
                out.append(c == '\'' ? 'p' : (char) (c - '₀' + '0'));
            }
        }
        String stem = out.length() == 0 ? "v" : out.toString();
        return accepted.test(stem + "10") ? stem : stem.toLowerCase(Locale.ROOT);
    }

    private static void collectBound(Formula formula, Set<Variable> variables) {
        Budget.spend(2);
        if (formula instanceof Quantified quantified) {
            variables.addAll(quantified.variables());
            collectBound(quantified.body(), variables);
        } else if (formula instanceof Junction junction && !junction.isQuantifierFree()) {
            for (Formula part : junction.parts()) {
                collectBound(part, variables);
            }
        }
    }

    /** An ASCII letter, then letters, digits and the given signs. */
    static boolean isIdentifier(String name, String signs) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!isLetter(c) && (i == 0 || (!isDigit(c) && signs.indexOf(c) < 0))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Any one character, and then only digits. */
    static boolean isIndexed(String name) {
        for (int i = 1; i < name.length(); i++) {
            if (!isDigit(name.charAt(i))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    /** Whether a name is among words that stand between single blanks. */
    static boolean isAmong(String name, String words) {
        return name.indexOf(' ') < 0 && words.contains(" " + name + " ");
    }

    /** Whether a name can stand between quotes on one line. */
    static boolean isPrintable(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i)) || name.charAt(i) == '\u2028' || name.charAt(i) == '\u2029') {
                return false;
            }
        }
        return !name.isEmpty();
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
