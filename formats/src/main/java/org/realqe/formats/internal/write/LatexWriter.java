package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.infix.NamedCharacters;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** LaTeX's mathematics mode, with no package. A name with any character that TeX could act on is renamed. */
public final class LatexWriter extends ExactWriter {
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    /** A letter, then digits or a word below it, and then primes. */
    private static final Pattern SCRIPTED =
            Pattern.compile("[A-Za-z" + GREEK + "](?:(\\d+)|_([A-Za-z][A-Za-z\\d]*))?('*)");

    public static String exact(RealAlgebraic value) {
        return new LatexWriter().alone(value);
    }

    public static String text(Polynomial polynomial) {
        return new LatexWriter().alone(polynomial);
    }

    /** {@code x1} is set with a subscript, so {@code x_1} would be set like it and must take that name. */
    @Override
    boolean accepts(String name) {
        Matcher parts = SCRIPTED.matcher(name);
        return parts.matches()
                || (SafeNames.isIdentifier(name, "_'")
                        && !SCRIPTED.matcher(likeness(name)).matches());
    }

    @Override
    String likeness(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replaceFirst("^(.)_(?=\\d+'*$)", "$1");
    }

    @Override
    String spell(String name) {
        Matcher parts = SCRIPTED.matcher(name);
        if (!parts.matches()) {
            return "\\mathit{" + name.replace("_", "\\_") + "}";
        }
        String greek = NamedCharacters.greekName(name.charAt(0));
        String letter = greek == null
                ? name.substring(0, 1)
                : "\\"
                        + (greek.startsWith("Capital")
                                ? greek.substring("Capital".length())
                                : greek.toLowerCase(Locale.ROOT));
        String word = parts.group(2);
        String index = word == null ? parts.group(1) : word.length() == 1 ? word : "\\mathrm{" + word + "}";
        return letter + (index == null ? "" : "_{" + index + "}") + parts.group(3);
    }

    @Override
    void script(Formula formula) {
        out.append("\\documentclass{article}\n\\begin{document}\n\\noindent$");
        formula(formula);
        out.append("$\n\\end{document}");
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "\\exists " : "\\forall ");
        variables(block.variables(), ", ");
        out.append(" \\colon ");
        layout(block.body());
    }

    @Override
    String truth(boolean value) {
        return "\\mathrm{" + value + "}";
    }

    @Override
    String relation(Relation relation) {
        return switch (relation) {
            case LE -> "\\le";
            case GE -> "\\ge";
            case NE -> "\\ne";
            default -> relation.symbol();
        };
    }

    @Override
    String connective(boolean conjunction) {
        return conjunction ? " \\land " : " \\lor ";
    }

    @Override
    String times() {
        return " ";
    }

    @Override
    void exponent(int exponent) {
        out.append("^{").append(exponent).append('}');
    }

    @Override
    void rational(BigFraction value) {
        if (value.getDenominator().equals(BigInteger.ONE)) {
            out.append(value.getNumerator());
        } else {
            out.append(value.signum() < 0 ? "-" : "");
            quotient(() -> out.append(value.getNumerator().abs()), false, value.getDenominator());
        }
    }

    @Override
    void sqrt(Runnable radicand) {
        out.append("\\sqrt{");
        radicand.run();
        out.append('}');
    }

    @Override
    void quotient(Runnable numerator, boolean sum, BigInteger denominator) {
        out.append("\\frac{");
        numerator.run();
        out.append("}{").append(denominator).append('}');
    }

    @Override
    void root(Polynomial minimal, int index) {
        out.append("\\mathrm{root}_{").append(index).append("}(");
        polynomial(minimal);
        out.append(')');
    }

    @Override
    String quotient(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
        return "\\frac{" + top + "}{" + bottom + "}";
    }

    @Override
    String rootWord() {
        return "\\mathrm{root}";
    }
}
