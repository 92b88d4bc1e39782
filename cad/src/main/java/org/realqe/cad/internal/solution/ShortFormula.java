package org.realqe.cad.internal.solution;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cad.internal.covering.Projection;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/**
 * A short formula for a decision diagram, whose impossible sign patterns may count as true or false. No decomposition is
 * needed. A formula is fitted to some of the patterns, and returned only when its own diagram agrees on all.
 */
public final class ShortFormula {
    private static final long MOST_STEPS = 100_000_000;
    private static final long STEPS_PER_ATOM = 300_000;
    private static final int MOST_POLYNOMIALS = 60;
    private static final int MOST_REPEATS = 20;
    private static final int ROUGH_ROUNDS = 16;
    private static final int PATTERNS_PER_ROUND = 400;

    private final SignSpace space;
    private final SignDiagram target;
    private final List<Polynomial> polynomials;
    private final Projection projection;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Boolean> rows = new LinkedHashMap<>();
    private final Random random = new Random(1);
    private Formula best;

    private ShortFormula(SignSpace space, SignDiagram target, List<Polynomial> polynomials, Formula first) {
        this.best = first;
        this.space = space;
        this.target = target;
        this.polynomials = polynomials;
        this.projection = new Projection(polynomials.stream()
                .flatMap(polynomial -> polynomial.variables().stream())
                .distinct()
                .toList());
        for (Polynomial polynomial : polynomials) {
            columns.add(Column.of(columns.size(), List.of(projection.intern(polynomial))));
        }
    }

    /** As {@link SignSpace#where}, but as short as a bounded number of steps can make it. */
    public static Formula where(SignSpace space, SignDiagram diagram, IntPredicate wanted) {
        SignDiagram target = space.map(diagram, value -> wanted.test(value) ? 1 : 0);
        Formula shared = space.where(target, truth -> truth == 1);
        List<Polynomial> polynomials = space.tested(target);
        if (shared.size() <= 2 || polynomials.size() > MOST_POLYNOMIALS) {
            return shared;
        }
        ShortFormula search = new ShortFormula(space, target, polynomials, shared);
        Budget.attempt(Math.min(MOST_STEPS, STEPS_PER_ATOM * shared.size()), search::improve);
        return search.best;
    }

    /** Rough fits gather the patterns that matter, before a thorough one is paid for. */
    private Formula improve() {
        draw(target);
        int round = 0;
        while (round < ROUGH_ROUNDS && !isRight(fitting().rough())) {
            round++;
        }
        polish(corrected(fitting().rough()));
        polish(corrected(fitting().fresh()));
        return best;
    }

    private void polish(Shape start) {
        Shape shape = start;
        for (int failures = 0; failures < 2; ) {
            Shape next = corrected(fitting().polish(shape));
            failures += next.equals(shape) ? 2 : next.cost() < shape.cost() ? 0 : 1;
            shape = next;
        }
    }

    private Shape corrected(Shape guess) {
        Shape shape = guess;
        while (!isRight(shape)) {
            shape = fitting().patched(shape);
        }
        return shape;
    }

    private Fitting fitting() {
        return new Fitting(SignTable.of(columns, rows));
    }

    /** Keeps a right formula if it is the shortest yet, and adds patterns on which a wrong one fails. */
    private boolean isRight(Shape shape) {
        Formula guess = shape.formula(projection);
        SignDiagram missed = space.combine(
                target, space.truth(guess, space::sign), (right, given) -> right == given ? IMPOSSIBLE : right);
        if (!missed.values().isEmpty()) {
            draw(missed);
            return false;
        }
        best = guess.size() <= best.size() ? guess : best;
        return true;
    }

    private void draw(SignDiagram diagram) {
        int repeats = 0;
        for (int i = 0; i < PATTERNS_PER_ROUND && repeats < MOST_REPEATS; i++) {
            SignSpace.Path path = space.draw(diagram, random);
            StringBuilder signs = new StringBuilder();
            for (Polynomial polynomial : polynomials) {
                signs.append((char) (path.signs().getOrDefault(polynomial, random.nextInt(3) - 1) + 1));
            }
            Budget.spend(10L * polynomials.size());
            repeats = rows.put(signs.toString(), path.value() == 1) == null ? 0 : repeats + 1;
        }
    }
}
