package org.realqe.geometry.internal.answer;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.LatexWriter;
import org.realqe.formats.internal.write.Written;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** LaTeX's mathematics mode, with no package. Names that LaTeX cannot take are replaced, the same way on every line. */
final class LatexNotation implements Notation {
    private final Map<Variable, Variable> renaming = new HashMap<>();
    private final Written naming;
    private final ExactNotation exact;

    LatexNotation(Collection<Variable> names) {
        exact = Syntax.LATEX.notation(names).orElseThrow();
        naming = Syntax.LATEX.write(Formula.and(names.stream()
                .map(v -> Formula.atom(Polynomial.of(v), Relation.EQ))
                .toList()));
        naming.renamings().forEach((from, to) -> renaming.put(Variable.of(from), Variable.of(to)));
    }

    Map<String, String> renamings() {
        return naming.renamings();
    }

    @Override
    public String formula(Formula formula) {
        return Syntax.LATEX.writeAnswer(formula.rename(renaming)).text();
    }

    @Override
    public String polynomial(Polynomial polynomial) {
        return LatexWriter.text(polynomial.rename(renaming));
    }

    @Override
    public String number(RealAlgebraic value) {
        return LatexWriter.exact(value);
    }

    @Override
    public String words(String words) {
        return "\\mbox{" + words + "}";
    }

    @Override
    public String relation(Relation relation) {
        return switch (relation) {
            case LE -> " \\le ";
            case GE -> " \\ge ";
            case NE -> " \\ne ";
            default -> " " + relation.symbol() + " ";
        };
    }

    @Override
    public String pi() {
        return "\\pi";
    }

    @Override
    public String degree() {
        return "^\\circ";
    }

    @Override
    public String arccos(String cosine) {
        return "\\arccos\\left(" + cosine + "\\right)";
    }

    @Override
    public String times() {
        return " ";
    }

    @Override
    public ExactNotation exact() {
        return exact;
    }

    @Override
    public String lines(List<String> lines) {
        String text = lines.size() == 1
                ? lines.get(0)
                : "\\begin{array}{l}\n" + String.join(" \\\\\n", lines) + "\n\\end{array}";
        // No name of a script can be spelt so.
        return text.replace("\\mathit{pi}", "\\pi");
    }
}
