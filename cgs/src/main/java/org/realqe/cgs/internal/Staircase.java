package org.realqe.cgs.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.polynomial.Variable;

/** A monomial ideal. That of the leading monomials has the dimension and the quotient basis of the ideal itself. */
public final class Staircase {
    private final List<Variable> variables;
    private final List<int[]> corners;

    Staircase(List<Variable> variables, List<int[]> corners) {
        this.variables = variables;
        this.corners = corners;
    }

    static boolean divides(int[] divisor, int[] monomial) {
        for (int i = 0; i < divisor.length; i++) {
            if (divisor[i] > monomial[i]) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(int[] monomial) {
        Budget.spend(1 + corners.size());
        for (int[] corner : corners) {
            if (divides(corner, monomial)) {
                return true;
            }
        }
        return false;
    }

    /** The size of the largest independent set; -1 for the unit ideal. */
    public int dimension() {
        return contains(new int[variables.size()]) ? -1 : independentSet().size();
    }

    /** A largest set of variables in which no member can be written. Later variables are preferred. */
    public List<Variable> independentSet() {
        List<List<Variable>> sets = independentSets(1);
        return sets.isEmpty() ? List.of() : sets.get(0);
    }

    /** The independent sets of the largest size, at most so many. */
    public List<List<Variable>> independentSets(int limit) {
        List<BitSet> supports = new ArrayList<>();
        for (int[] corner : corners) {
            BitSet support = new BitSet();
            for (int i = 0; i < corner.length; i++) {
                support.set(i, corner[i] > 0);
            }
            supports.add(support);
        }
        List<BitSet> covers = new ArrayList<>();
        cover(supports, new BitSet(), new BitSet(), covers, limit);
        List<List<Variable>> sets = new ArrayList<>();
        for (BitSet cover : covers) {
            List<Variable> set = new ArrayList<>();
            for (int i = cover.nextClearBit(0); i < variables.size(); i = cover.nextClearBit(i + 1)) {
                set.add(variables.get(i));
            }
            sets.add(set);
        }
        return sets;
    }

    /** Branch and bound for the smallest sets that meet every support: the complements of the independent sets. */
    private static void cover(List<BitSet> supports, BitSet chosen, BitSet barred, List<BitSet> best, int limit) {
        Budget.spend(5 + 3L * supports.size());
        BitSet narrowest = null;
        BitSet packed = new BitSet();
        int bound = chosen.cardinality();
        for (BitSet support : supports) {
            if (!support.intersects(chosen)) {
                BitSet open = (BitSet) support.clone();
                open.andNot(barred);
                if (narrowest == null || open.cardinality() < narrowest.cardinality()) {
                    narrowest = open;
                }
                if (!open.intersects(packed)) {
                    packed.or(open);
                    bound++;
                }
            }
        }
        int record = best.isEmpty() ? Integer.MAX_VALUE : best.get(0).cardinality();
        if (bound > record || (bound == record && best.size() >= limit)) {
            return;
        }
        if (narrowest == null) {
            if (bound < record) {
                best.clear();
            }
            best.add((BitSet) chosen.clone());
            return;
        }
        for (int i = narrowest.nextSetBit(0); i >= 0; i = narrowest.nextSetBit(i + 1)) {
            chosen.set(i);
            cover(supports, chosen, barred, best, limit);
            chosen.clear(i);
            barred.set(i);
        }
        barred.andNot(narrowest);
    }

    /** The monomials outside an ideal of dimension at most zero, each after all its divisors. */
    public List<int[]> standardMonomials() {
        if (dimension() > 0) {
            throw new IllegalStateException("infinitely many standard monomials");
        }
        List<int[]> monomials = new ArrayList<>();
        if (!contains(new int[variables.size()])) {
            monomials.add(new int[variables.size()]);
        }
        for (int next = 0; next < monomials.size(); next++) {
            int[] monomial = monomials.get(next);
            for (int i = monomial.length - 1; i >= 0; i--) {
                int[] multiple = monomial.clone();
                multiple[i]++;
                if (!contains(multiple)) {
                    monomials.add(multiple);
                }
                if (monomial[i] > 0) {
                    break;
                }
            }
        }
        return monomials;
    }
}
