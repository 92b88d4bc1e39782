package org.realqe.qe.internal.sat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;

/**
 * Conflict-driven clause learning (Marques-Silva and Sakallah). A literal is twice its variable, plus one if negated.
 * Level 0 holds what the clauses imply, level 1 all the assumptions, and each further level one decision. A learned
 * clause is a resolvent of clauses and conflicts of the theory, so it holds under any assumptions.
 */
public final class ClauseSolver {
    /** A literal that is always true. */
    public static final int TRUE = 0;

    private static final int NO_REASON = -1;
    private static final int RESTART_UNIT = 64;
    private static final int[] FORGOTTEN = {};

    private record Learned(int index, int levels) {}

    private final TheorySolver theory;
    private final List<int[]> clauses = new ArrayList<>();
    private final List<Learned> learned = new ArrayList<>();
    /** For each literal, the clauses that watch it, each followed by another of its literals. */
    private final List<IntList> watches = new ArrayList<>();

    private final ActivityHeap order = new ActivityHeap();
    private final IntList trail = new IntList();
    private final IntList levelStarts = new IntList();
    private final IntList assumptions = new IntList();
    private boolean[] truth = new boolean[32];
    private boolean[] seen = new boolean[16];
    private int[] level = new int[16];
    private int[] reason = new int[16];
    private int[] phase = new int[16];
    private int propagated;
    private int accepted;
    private int mostLearned = 2000;
    private boolean refuted;
    private int[] core = {};

    public ClauseSolver(TheorySolver theory) {
        this.theory = theory;
        assign(newLiteral(), NO_REASON);
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    /** The positive literal of a new variable. */
    public int newLiteral() {
        Budget.spend(15);
        int variable = watches.size() / 2;
        if (variable == level.length) {
            truth = Arrays.copyOf(truth, 4 * variable);
            seen = Arrays.copyOf(seen, 2 * variable);
            level = Arrays.copyOf(level, 2 * variable);
            reason = Arrays.copyOf(reason, 2 * variable);
            phase = Arrays.copyOf(phase, 2 * variable);
        }
        watches.add(new IntList());
        watches.add(new IntList());
        phase[variable] = 2 * variable + 1;
        order.insert(variable);
        return 2 * variable;
    }

    /** After a successful {@link #solve}, and until a clause is added, this is the assignment that was found. */
    public boolean isTrue(int literal) {
        return truth[literal];
    }

    /** Gives up the assignment, all but what the clauses imply. */
    public void reset() {
        backtrack(0);
    }

    /** Has the theory hear again of all that the clauses imply. */
    public void replay() {
        reset();
        theory.retract(0);
        accepted = 0;
    }

    public void add(int... literals) {
        reset();
        Budget.spend(10 + 2L * literals.length);
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int literal : sorted) {
            if (truth[literal] || (size > 0 && sorted[size - 1] == not(literal))) {
                return;
            }
            if (!truth[not(literal)] && (size == 0 || sorted[size - 1] != literal)) {
                sorted[size++] = literal;
            }
        }
        if (size == 0) {
            refuted = true;
        } else if (size == 1) {
            assign(sorted[0], NO_REASON);
        } else {
            attach(Arrays.copyOf(sorted, size));
        }
    }

    /** Adds an assumption in the midst of a search. Its variable must be in no clause yet. */
    public void assumeNew(int literal) {
        assumptions.add(literal);
        truth[literal] = true;
        level[literal / 2] = 1;
        reason[literal / 2] = NO_REASON;
    }

    /** Whether the clauses, the theory and these literals can hold together. */
    public boolean solve(int... assumed) {
        reset();
        assumptions.truncate(0);
        Arrays.stream(assumed).forEach(assumptions::add);
        core = new int[0];
        int restarts = 1;
        int conflicts = 0;
        while (!refuted) {
            int[] conflict = propagate();
            if (conflict != null) {
                if (!resolve(conflict)) {
                    return false;
                }
                conflicts++;
            } else if (levelStarts.size() == 0) {
                if (!assume()) {
                    return false;
                }
            } else if (conflicts >= RESTART_UNIT * luby(restarts)) {
                conflicts = 0;
                restarts++;
                backtrack(1);
            } else if (!decide()) {
                return true;
            }
        }
        return false;
    }

