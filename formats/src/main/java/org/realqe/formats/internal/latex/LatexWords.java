package org.realqe.formats.internal.latex;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.NamedCharacters;
import org.realqe.formats.internal.infix.OutOfScope;

/** What TeX's commands, and the words of the prose between formulas, mean. */
final class LatexWords {
    /** On each line a native sign, and then the commands for it. */
    private static final String SIGNS = """
            <= le leq leqslant leqq
            >= ge geq geqslant geqq
            != ne neq
            < lt ngeq ngeqslant
            > gt nleq nleqslant
            >= nless
            <= ngtr
            and land wedge And &
            or lor vee
            not neg lnot sim
            -> to rightarrow Rightarrow longrightarrow Longrightarrow implies
            <- leftarrow Leftarrow longleftarrow Longleftarrow impliedby
            <-> iff leftrightarrow Leftrightarrow longleftrightarrow Longleftrightarrow
            exists exists exist
            forall forall
            ∄ nexists
            true top
            false bot
            * cdot times ast centerdot
            / div
            : colon
            ∈ in
            ∉ notin
            ∪ cup
            ∖ setminus smallsetminus backslash
            ∞ infty
            | vert mid
            |( lvert
            )| rvert
            \\{ { lbrace
            \\} } rbrace
            [ lbrack
            ] rbrack
            \\frac frac dfrac tfrac cfrac
            \\over over
            \\sqrt sqrt
            \\min min
            \\max max
            \\abs abs
            \\sign sgn
            """;

    private static final Map<String, String> BY_COMMAND = new HashMap<>();

    static {
        for (String line : SIGNS.strip().split("\n", -1)) {
            List<String> words = List.of(line.split(" ", -1));
            words.subList(1, words.size()).forEach(command -> BY_COMMAND.put(command, words.get(0)));
        }
    }

    private LatexWords() {}

    static @Nullable String sign(String command) {
        return BY_COMMAND.get(command);
    }

    /** The sign for a word that is set upright, or typed bare where letters would otherwise be factors. */
    static @Nullable String word(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return switch (lower) {
            case "and", "or", "not", "true", "false", "exists", "forall" -> lower;
            case "implies" -> "->";
            case "iff" -> "<->";
            case "in" -> "∈";
            case "with", "where", "satisfying" -> "such that";
            case "sqrt", "min", "max", "abs", "root", "sign", "crootof" -> "\\" + lower;
            case "sgn" -> "\\sign";
            default -> null;
        };
    }

    /** The Greek letter of a command such as {@code alpha} or {@code Gamma}, and a few other letters. */
    static @Nullable String letter(String command) {
        int variant = List.of("varepsilon", "varphi", "vartheta", "varrho", "varsigma", "varkappa", "varpi", "ell", "R")
                .indexOf(command);
        if (variant >= 0) {
            return "ϵϕϑϱςϰϖℓℝ".substring(variant, variant + 1);
        }
        String name = Character.isUpperCase(command.charAt(0))
                ? "Capital" + command
                : Character.toUpperCase(command.charAt(0)) + command.substring(1);
        String letter = NamedCharacters.meaning(name);
        return letter != null && NamedCharacters.greekName(letter.charAt(0)) != null ? letter : null;
    }

    static boolean isAmong(String command, String words) {
        return words.contains(" " + command + " ") && !command.isBlank();
    }

    /** What to say of a command or word that is not read. */
    static String refusal(String word) {
        String known = OutOfScope.reason(word);
        if (NameRules.isTranscendental(word)) {
            return " is not algebraic: only polynomials, quotients, roots, abs, min and max are supported";
        } else if (isAmong(word, " sum prod dots ldots cdots bigwedge bigvee vdots ")) {
            return " is not read: write out the terms";
        } else if (isAmong(word, " pm mp ")) {
            return " is not read: write the two cases with \\lor";
        } else if (isAmong(word, " lfloor lceil bmod pmod binom equiv ")) {
            return " needs the integers, or is ambiguous: write an equation or \\iff";
        } else if (isAmong(word, " newcommand def renewcommand DeclareMathOperator ")) {
            return " is not read: write out the macro";
        }
        return known == null ? " is not read in a formula" : known;
    }
}
