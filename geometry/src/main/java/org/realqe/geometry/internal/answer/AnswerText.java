package org.realqe.geometry.internal.answer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.write.Written;
import org.realqe.geometry.internal.figure.Condition;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.language.Question;
import org.realqe.geometry.internal.language.Trees;
import org.realqe.geometry.internal.question.Answer;
import org.realqe.geometry.internal.question.Example;
import org.realqe.geometry.internal.question.Finding;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.solved.Bound;

/** An answer as a mark scheme would give it. */
public final class AnswerText {
    private final Answer answer;
    private final Notation notation;
    private final String subject;
    private final boolean angle;
    private final List<String> lines = new ArrayList<>();

    private AnswerText(Answer answer, Notation notation) {
        this.answer = answer;
        this.notation = notation;
        this.angle = answer.translation().isAngle();
        String variable = answer.translation().unknown().map(Variable::name).orElse("");
        if (answer.translation().subjects().size() != 1) {
            this.subject = variable.isEmpty() ? "" : name(variable);
        } else if (answer.question().subjects().get(0) instanceof Node.Name named) {
            this.subject = name(named.text());
        } else {
            this.subject = notation instanceof PlainNotation
                    ? Trees.text(answer.question().subjects().get(0))
                    : name(angle ? "angle" : variable);
        }
    }

    public static String plain(Answer answer) {
        return new AnswerText(answer, new PlainNotation()).write();
    }

    public static Written latex(Answer answer) {
        Set<Variable> names = new TreeSet<>(answer.translation().freeVariables());
        answer.measurement().ifPresent(measurement -> names.add(measurement.variable()));
        answer.example().ifPresent(example -> example.values().keySet().forEach(name -> names.add(Variable.of(name))));
        answer.question().subjects().stream()
                .filter(node -> node instanceof Node.Name)
                .forEach(node -> names.add(Variable.of(Trees.text(node))));
        LatexNotation notation = new LatexNotation(names);
        return new Written(new AnswerText(answer, notation).write(), notation.renamings());
    }

    private String name(String name) {
        return notation.polynomial(Polynomial.of(Variable.of(name)));
    }

    private String write() {
        if (answer.measurement().isPresent() && !answer.findings().isEmpty()) {
            return notation.lines(new MeasureText(answer.measurement().get(), notation).lines());
        }
        if (answer.findings().isEmpty()) {
            lines.add(notation.words("No such figure exists: the givens contradict each other."));
            for (Condition condition : answer.translation().figure().conditions()) {
                if (condition.holds() == Truth.FALSE && notation instanceof PlainNotation && lines.size() == 1) {
                    lines.add("It cannot be that " + condition.words() + ".");
                }
            }
        }
        if (!answer.solutions().isEmpty()) {
            return solutions();
        }
        if (!answer.shapes().locus().isEmpty()) {
            ShapeText shapes = new ShapeText(answer.shapes().locus(), notation);
            lines.addAll(shapes.formulas());
            lines.addAll(shapes.sentences());
            return notation.lines(lines);
        }
        answer.findings().stream()
                .filter(finding -> finding.sort() == Finding.Sort.ATTAINED)
                .forEach(this::add);
        if (answer.example().isPresent()) {
            example(answer.example().get());
        } else if (answer.findings().stream().anyMatch(finding -> finding.sort() == Finding.Sort.ATTAINED)) {
            lines.add(notation.words(
                    answer.translation().hasPi()
                            ? "It is attained."
                            : "It is attained, but the exact figure took too long to find."));
        }
        answer.findings().stream()
                .filter(finding -> finding.sort() != Finding.Sort.ATTAINED)
                .forEach(this::add);
        if (answer.translation().subjects().size() == 3) {
            Surfaces.describe(answer.formula(), notation).ifPresent(lines::add);
        }
        return notation.lines(lines);
    }

    private void add(Finding finding) {
        lines.add(line(finding));
        if (finding.condition() == Truth.TRUE
                && (hasFractions(finding) || (angle && finding.spans().isPresent()))
                && !answer.translation().isLocus()) {
            lines.add(notation.words(angle ? "In degrees: " : "In decimals: ")
                    + new ClosedForms(notation, true, angle)
                            .spans(subject, finding.spans().orElseThrow()));
        }
        List<Variable> subjects = answer.translation().subjects();
        if (finding.spans().isEmpty()
                && subjects.size() == 1
                && !subject.equals(name(subjects.get(0).name()))) {
            lines.add(notation.words("where ")
                    + name(subjects.get(0).name())
                    + notation.words(angle ? " is the cosine of " : " is ")
                    + subject);
        }
    }

