package org.realqe.formats.internal.write;

import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.input.Typography;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;

/** The native syntax. Whatever it writes reads back with the same meaning. */
public final class TextWriter extends ExactWriter {
    /** An answer arranged for people, with no comment after it, so that it can stand inside a longer line. */
    public static String inline(Formula formula) {
        TextWriter writer = new TextWriter();
        writer.name(formula);
        writer.layout(Arrangement.answer(formula));
        return writer.out.toString();
    }

    /** {@code 4/5}, {@code 12 + 8*sqrt(2)} or {@code root(x^3 - 2, 1)}. */
    public static String exact(RealAlgebraic value) {
        return new TextWriter().alone(value);
    }

    /** Seven significant digits. */
    public static String approximate(RealAlgebraic value) {
        return decimal(value);
    }

    public static String text(Polynomial polynomial) {
        return new TextWriter().alone(polynomial);
    }

    @Override
    boolean accepts(String name) {
        return SafeNames.isPrintable(name)
                && name.chars().noneMatch(c -> c != '"' && Typography.plain((char) c) == '"');
    }

    @Override
    String spell(String name) {
        boolean plain = Typography.name(name).equals(name)
                && Dialect.TEXT.keyword(name) == null
                && !NameRules.isRefused(name, Dialect.TEXT);
        for (int i = 0; i < name.length() && plain; i++) {
            char c = name.charAt(i);
            plain = Character.isLetter(c)
                    || c == '_'
                    || (i > 0 && (SafeNames.isDigit(c) || c == '\'' || (c >= '₀' && c <= '₉')));
        }
        return plain ? name : '"' + name.replace("\"", "\"\"") + '"';
    }

    @Override
    void remarks() {
        String before = "  # ";
        for (Map.Entry<String, String> root : decimals.entrySet()) {
            out.append(before).append(root.getKey()).append(" is about ").append(root.getValue());
            before = "; ";
        }
    }

    @Override
    void script(Formula formula) {
        formula(formula);
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "exists " : "forall ");
        variables(block.variables(), ", ");
        out.append(": ");
        layout(block.body());
    }

    @Override
    void root(Polynomial minimal, int index) {
        out.append("root(");
        polynomial(minimal);
        out.append(", ").append(index).append(')');
    }
}
