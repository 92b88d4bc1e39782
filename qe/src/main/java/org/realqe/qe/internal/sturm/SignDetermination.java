package org.realqe.qe.internal.sturm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/**
 * Counts the points of a finite set at which a condition holds, from sums of signs over the set (Ben-Or, Kozen and Reif;
 * Basu, Pollack and Roy, chapter 10). The polynomials are taken one at a time. In each case, the points are already
 * sorted into classes by the earlier signs, and a sum is asked for only if it tells apart ways in which the classes may
 * split. With r points, no product then has more than 1 + log2 r factors.
 */
public final class SignDetermination {
    private final SignSpace space;
    private final Formula condition;
    private final int cap;
    private final Sums sums;
    private final List<Polynomial> polynomials;
    private final Map<Classes, SignDiagram> counts = new HashMap<>();
    private final Map<List<Integer>, SignDiagram> asked = new HashMap<>();

    /** A finite set of points, which depends on parameters. */
    @FunctionalInterface
    public interface Sums {
        /** The sum of the weight's signs over those of the points at which the other polynomials vanish. */
        SignDiagram of(Polynomial weight, List<Polynomial> vanishing);
    }

    /** Counts above the cap are given as the cap. */
    public SignDetermination(SignSpace space, Formula condition, int cap, Sums sums) {
        this.space = space;
        this.condition = condition;
        this.cap = cap;
        this.sums = sums;
        this.polynomials = condition.atoms().stream()
                .sorted(Ordering.comparing((Atom atom) -> atom.relation() != Relation.EQ)
                        .thenComparing(Atom::polynomial))
                .map(Atom::polynomial)
                .distinct()
                .toList();
    }

    public SignDiagram count() {
        return space.select(
                sums.of(Polynomial.ONE, List.of()),
                points -> points < 0
                        ? space.constant(SignDiagram.IMPOSSIBLE)
                        : among(List.of(new Classes(Map.of()).with(List.of(), points)), 0));
    }

    /** The count, given that the signs of so many polynomials sort the points in one of these ways. */
    private SignDiagram among(List<Classes> candidates, int known) {
        Set<Integer> outcomes = new HashSet<>();
        candidates.forEach(candidate -> outcomes.add(outcome(candidate)));
        if (outcomes.size() <= 1 && !outcomes.contains(-1)) {
            return space.constant(
                    outcomes.isEmpty()
                            ? SignDiagram.IMPOSSIBLE
                            : outcomes.iterator().next());
        }
        if (candidates.size() == 1) {
            SignDiagram count = counts.get(candidates.get(0));
            if (count == null) {
                count = among(candidates.get(0).splits(), known + 1);
                counts.put(candidates.get(0), count);
            }
            return count;
        }
        List<Integer> powers = separating(candidates, known);
        return space.select(
                asked.computeIfAbsent(powers, this::ask),
                sum -> among(
                        candidates.stream().filter(c -> c.sum(powers) == sum).toList(), known));
    }

    /** The capped count, or -1 if it depends on signs yet unknown. */
    private int outcome(Classes classes) {
        int count = 0;
        boolean open = false;
        for (Map.Entry<List<Integer>, Integer> entry : classes.sizes().entrySet()) {
            List<Integer> signs = entry.getKey();
            Formula rest = condition.mapAtoms(atom -> {
                int place = polynomials.indexOf(atom.polynomial());
                return place < signs.size() ? Truth.of(atom.relation().holds(signs.get(place))) : atom;
            });
            count += rest == Truth.TRUE ? entry.getValue() : 0;
            open |= !(rest instanceof Truth);
        }
        return count >= cap ? cap : open ? -1 : count;
    }

