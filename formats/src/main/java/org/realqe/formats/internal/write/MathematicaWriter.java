package org.realqe.formats.internal.write;

import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.infix.Dialect;
import org.realqe.formats.internal.infix.NameRules;
import org.realqe.formats.internal.infix.NamedCharacters;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** The Wolfram Language. */
public final class MathematicaWriter extends ExactWriter {
    /** Built-in names begin with a capital; of the single letters, only these are taken. */
    @Override
    boolean accepts(String name) {
        if (NameRules.isRefused(name, Dialect.MATHEMATICA) || Dialect.MATHEMATICA.keyword(name) != null) {
            return false;
        }
        if (SafeNames.isIndexed(name) && NamedCharacters.greekName(name.charAt(0)) != null) {
            return true;
        }
        int context = name.lastIndexOf('`');
        if (context > 0) {
            return SafeNames.isIdentifier(name.substring(0, context), "")
                    && SafeNames.isIdentifier(name.substring(context + 1), "")
                    && !SafeNames.isAmong(name.substring(0, context), " Global System ");
        }
        return SafeNames.isIdentifier(name, "")
                && (Character.isLowerCase(name.charAt(0))
                        || (SafeNames.isIndexed(name) && !SafeNames.isAmong(name, " C D E I K N O ")));
    }

    @Override
    String spell(String name) {
        String greek = NamedCharacters.greekName(name.charAt(0));
        return greek == null ? name : "\\[" + greek + "]" + name.substring(1);
    }

    @Override
    void script(Formula formula) {
        out.append("Print[Resolve[");
        formula(formula);
        out.append(", Reals]]");
    }

    @Override
    void block(FormulaLayout.Block block) {
        out.append(block.quantifier() == Quantifier.EXISTS ? "Exists[{" : "ForAll[{");
        variables(block.variables(), ", ");
        out.append("}, ");
        layout(block.body());
        out.append(']');
    }

    @Override
    String truth(boolean value) {
        return value ? "True" : "False";
    }

    @Override
    String relation(Relation relation) {
        return relation == Relation.EQ ? "==" : relation.symbol();
    }

    @Override
    String connective(boolean conjunction) {
        return conjunction ? " && " : " || ";
    }

    @Override
    void sqrt(Runnable radicand) {
        out.append("Sqrt[");
        radicand.run();
        out.append(']');
    }

    /** Mathematica numbers the real roots first, in rising order. */
    @Override
    void root(Polynomial minimal, int index) {
        parametricRoot(minimal, minimal.variables().get(0), index, index);
    }

    /** It counts a multiple root as often as it is one. */
    @Override
    void parametricRoot(Polynomial p, Variable x, int distinct, int repeated) {
        out.append("Root[");
        Variable slot = Variable.of("#");
        polynomialIn(p.rename(Map.of(x, slot)), slot);
        out.append(" &, ").append(repeated).append(']');
    }
}