    /** After a failed {@link #solve}: assumptions that cannot hold together. */
    public int[] core() {
        return core.clone();
    }

    /** 1, 1, 2, 1, 1, 2, 4, ... from index 1. */
    private static int luby(int index) {
        int half = Integer.highestOneBit(index);
        return index == 2 * half - 1 ? half : luby(index - half + 1);
    }

    private boolean assume() {
        if (learned.size() > mostLearned) {
            forget();
        }
        levelStarts.add(trail.size());
        for (int i = 0; i < assumptions.size(); i++) {
            int literal = assumptions.get(i);
            if (truth[not(literal)]) {
                core = level[literal / 2] == 0 ? new int[] {literal} : new int[] {literal, not(literal)};
                return false;
            }
            if (!truth[literal]) {
                assign(literal, NO_REASON);
            }
        }
        return true;
    }

    private boolean decide() {
        if (learned.size() > mostLearned) {
            reset();
            return true;
        }
        while (!order.isEmpty()) {
            int literal = phase[order.removeFirst()];
            if (!truth[literal] && !truth[not(literal)]) {
                levelStarts.add(trail.size());
                assign(theory.prefer(literal), NO_REASON);
                return true;
            }
        }
        return false;
    }

    private void assign(int literal, int clause) {
        truth[literal] = true;
        level[literal / 2] = levelStarts.size();
        reason[literal / 2] = clause;
        trail.add(literal);
    }

    private int attach(int[] clause) {
        clauses.add(clause);
        watch(clause[0], clauses.size() - 1, clause[1]);
        watch(clause[1], clauses.size() - 1, clause[0]);
        return clauses.size() - 1;
    }

    private void watch(int literal, int clause, int other) {
        watches.get(literal).add(clause);
        watches.get(literal).add(other);
    }

    private int @Nullable [] propagate() {
        int[] conflict = null;
        while (conflict == null && propagated < trail.size()) {
            conflict = visit(not(trail.get(propagated++)));
        }
        while (conflict == null && accepted < trail.size()) {
            conflict = theory.accept(trail.get(accepted), accepted);
            accepted += conflict == null ? 1 : 0;
        }
        return conflict != null || levelStarts.size() == 0 ? conflict : theory.check();
    }

    /** Finds another watch for each clause that watched a literal which has become false. */
    private int @Nullable [] visit(int falsified) {
        IntList list = watches.get(falsified);
        Budget.spend(4 + list.size());
        int[] conflict = null;
        int kept = 0;
        for (int i = 0; i < list.size(); i += 2) {
            int index = list.get(i);
            int other = list.get(i + 1);
            if (conflict == null && !truth[other]) {
                int[] clause = clauses.get(index);
                if (clause.length == 0) {
                    continue;
                }
                other = clause[0] == falsified ? clause[1] : clause[0];
                clause[0] = other;
                clause[1] = falsified;
                if (!truth[other]) {
                    if (rewatch(clause, index)) {
                        continue;
                    }
                    if (truth[not(other)]) {
                        conflict = clause;
                    } else {
                        assign(other, index);
                    }
                }
            }
            list.set(kept++, index);
            list.set(kept++, other);
        }
        list.truncate(kept);
        return conflict;
    }

    private boolean rewatch(int[] clause, int index) {
        for (int k = 2; k < clause.length; k++) {
            int literal = clause[k];
            if (!truth[not(literal)]) {
                clause[k] = clause[1];
                clause[1] = literal;
                watch(literal, index, clause[0]);
                return true;
            }
        }
        return false;
    }

    /** Learns from a conflict and jumps back, unless it rests on the assumptions alone. */
    private boolean resolve(int[] conflict) {
        int top = 0;
        for (int literal : conflict) {
            top = Math.max(top, level[literal / 2]);
        }
        if (top <= 1) {
            refuted = top == 0;
            core = assumptionsBehind(conflict);
            return false;
        }
        backtrack(top);
        int[] clause = firstCut(conflict);
        for (int i = 2; i < clause.length; i++) {
            if (level[clause[i] / 2] > level[clause[1] / 2]) {
                int later = clause[i];
                clause[i] = clause[1];
                clause[1] = later;
            }
        }
        order.age();
        if (clause.length == 1) {
            add(clause);
        } else {
            long levels = Arrays.stream(clause)
                    .map(literal -> level[literal / 2])
                    .distinct()
                    .count();
            backtrack(level[clause[1] / 2]);
            int index = attach(clause);
            learned.add(new Learned(index, (int) levels));
            assign(clause[0], index);
        }
        return true;
    }

