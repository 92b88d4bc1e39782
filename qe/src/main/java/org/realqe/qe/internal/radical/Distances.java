package org.realqe.qe.internal.radical;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.gcd.PolynomialFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.Subsets;
import org.realqe.qe.internal.task.Task;

/**
 * The square roots of a task that are multiples of the distances from one point (x, y), whose coordinates are bound
 * variables, to centres that do not depend on it.
 */
public final class Distances {
    private static final int MOST_TERMS = 100;

    private final Task task;
    private final Facts facts;
    private final Variable x;
    private final Variable y;
    private final List<Distance> all = new ArrayList<>();

    /** The radicand is the stretch, which is positive, times the squared distance to the centre. */
    record Distance(SquareRoot root, PolynomialFraction stretch, Site centre) {}

    private Distances(Task task, Facts facts, Variable x, Variable y) {
        this.task = task;
        this.facts = facts;
        this.x = x;
        this.y = y;
    }

    /** A quick test that at least two equations could define such roots. */
    public static boolean mayOccur(Task task) {
        return task.matrix().isQuantifierFree()
                && task.variables().size() > 3
                && task.equations().stream()
                                .map(Atom::polynomial)
                                .filter(p -> p.size() <= MOST_TERMS
                                        && p.variables().stream()
                                                        .filter(v -> p.degree(v) == 2)
                                                        .count()
                                                > 2)
                                .count()
                        > 1;
    }

    /** For the point with the most distances, if it has at least two. */
    public static Optional<Distances> of(Task task) {
        Facts facts = task.facts();
        List<SquareRoot> roots = SquareRoot.of(task, facts);
        Set<List<Variable>> pairs = new LinkedHashSet<>();
        for (SquareRoot root : roots) {
            Polynomial top = root.radicand().numerator();
            List<Variable> squared = top.variables().stream()
                    .filter(v -> top.degree(v) == 2 && task.variables().contains(v))
                    .toList();
            pairs.addAll(Subsets.of(squared, 2, Integer.MAX_VALUE));
        }
        Optional<Distances> best = Optional.empty();
        for (List<Variable> pair : pairs) {
            Distances found = new Distances(task, facts, pair.get(0), pair.get(1));
            roots.forEach(root -> found.add(root, roots));
            if (found.all.size() > best.map(other -> other.all.size()).orElse(1) && found.isFlat()) {
                best = Optional.of(found);
            }
        }
        return best;
    }

    private void add(SquareRoot root, List<SquareRoot> roots) {
        Polynomial top = root.radicand().numerator();
        Polynomial bottom = root.radicand().denominator();
        Polynomial lead = top.coefficient(x, 2);
        Polynomial squares = Polynomial.of(x).pow(2).add(Polynomial.of(y).pow(2));
        if (lead.isZero() || lead.contains(y) || bottom.contains(x) || bottom.contains(y)) {
            return;
        }
        Site.Affine.of(top.subtract(lead.multiply(squares)), x, y).ifPresent(rest -> {
            Site centre = rest.slope().times(PolynomialFraction.of(Polynomial.of(-1), lead.multiply(2)));
            Polynomial excess = centre.square()
                    .times(PolynomialFraction.of(lead))
                    .minus(rest.height())
                    .numerator();
            // A centre may have roots in its coordinates, whose squares are written out.
            for (SquareRoot inner : roots) {
                if (!mentionsPoint(inner.definition())) {
                    excess = excess.pseudoRemainder(inner.definition().polynomial(), inner.variable());
                }
            }
            if (excess.isZero() && facts.signs(lead.multiply(bottom)) == Signs.POSITIVE) {
                all.add(new Distance(root, PolynomialFraction.of(lead, bottom), centre));
            }
        });
    }

    /** Whether the roots are distinct variables, none of which occurs in a radicand. */
    private boolean isFlat() {
        Set<Variable> moving = moving();
        return moving.size() == all.size() + 2
                && all.stream()
                        .allMatch(distance -> distance.root().definition().freeVariables().stream()
                                        .filter(moving::contains)
                                        .count()
                                == 3);
    }

    Task task() {
        return task;
    }

    Facts facts() {
        return facts;
    }

    Variable x() {
        return x;
    }

    Variable y() {
        return y;
    }

    Site point() {
        return Site.of(Polynomial.of(x), Polynomial.of(y));
    }

    List<Distance> all() {
        return all;
    }

    /** The coordinates and the roots. */
    Set<Variable> moving() {
        Set<Variable> moving = new TreeSet<>(List.of(x, y));
        all.forEach(distance -> moving.add(distance.root().variable()));
        return moving;
    }

    /** The task's conjuncts apart from the equations of these roots. */
    List<Formula> conditions() {
        List<Formula> conditions = new ArrayList<>(task.matrix().conjuncts());
        all.forEach(distance -> conditions.remove(distance.root().definition()));
        return conditions;
    }

    boolean mentionsPoint(Formula formula) {
        return formula.freeVariables().contains(x) || formula.freeVariables().contains(y);
    }

    /** How many of the roots occur in the formula. */
    long count(Formula formula) {
        return all.stream()
                .filter(distance ->
                        formula.freeVariables().contains(distance.root().variable()))
                .count();
    }
}
