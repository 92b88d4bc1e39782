package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.Locale;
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

    public static String exact(RealAlgebraic value) {
        return new LatexWriter().alone(value);
    }

    public static String text(Polynomial polynomial) {
        return new LatexWriter().alone(polynomial);
    }

    @Override
    boolean accepts(String name) {
        return SafeNames.isIdentifier(name, "_'") || (SafeNames.isIndexed(name) && GREEK.indexOf(name.charAt(0)) >= 0);
    }

    @Override
    String spell(String name) {
        if (!SafeNames.isIndexed(name)) {
            return "\\mathit{" + name.replace("_", "\\_") + "}";
        }
        String greek = NamedCharacters.greekName(name.charAt(0));
        String letter = greek == null
                ? name.substring(0, 1)
                : "\\"
                        + (greek.startsWith("Capital")
                                ? greek.substring("Capital".length())
                                : greek.toLowerCase(Locale.ROOT));
        return name.length() == 1 ? letter : letter + "_{" + name.substring(1) + "}";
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
