package org.realqe.formats.internal.infix;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of Greek letters, and of the operators that Mathematica writes as {@code \[Name]}. */
public final class NamedCharacters {
    /** In the order of their code points; the final sigma has no capital. */
    private static final List<String> GREEK = List.of(("Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda"
                    + " Mu Nu Xi Omicron Pi Rho FinalSigma Sigma Tau Upsilon Phi Chi Psi Omega")
            .split(" ", -1));

    private NamedCharacters() {}

    /** {@code Alpha} for α, and {@code CapitalAlpha} for its capital. */
    public static @Nullable String greekName(int letter) {
        if (letter >= 'α' && letter <= 'ω') {
            return GREEK.get(letter - 'α');
        }
        return letter >= 'Α' && letter <= 'Ω' && Character.isLetter(letter)
                ? "Capital" + GREEK.get(letter - 'Α')
                : null;
    }

    /** The letter or native sign of that name. */
    public static @Nullable String meaning(String name) {
        boolean capital = name.startsWith("Capital");
        int index = GREEK.indexOf(capital ? name.substring("Capital".length()) : name);
        if (index >= 0) {
            return String.valueOf((char) ((capital ? 'Α' : 'α') + index));
        }
        return switch (name) {
            case "And" -> "and";
            case "Or" -> "or";
            case "Not" -> "not";
            case "Implies" -> "->";
            case "Equivalent" -> "<->";
            case "Equal" -> "=";
            case "NotEqual" -> "!=";
            case "LessEqual", "LessSlantEqual" -> "<=";
            case "GreaterEqual", "GreaterSlantEqual" -> ">=";
            case "Element" -> "∈";
            case "Times" -> "*";
            case "Minus" -> "-";
            case "Divide" -> "/";
            case "Sqrt" -> "√";
            case "Rule", "RuleDelayed" -> "rule";
            case "LongEqual" -> "=";
            case "ForAll" -> "forall";
            case "Exists" -> "exists";
            case "Infinity" -> "∞";
            case "CurlyEpsilon" -> "ϵ";
            case "CurlyPhi" -> "ϕ";
            case "CurlyTheta" -> "ϑ";
            case "DoubleStruckCapitalR" -> "ℝ";
            default -> null;
        };
    }
}