    /** The resolvent with just one literal of the last level, which comes first. */
    private int[] firstCut(int[] conflict) {
        IntList cut = new IntList();
        cut.add(0);
        int open = 0;
        int at = trail.size();
        int pivot = -1;
        for (int[] clause = conflict; ; clause = clauses.get(reason[pivot / 2])) {
            Budget.spend(5 + 3L * clause.length);
            for (int literal : clause) {
                int variable = literal / 2;
                if (literal != pivot && !seen[variable] && level[variable] > 0) {
                    seen[variable] = true;
                    order.bump(variable);
                    if (level[variable] == levelStarts.size()) {
                        open++;
                    } else {
                        cut.add(literal);
                    }
                }
            }
            do {
                pivot = trail.get(--at);
            } while (!seen[pivot / 2]);
            seen[pivot / 2] = false;
            if (--open == 0) {
                break;
            }
        }
        IntList needed = new IntList();
        needed.add(not(pivot));
        for (int i = 1; i < cut.size(); i++) {
            if (!followsFromSeen(cut.get(i) / 2)) {
                needed.add(cut.get(i));
            }
        }
        for (int i = 1; i < cut.size(); i++) {
            seen[cut.get(i) / 2] = false;
        }
        return needed.toArray();
    }

    private boolean followsFromSeen(int variable) {
        if (reason[variable] == NO_REASON) {
            return false;
        }
        for (int literal : clauses.get(reason[variable])) {
            if (!seen[literal / 2] && level[literal / 2] > 0) {
                return false;
            }
        }
        return true;
    }

    private int[] assumptionsBehind(int[] conflict) {
        IntList reached = new IntList();
        IntList found = new IntList();
        reach(conflict, reached);
        for (int i = 0; i < reached.size(); i++) {
            int literal = reached.get(i);
            if (reason[literal / 2] == NO_REASON) {
                found.add(not(literal));
            } else {
                reach(clauses.get(reason[literal / 2]), reached);
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            seen[reached.get(i) / 2] = false;
        }
        return found.toArray();
    }

    private void reach(int[] clause, IntList reached) {
        Budget.spend(clause.length);
        for (int literal : clause) {
            if (!seen[literal / 2] && level[literal / 2] > 0) {
                seen[literal / 2] = true;
                reached.add(literal);
            }
        }
    }

    private void backtrack(int target) {
        if (levelStarts.size() <= target) {
            return;
        }
        int start = levelStarts.get(target);
        Budget.spend(2L * (trail.size() - start));
        for (int i = start; i < trail.size(); i++) {
            unassign(trail.get(i));
        }
        // Those that were assumed in the midst of the search are not on the trail.
        for (int i = 0; target == 0 && i < assumptions.size(); i++) {
            if (truth[assumptions.get(i)] && level[assumptions.get(i) / 2] > 0) {
                unassign(assumptions.get(i));
            }
        }
        trail.truncate(start);
        levelStarts.truncate(target);
        propagated = Math.min(propagated, start);
        accepted = Math.min(accepted, start);
        theory.retract(start);
    }

    private void unassign(int literal) {
        truth[literal] = false;
        phase[literal / 2] = literal;
        order.insert(literal / 2);
    }

    /** Drops the half of the learned clauses that span the most levels. At level 0 no reason is needed again. */
    private void forget() {
        Budget.spend(20L * learned.size());
        learned.sort(Ordering.comparingInt(Learned::levels).thenComparingInt(clause -> -clause.index()));
        List<Learned> worse = learned.subList(learned.size() / 2, learned.size());
        worse.forEach(clause -> clauses.set(clause.index(), FORGOTTEN));
        worse.clear();
        mostLearned += 300;
    }
}
