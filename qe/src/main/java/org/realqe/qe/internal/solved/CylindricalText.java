package org.realqe.qe.internal.solved;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.formats.internal.write.FormulaLayout;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.formats.internal.write.Written;
import org.realqe.qe.internal.solved.CylindricalForm.Branch;

/** Writes a {@link CylindricalForm}, as a formula and as the values of JSON. */
public record CylindricalText(CylindricalForm form) {
    /** Empty if the syntax has no way to write some bound. The variables are those that need names of their own. */
    public Optional<Written> write(Syntax syntax, Collection<Variable> variables) {
        boolean numbered = form.bounds().stream().anyMatch(Bound.Numbered.class::isInstance);
        return syntax.notation(variables)
                .filter(notation -> !numbered || notation.hasParametricRoots())
                .map(notation -> notation.write(layout(new BoundText(notation))));
    }

    /** Whether polynomials show the bounds as plainly as the closed forms do. */
    public boolean isRational() {
        return form.bounds().stream()
                .allMatch(bound -> bound instanceof Bound.Quotient
                        || (bound instanceof Bound.Fixed fixed && fixed.value().isRational()));
    }

    private FormulaLayout layout(BoundText text) {
        return FormulaLayout.group(
                false,
                form.cases().stream()
                        .map(piece -> FormulaLayout.group(
                                true,
                                List.of(ExactNotation.arranged(piece.condition()), layout(text, piece.value(), 0))))
                        .toList());
    }

    private FormulaLayout layout(BoundText text, List<Branch> branches, int level) {
        if (level == form.variables().size()) {
            return new FormulaLayout.Constant(true);
        }
        Variable variable = form.variables().get(level);
        return FormulaLayout.group(
                false,
                branches.stream()
                        .map(branch -> FormulaLayout.group(
                                true,
                                List.of(text.spans(variable, branch.spans()), layout(text, branch.inner(), level + 1))))
                        .toList());
    }

    /** For each case its condition and its branches, in the native syntax. */
    public List<Map<String, @Nullable Object>> cases() {
        return form.cases().stream()
                .map(piece -> Json.object(
                        "where", TextWriter.inline(piece.condition()), "branches", branches(piece.value(), 0)))
                .toList();
    }

    private List<Map<String, @Nullable Object>> branches(List<Branch> branches, int level) {
        return branches.stream()
                .map(branch -> Json.object(
                        "variable", form.variables().get(level).name(),
                        "intervals",
                                branch.spans().stream()
                                        .map(span -> Json.object("from", end(span.lower()), "to", end(span.upper())))
                                        .toList(),
                        "branches", branches(branch.inner(), level + 1)))
                .toList();
    }

    private static @Nullable Object end(Optional<Span.End> end) {
        return end.map(finite -> Json.object("exact", BoundText.plain(finite.bound()), "included", finite.closed()))
                .orElse(null);
    }

    /** For a form with one point in each case: its condition and its values, in the native syntax. */
    public List<Map<String, @Nullable Object>> points() {
        List<Map<String, @Nullable Object>> points = new ArrayList<>();
        for (Piece<List<Branch>> piece : form.cases()) {
            Map<String, String> values = new LinkedHashMap<>();
            List<Branch> rest = piece.value();
            for (Variable variable : form.variables()) {
                values.put(
                        variable.name(),
                        BoundText.plain(rest.get(0).spans().get(0).bounds().get(0)));
                rest = rest.get(0).inner();
            }
            points.add(Json.object("where", TextWriter.inline(piece.condition()), "values", values));
        }
        return points;
    }
}
