package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.cad.internal.solution.Shape.Group;
import org.realqe.cad.internal.solution.Shape.Literal;

/** Multi-level minimisation: a short formula of any shape that agrees with a table. */
final class Fitting {
    private static final int PEELING_DEPTH = 3;
    private static final int MAX_PAIRED_PARTS = 10;

    private final SignTable table;
    private final TwoLevelMinimiser cover;

    Fitting(SignTable table) {
        this.table = table;
        this.cover = new TwoLevelMinimiser(table);
    }

    Shape fresh() {
        return polish(fit(table.inside(), table.outside(), PEELING_DEPTH));
    }

    /** A disjunction of conjunctions: a fresh one, or a right formula multiplied out, whichever is cheaper. */
    Shape cases(Shape shape) {
        List<List<Literal>> expanded = expanded(shape).stream()
                .map(term -> cover.irredundant(term, table.outside()))
                .toList();
        return cheaper(union(expanded), union(cover.terms(table.inside(), table.outside())));
    }

    private static Shape union(List<List<Literal>> terms) {
        return Shape.group(
                false, terms.stream().map(term -> Shape.group(true, term)).toList());
    }

    private static List<List<Literal>> expanded(Shape shape) {
        if (!(shape instanceof Group group)) {
            return List.of(List.of((Literal) shape));
        }
        if (!group.conjunction()) {
            return group.parts().stream()
                    .flatMap(part -> expanded(part).stream())
                    .toList();
        }
        List<List<Literal>> terms = List.of(List.of());
        for (Shape part : group.parts()) {
            List<List<Literal>> own = expanded(part);
            Budget.spend(20L * terms.size() * own.size());
            terms = terms.stream()
                    .flatMap(term -> own.stream()
                            .map(more ->
                                    Stream.concat(term.stream(), more.stream()).toList()))
                    .toList();
        }
        return terms;
    }

    /** A first fit, at a small part of the cost of a polished one. */
    Shape rough() {
        return fit(table.inside(), table.outside(), 0);
    }

    /** Patches a formula where it disagrees with the table, which disturbs it less than a fresh start. */
    Shape repaired(Shape shape) {
        return polish(patched(shape));
    }

    /** As {@link #repaired}, but not polished. */
    Shape patched(Shape shape) {
        Rows rows = table.rows(shape);
        Shape narrowed = Shape.group(true, List.of(shape, fit(rows.and(table.inside()), rows.and(table.outside()), 0)));
        return Shape.group(false, List.of(narrowed, fit(table.inside().minus(rows), table.outside(), 0)));
    }

    private Shape fit(Rows yes, Rows no, int depth) {
        Shape single = table.separator(yes, no);
        return single != null
                ? single
                : cheaper(fitFrom(yes, no, depth), fitFrom(no, yes, depth).negate());
    }

    /** A cover of the first set, or literals that hold on all of it joined to a formula for what they leave. */
    private Shape fitFrom(Rows yes, Rows no, int depth) {
        List<Literal> necessary = table.necessary(yes, no);
        Rows left = no.and(table.rows(true, necessary));
        if (left.isEmpty()) {
            return Shape.group(true, cover.excluding(necessary, no));
        }
        Shape best = TwoLevelMinimiser.factored(cover.terms(yes, no));
        if (depth > 0 && !necessary.isEmpty()) {
            Shape core = fit(yes, left, depth - 1);
            List<Shape> parts = new ArrayList<>(cover.excluding(necessary, no.and(table.rows(core))));
            parts.add(core);
            best = cheaper(best, Shape.group(true, parts));
        }
        return best;
    }

    private static Shape cheaper(Shape first, Shape second) {
        return second.cost() < first.cost() ? second : first;
    }

    Shape polish(Shape shape) {
        Shape best = shape;
        while (true) {
            Shape next = improve(best, table.inside(), table.outside());
            if (next.cost() >= best.cost()) {
                return best;
            }
            best = next;
        }
    }

    /** Refits each part, and each pair of parts, on just the rows where the other parts leave it the decision. */
    private Shape improve(Shape shape, Rows yes, Rows no) {
        Shape single = table.separator(yes, no);
        if (!(shape instanceof Group group)) {
            return cheaper(shape, Objects.requireNonNull(single));
        }
        if (single != null) {
            return cheaper(shape, single);
        }
        if (!group.conjunction()) {
            return improve(shape.negate(), no, yes).negate();
        }
        List<Shape> parts = new ArrayList<>(group.parts());
        parts.sort(Ordering.comparingInt(part -> -part.cost()));
        for (int i = 0; i < parts.size(); i++) {
            Shape part = parts.set(i, Shape.constant(true));
            Rows own = no.and(table.rows(true, parts));
            Shape better = improve(part, yes, own);
            parts.set(i, better instanceof Group ? cheaper(better, fit(yes, own, 1)) : better);
        }
        for (int i = 0; i < parts.size() && parts.size() > 2 && parts.size() <= MAX_PAIRED_PARTS; i++) {
            for (int j = 0; j < i; j++) {
                mergePair(parts, i, j, yes, no);
            }
        }
        return Shape.group(true, parts);
    }

    private void mergePair(List<Shape> parts, int i, int j, Rows yes, Rows no) {
        Shape first = parts.set(i, Shape.constant(true));
        Shape second = parts.set(j, Shape.constant(true));
        Rows own = no.and(table.rows(true, parts));
        Shape merged =
                first instanceof Literal && second instanceof Literal ? table.separator(yes, own) : fit(yes, own, 0);
        if (merged != null && merged.cost() < first.cost() + second.cost()) {
            parts.set(i, merged);
        } else {
            parts.set(i, first);
            parts.set(j, second);
        }
    }
}
