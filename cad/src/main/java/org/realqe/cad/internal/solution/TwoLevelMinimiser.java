package org.realqe.cad.internal.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.cad.internal.solution.Shape.Literal;

/** Two-level minimisation: a short disjunction of conjunctions that holds on some rows and fails on others. */
final class TwoLevelMinimiser {
    private static final int SEEDS = 6;

    private final SignTable table;
    private final double[] logarithms;

    TwoLevelMinimiser(SignTable table) {
        this.table = table;
        this.logarithms = new double[64 * table.inside().words() + 1];
        Arrays.setAll(logarithms, Math::log);
    }

    /** Takes greedily the term that covers most for its cost, and at the end drops those that others make needless. */
    List<List<Literal>> terms(Rows yes, Rows no) {
        List<List<Literal>> terms = new ArrayList<>();
        for (Rows open = yes; !open.isEmpty(); ) {
            int[] members = open.members();
            List<Literal> best = List.of();
            double bestRate = -1;
            int seeds = Math.min(SEEDS, members.length);
            for (int i = 0; i < seeds; i++) {
                List<Literal> term = grow(members[(int) ((long) i * members.length / seeds)], open, no);
                double rate = open.countIn(table.rows(true, term))
                        / (1.0 + Shape.group(true, term).cost());
                if (rate > bestRate) {
                    best = term;
                    bestRate = rate;
                }
            }
            terms.add(best);
            open = open.minus(table.rows(true, best));
        }
        for (int i = terms.size() - 1; i >= 0; i--) {
            Rows own = yes;
            for (int j = 0; j < terms.size(); j++) {
                own = j == i ? own : own.minus(table.rows(true, terms.get(j)));
            }
            if (own.isEmpty()) {
                terms.remove(i);
            }
        }
        return terms;
    }

    /** A term that holds at the seed and on no forbidden row, each literal chosen by Quinlan's information gain. */
    private List<Literal> grow(int seed, Rows wanted, Rows forbidden) {
        table.charge(table.literals().size());
        List<Literal> candidates = new ArrayList<>();
        for (Literal literal : table.literals()) {
            if (table.rows(literal).contains(seed) && !forbidden.within(table.rows(literal))) {
                candidates.add(literal);
            }
        }
        List<Literal> term = new ArrayList<>();
        Rows yes = wanted;
        Rows no = forbidden;
        while (!no.isEmpty()) {
            table.charge(2 * candidates.size());
            int wrong = no.count();
            double before = Math.log(1 + (double) wrong / yes.count());
            Literal best = null;
            double bestGain = Double.NEGATIVE_INFINITY;
            for (Literal literal : candidates) {
                int left = no.countIn(table.rows(literal));
                if (left < wrong) {
                    int kept = yes.countIn(table.rows(literal));
                    double gain = kept * (before - logarithms[kept + left] + logarithms[kept]) / literal.cost();
                    if (gain > bestGain) {
                        best = literal;
                        bestGain = gain;
                    }
                }
            }
            term.add(Objects.requireNonNull(best));
            yes = yes.and(table.rows(best));
            no = no.and(table.rows(best));
        }
        return irredundant(term, forbidden);
    }

    /** Few of the candidates whose conjunction fails on all these rows, as that of all of them does. */
    List<Literal> excluding(List<Literal> candidates, Rows forbidden) {
        List<Literal> best = null;
        // Some literal must exclude the first row; each that does is tried as the start of a greedy choice.
        int first = forbidden.isEmpty() ? -1 : forbidden.members()[0];
        int starts = 0;
        for (Literal start : candidates) {
            if (first >= 0 && !table.rows(start).contains(first) && starts++ < 4 * SEEDS) {
                List<Literal> term = new ArrayList<>(List.of(start));
                for (Rows no = forbidden.and(table.rows(start)); !no.isEmpty(); ) {
                    Literal next = mostExcluding(candidates, no);
                    term.add(next);
                    no = no.and(table.rows(next));
                }
                term = irredundant(term, forbidden);
                if (best == null
                        || Shape.group(true, term).cost()
                                < Shape.group(true, best).cost()) {
                    best = term;
                }
            }
        }
        return best == null ? List.of() : best;
    }

    private Literal mostExcluding(List<Literal> candidates, Rows no) {
        table.charge(candidates.size());
        int count = no.count();
        Literal best = candidates.get(0);
        double bestRate = 0;
        for (Literal literal : candidates) {
            double rate = (double) (count - no.countIn(table.rows(literal))) / literal.cost();
            if (rate > bestRate) {
                best = literal;
                bestRate = rate;
            }
        }
        return best;
    }

    List<Literal> irredundant(List<Literal> term, Rows forbidden) {
        List<Literal> kept = term;
        for (int i = term.size() - 1; i >= 0; i--) {
            List<Literal> fewer = new ArrayList<>(kept);
            fewer.remove(i);
            kept = table.rows(true, fewer).meets(forbidden) ? kept : fewer;
        }
        return kept;
    }

    /** The disjunction of the terms, with the commonest literal taken out of brackets again and again. */
    static Shape factored(List<List<Literal>> terms) {
        Map<Integer, Integer> counts = new HashMap<>();
        Literal commonest = null;
        int most = 1;
        List<Shape> plain = new ArrayList<>();
        for (List<Literal> term : terms) {
            Budget.spend(5L * term.size());
            plain.add(Shape.group(true, term));
            for (Literal literal : term) {
                int count = counts.merge(literal.index(), 1, Integer::sum);
                if (count > most) {
                    commonest = literal;
                    most = count;
                }
            }
        }
        if (commonest == null) {
            return Shape.group(false, plain);
        }
        int index = commonest.index();
        List<List<Literal>> with = new ArrayList<>();
        List<List<Literal>> without = new ArrayList<>();
        for (List<Literal> term : terms) {
            List<Literal> rest = new ArrayList<>(term);
            (rest.removeIf(literal -> literal.index() == index) ? with : without).add(rest);
        }
        return Shape.group(false, List.of(Shape.group(true, List.of(commonest, factored(with))), factored(without)));
    }
}