    private String solutions() {
        List<Variable> variables = answer.translation().freeVariables();
        for (SamplePoint point : answer.solutions()) {
            List<RealAlgebraic> values = variables.stream().map(point::value).toList();
            String exact = variables.stream()
                    .map(v -> name(v.name()) + " = " + notation.number(point.value(v)))
                    .collect(Collectors.joining(notation.words(" and ")));
            lines.add((lines.isEmpty() ? "" : notation.words("or ")) + exact + about(values));
        }
        return notation.lines(lines);
    }

    private String about(List<RealAlgebraic> values) {
        return values.stream().allMatch(ClosedForms::isWhole) ? "" : notation.words(", about ") + tuple(values, true);
    }

    /** Conditions on one parameter each come first, in the order of their names. */
    private String condition(Formula formula) {
        List<Formula> parts = new ArrayList<>(formula.conjuncts());
        parts.sort(
                Comparator.comparingInt((Formula part) -> part.freeVariables().size())
                        .thenComparing(part -> Collections.min(part.freeVariables())));
        return notation.formula(Formula.and(parts));
    }

    private static boolean hasFractions(Finding finding) {
        return finding.spans().orElse(List.of()).stream()
                .flatMap(span -> span.bounds().stream())
                .anyMatch(bound -> bound instanceof Bound.Fixed fixed && !ClosedForms.isWhole(fixed.value()));
    }

    private String line(Finding finding) {
        boolean greatest =
                answer.question() instanceof Question.Quantity quantity && quantity.aim() == Question.Aim.MAXIMUM;
        String extremum = greatest ? "maximum" : "minimum";
        String where = finding.spans().isEmpty() || finding.condition() == Truth.TRUE
                ? ""
                : notation.words("  for ") + condition(finding.condition());
        String values = finding.spans()
                .map(spans -> new ClosedForms(notation, false, angle).spans(subject, spans))
                .orElseGet(() -> unsolved(finding.condition()));
        return switch (finding.sort()) {
            case VALUES -> values + where;
            case ATTAINED ->
                notation.words("The " + extremum + (finding.spans().isPresent() ? " is " : " is given by "))
                        + values
                        + where;
            case APPROACHED ->
                notation.words("There is no " + extremum + ": the " + (greatest ? "supremum " : "infimum "))
                        + values
                        + notation.words(" is not attained")
                        + where;
            case UNBOUNDED ->
                notation.words("There is no " + extremum + ": ")
                        + subject
                        + notation.words(" is unbounded " + (greatest ? "above" : "below"))
                        + where;
        };
    }

    private String unsolved(Formula formula) {
        if (formula != Truth.TRUE) {
            return condition(formula);
        }
        if (!answer.translation().isLocus()) {
            return notation.words("All real values occur.");
        }
        boolean loose = answer.translation().figure().symmetry() != Figure.Symmetry.NONE;
        if (answer.translation().subjects().size() == 3) {
            return notation.words("The locus is all of space."
                    + (loose ? " Nothing fixes the figure: give some points coordinates with point(x, y, z)." : ""));
        }
        return notation.words("The locus is the whole plane."
                + (loose ? " Nothing fixes the figure: give some points coordinates with point(x, y)." : ""));
    }

    private void example(Example example) {
        Map<String, List<RealAlgebraic>> values = example.values();
        if (values.isEmpty()) {
            lines.add(notation.words("It is attained."));
            return;
        }
        lines.add(notation.words("It is attained, for example, with"));
        values.forEach((name, exact) ->
                lines.add(notation.words("  ") + name(name) + " = " + tuple(exact, false) + about(exact)));
        answer.shapes()
                .polygons()
                .forEach((vertices, shape) -> lines.add(notation.words("Here ")
                        + vertices.stream().map(this::name).collect(Collectors.joining())
                        + notation.words(" is " + shape + ".")));
    }

    private String tuple(List<RealAlgebraic> values, boolean decimals) {
        String joined =
                values.stream().map(new ClosedForms(notation, decimals)::number).collect(Collectors.joining(", "));
        return values.size() == 1 ? joined : "(" + joined + ")";
    }
}
