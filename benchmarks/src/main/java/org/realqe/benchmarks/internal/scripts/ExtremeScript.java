package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/**
 * A question about the figures at which the extremum of another is attained.
 *
 * @param text says so with {@code given least} or {@code given greatest}
 * @param drawable says instead that the quantity has the extreme value, which has been held against drawings already
 */
record ExtremeScript(String text, GeoScript drawable) {
    private static final String BEST = "w9";

    /** Empty unless the script asks for an extremum and has another number to ask about. */
    static Optional<ExtremeScript> of(GeoScript script, JsonPart answer, Random random) {
        if (!script.question().matches("m..imum of")) {
            return Optional.empty();
        }
        Set<String> angles = script.angles();
        Expr subject = script.subjects().getFirst();
        boolean angle = GeoScript.isAngle(subject, angles);
        String value = (angle ? "cos_" : "") + (subject.isName() ? subject.head() : "value");
        List<String> points = new ArrayList<>(script.points());
        script.clauses().stream()
                .map(GeoScript.Clause::name)
                .filter(name -> name.matches("[A-RT-Z]\\d*"))
                .forEach(points::add);
        List<Expr> others = new ArrayList<>();
        script.unknowns().stream()
                .filter(name -> !angles.contains(name) && !script.parameters().contains(name))
                .forEach(name -> others.add(Expr.of(name)));
        for (int i = 1; i < points.size(); i++) {
            others.add(Expr.of("dist", Expr.of(points.get(i - 1)), Expr.of(points.get(i))));
        }
        if (others.isEmpty()) {
            return Optional.empty();
        }
        GeoScript asked = new GeoScript(
                script.points(),
                script.clauses(),
                "range of",
                List.of(others.get(random.nextInt(others.size()))),
                script.parameters());
        List<String> lines = new ArrayList<>(List.of(asked.toString().split("; ", -1)));
        lines.add(
                lines.size() - 1, (script.question().startsWith("min") ? "given least " : "given greatest ") + subject);
        List<GeoScript.Clause> clauses = new ArrayList<>(script.clauses());
        clauses.add(new GeoScript.Clause(BEST, angle ? Expr.of("cos", subject) : subject));
        clauses.add(
                new GeoScript.Clause("", answer.get("answer").expr().rewritten(e -> e.is(value) ? Expr.of(BEST) : e)));
        return Optional.of(new ExtremeScript(String.join("; ", lines), asked.withClauses(clauses)));
    }
}
