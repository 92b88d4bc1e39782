package org.realqe.geometry.internal.answer;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** The native syntax. */
final class PlainNotation implements Notation {
    @Override
    public String formula(Formula formula) {
        return TextWriter.inline(formula);
    }

    @Override
    public String polynomial(Polynomial polynomial) {
        return TextWriter.text(polynomial);
    }

    @Override
    public String number(RealAlgebraic value) {
        return TextWriter.exact(value);
    }

    @Override
    public String words(String words) {
        return words;
    }

    @Override
    public String relation(Relation relation) {
        return " " + relation.symbol() + " ";
    }

    @Override
    public String pi() {
        return "pi";
    }

    @Override
    public String degree() {
        return "°";
    }

    @Override
    public String arccos(String cosine) {
        return "arccos(" + cosine + ")";
    }

    @Override
    public String times() {
        return "*";
    }

    @Override
    public ExactNotation exact() {
        return Syntax.TEXT.notation(List.of()).orElseThrow();
    }

    /** A formula quotes the variable that stands for pi. No name of a script can be spelt so. */
    @Override
    public String lines(List<String> lines) {
        return String.join("\n", lines).replace("\"pi\"", "pi");
    }
}