    /**
     * The first question with the fewest factors that tells candidates apart; one about zeros of the last polynomial if
     * possible. For each polynomial it has 0 (no factor), 1 (its sign) or 2 (whether it vanishes). These products span
     * all functions of the signs, so there is one.
     */
    private static List<Integer> separating(List<Classes> candidates, int known) {
        for (int last = 2; last > 0; last--) {
            int kind = last;
            if (candidates.stream().map(c -> c.where(kind == 2)).distinct().count() > 1) {
                for (int factors = 0; factors < known; factors++) {
                    for (List<Integer> earlier : products(known - 1, factors)) {
                        List<Integer> powers = Classes.extended(earlier, kind);
                        if (candidates.stream()
                                        .mapToInt(c -> c.sum(powers))
                                        .distinct()
                                        .count()
                                > 1) {
                            return powers;
                        }
                    }
                }
            }
        }
        throw new IllegalStateException("different splits have equal sums");
    }

    private static List<List<Integer>> products(int length, int factors) {
        if (factors < 0 || factors > length || length == 0) {
            return length == 0 && factors == 0 ? List.of(List.of()) : List.of();
        }
        List<List<Integer>> products = new ArrayList<>();
        for (int power = 0; power <= 2; power++) {
            for (List<Integer> start : products(length - 1, factors - Integer.signum(power))) {
                products.add(Classes.extended(start, power));
            }
        }
        return products;
    }

    private SignDiagram ask(List<Integer> powers) {
        Polynomial weight = Polynomial.ONE;
        List<Polynomial> vanishing = new ArrayList<>();
        for (int i = 0; i < powers.size(); i++) {
            if (powers.get(i) == 1) {
                weight = weight.multiply(polynomials.get(i));
            } else if (powers.get(i) == 2) {
                vanishing.add(polynomials.get(i));
            }
        }
        return sums.of(weight, vanishing);
    }

    /** The number of points for each list of signs that occurs. */
    private record Classes(Map<List<Integer>, Integer> sizes) {
        static List<Integer> extended(List<Integer> list, int last) {
            Budget.spend(5L + list.size());
            List<Integer> longer = new ArrayList<>(list);
            longer.add(last);
            return longer;
        }

        Classes with(List<Integer> signs, int size) {
            if (size == 0) {
                return this;
            }
            Budget.spend(10L + 10L * sizes.size());
            Map<List<Integer>, Integer> more = new LinkedHashMap<>(sizes);
            more.put(signs, size);
            return new Classes(more);
        }

        /** All ways in which the sign of one more polynomial can divide the classes. */
        List<Classes> splits() {
            List<Classes> splits = List.of(new Classes(Map.of()));
            for (Map.Entry<List<Integer>, Integer> entry : sizes.entrySet()) {
                List<Classes> longer = new ArrayList<>();
                for (Classes start : splits) {
                    for (int zeros = 0; zeros <= entry.getValue(); zeros++) {
                        for (int above = 0; zeros + above <= entry.getValue(); above++) {
                            longer.add(start.with(extended(entry.getKey(), 0), zeros)
                                    .with(extended(entry.getKey(), 1), above)
                                    .with(extended(entry.getKey(), -1), entry.getValue() - zeros - above));
                        }
                    }
                }
                splits = longer;
            }
            return splits;
        }

        /** The classes in which the last polynomial vanishes, or the others. */
        Map<List<Integer>, Integer> where(boolean zero) {
            Budget.spend(10L + 10L * sizes.size());
            Map<List<Integer>, Integer> part = new HashMap<>(sizes);
            part.keySet().removeIf(signs -> (signs.get(signs.size() - 1) == 0) != zero);
            return part;
        }

        int sum(List<Integer> powers) {
            Budget.spend(3L + (long) sizes.size() * powers.size());
            int sum = 0;
            for (Map.Entry<List<Integer>, Integer> entry : sizes.entrySet()) {
                int term = entry.getValue();
                for (int i = 0; i < powers.size(); i++) {
                    int sign = entry.getKey().get(i);
                    term *= powers.get(i) == 0 ? 1 : powers.get(i) == 1 ? sign : 1 - sign * sign;
                }
                sum += term;
            }
            return sum;
        }
    }
}
