package org.realqe.formats.internal.write;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.write.FormulaLayout.Chain;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** Python for SymPy, which {@code sympify} also reads. */
public final class SympyWriter extends ExactWriter {
    @Override
    boolean accepts(String name) {
        return true;
    }

    /** SymPy's namespace holds hundreds of words, so only a letter with digits goes bare. */
    private static boolean isBare(String name) {
        return SafeNames.isIdentifier(name, "")
                && SafeNames.isIndexed(name)
                && !SafeNames.isAmong(name, " C E E1 I N O Q S ");
    }

    @Override
    String spell(String name) {
        if (isBare(name)) {
            return name;
        }
        StringBuilder quoted = new StringBuilder("Symbol('");
        name.codePoints().forEach(c -> {
            String hex = Integer.toHexString(c);
            boolean plain = c >= ' ' && c < 0x7F && c != '\'' && c != '\\';
            String prefix =
                    c > 0xFFFF ? "\\U" + "0".repeat(8 - hex.length()) : "\\" + "u0000".substring(0, 5 - hex.length());
            quoted.append(plain ? Character.toString(c) : prefix + hex);
        });
        return quoted.append("')").toString();
    }

    @Override
    void script(Formula formula) {
        out.append("from sympy import And, CRootOf, Eq, Ne, Or, Rational, Symbol, false, sqrt, true\n\n");
        for (Variable variable : formula.freeVariables()) {
            if (isBare(variable.name())) {
                out.append(variable.name())
                        .append(" = Symbol('")
                        .append(variable.name())
                        .append("')\n");
            }
        }
        out.append("formula = ");
        formula(formula);
        out.append("\nprint(formula)");
    }

    @Override
    void block(FormulaLayout.Block block) {
        throw new InputError("--to sympy", "SymPy has no quantifiers; eliminate them first, with solve");
    }

    @Override
    void group(FormulaLayout.Connected group) {
        call(group);
    }

    @Override
    void chain(Chain chain) {
        List<FormulaLayout.Side> sides = chain.sides();
        Relation relation = chain.relations().get(0);
        if (sides.size() == 3) {
            FormulaLayout upper = Chain.of(sides.get(1), chain.relations().get(1), sides.get(2));
            call(new FormulaLayout.Connected(true, List.of(Chain.of(sides.get(0), relation, sides.get(1)), upper)));
        } else if (relation == Relation.EQ || relation == Relation.NE) {
            out.append(relation == Relation.EQ ? "Eq(" : "Ne(");
            side(sides.get(0));
            out.append(", ");
            side(sides.get(1));
            out.append(')');
        } else {
            super.chain(chain);
        }
    }

    @Override
    void exponent(int exponent) {
        out.append("**").append(exponent);
    }

    /** Python would divide two integers in floating point. */
    @Override
    void rational(BigFraction value) {
        out.append(
                value.getDenominator().equals(BigInteger.ONE)
                        ? value.getNumerator()
                        : "Rational(" + value.getNumerator() + ", " + value.getDenominator() + ")");
    }

    @Override
    void root(Polynomial minimal, int index) {
        out.append("CRootOf(");
        polynomial(minimal);
        out.append(", ").append(index - 1).append(')');
    }
}
