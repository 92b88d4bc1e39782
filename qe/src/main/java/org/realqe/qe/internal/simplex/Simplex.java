package org.realqe.qe.internal.simplex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.algebra.internal.order.Ordering;

/**
 * The incremental simplex method of Dutertre and de Moura: each half-space bounds a column or a slack, which names a
 * form. Unknowns that are not basic always keep their bounds. Rows are stored only for basic columns; that of a slack
 * is made from its form when it breaks a bound, so a half-space that is never violated costs no pivot anything.
 */
public final class Simplex {
    /** After so many pivots of one check, and one for each column, Bland's rule takes over and ensures the end. */
    private static final int FREE_PIVOTS = 50;

    /** A half-space as a bound on one unknown, which is numbered as a column, or below zero if it is a slack. */
    public record Limit(int unknown, boolean upper, Perturbed value) {}

    /**
     * The tags of half-spaces that cannot hold together. If that is only so for the present values of the parameters,
     * the consequence follows from them, has no other columns, and is false at those values.
     */
    public record Conflict(List<Integer> tags, @Nullable HalfSpace consequence) {}

    private record Imposed(Perturbed value, double estimate, int tag) {}

    private record Change(
            Unknown unknown, boolean upper, @Nullable Imposed before, int time) {}

    private static final class Unknown {
        final int key;
        final int age;
        /** The form of a slack. */
        final @Nullable LinearForm form;
        /** The slacks in whose forms this column occurs. */
        final List<Unknown> slacks = new ArrayList<>();
        /** The basic columns in whose rows this occurs. */
        final Set<Unknown> dependents = new LinkedHashSet<>();
        /** For a basic column, a form that is zero, in it and in unknowns that are not basic. */
        @Nullable
        LinearForm row;

        @Nullable
        Imposed lower;

        @Nullable
        Imposed upper;
        /** Not kept for a basic slack. */
        Perturbed value = Perturbed.ZERO;

        double estimate;
        boolean basic;
        boolean parameter;
        boolean suspect;

        Unknown(int key, int age, @Nullable LinearForm form) {
            this.key = key;
            this.age = age;
            this.form = form;
            this.basic = form != null;
        }

        boolean isBounded() {
            return lower != null || upper != null;
        }

        @Nullable
        Imposed bound(boolean above) {
            return above ? upper : lower;
        }
    }

    private final List<Unknown> columns = new ArrayList<>();
    private final List<Unknown> slacks = new ArrayList<>();
    private final Map<LinearForm, Unknown> named = new HashMap<>();
    private final List<Change> changes = new ArrayList<>();
    /** Every basic unknown that breaks a bound is here. */
    private final PriorityQueue<Unknown> suspects = new PriorityQueue<>(Ordering.comparingInt(each -> each.age));

    private Unknown unknown(int key) {
        while (key >= columns.size()) {
            columns.add(new Unknown(columns.size(), columns.size() + slacks.size(), null));
        }
        return key < 0 ? slacks.get(-key - 1) : columns.get(key);
    }

    /** The form must not be constant. */
    public Limit limit(HalfSpace half) {
        LinearForm direction = half.form().direction();
        boolean upper = direction.coefficient(0).signum() < 0;
        LinearForm form = upper ? direction.negate() : direction;
        Rational slope = Rational.of(half.strict() ? upper ? -1 : 1 : 0);
        Unknown bounded = form.size() == 1 ? unknown(form.column(0)) : named.computeIfAbsent(form, this::newSlack);
        return new Limit(bounded.key, upper, new Perturbed(half.form().threshold(form), slope));
    }

    private Unknown newSlack(LinearForm form) {
        Budget.spend(30 + 2L * form.size());
        unknown(form.column(form.size() - 1));
        Unknown slack = new Unknown(-slacks.size() - 1, columns.size() + slacks.size(), form);
        slacks.add(slack);
        for (int term = 0; term < form.size(); term++) {
            unknown(form.column(term)).slacks.add(slack);
        }
        return slack;
    }

    /** Makes a column a parameter, of this value until the next call. It must never have been free to move. */
    public void fix(int column, Rational value) {
        Unknown parameter = unknown(column);
        parameter.parameter = true;
        if (!value.equals(parameter.value.real())) {
            move(parameter, new Perturbed(value, Rational.ZERO).subtract(parameter.value));
        }
    }

    /** Imposes a limit until its time is retracted, unless it contradicts the opposite one. Times must not fall. */
    public @Nullable Conflict impose(Limit limit, int tag, int time) {
        Budget.spend(8);
        Unknown bounded = unknown(limit.unknown);
        int side = limit.upper ? 1 : -1;
        Imposed before = bounded.bound(limit.upper);
        if (before != null && side * Integer.signum(limit.value.compareTo(before.value)) >= 0) {
            return null;
        }
        Imposed opposite = bounded.bound(!limit.upper);
        if (opposite != null && side * Integer.signum(limit.value.compareTo(opposite.value)) < 0) {
            return new Conflict(List.of(tag, opposite.tag), null);
        }
        changes.add(new Change(bounded, limit.upper, before, time));
        Imposed imposed = new Imposed(limit.value, limit.value.real().estimate(), tag);
        set(bounded, limit.upper, imposed);
        if (!breaks(bounded, limit.upper, imposed)) {
            return null;
        }
        if (bounded.basic) {
            suspect(bounded);
            moveLooseColumn(bounded, limit.value);
        } else {
            move(bounded, limit.value.subtract(bounded.value));
        }
        return null;
    }

    /** A column that nothing else constrains mends a slack with no pivot. That keeps the rows of a chain short. */
    private void moveLooseColumn(Unknown slack, Perturbed target) {
        int term = looseTerm(slack);
        if (term >= 0) {
            LinearForm form = Objects.requireNonNull(slack.form);
            Unknown column = unknown(form.column(term));
            Perturbed step = Perturbed.ZERO.add(form.coefficient(term).inverse(), target.subtract(value(slack)));
            Perturbed moved = column.value.add(Rational.ONE, step);
            if ((column.lower == null || moved.compareTo(column.lower.value) >= 0)
                    && (column.upper == null || moved.compareTo(column.upper.value) <= 0)) {
                move(column, step);
            }
        }
    }

    /** Whether the limit is on a form with a column that nothing else constrains. */
    public boolean isLoose(Limit limit) {
        return looseTerm(unknown(limit.unknown)) >= 0;
    }

    private int looseTerm(Unknown slack) {
        LinearForm form = slack.form;
        for (int term = form == null ? -1 : form.size() - 1; form != null && slack.basic && term >= 0; term--) {
            Unknown column = unknown(form.column(term));
            if (!column.basic && !column.parameter && column.dependents.isEmpty() && isLoose(column, slack)) {
                return term;
            }
        }
        return -1;
    }

    private static boolean isLoose(Unknown column, Unknown except) {
        for (Unknown slack : column.slacks) {
            Budget.spend(1);
            if (slack.key != except.key && (slack.isBounded() || !slack.basic)) {
                return false;
            }
        }
        return true;
    }

    private static void set(Unknown bounded, boolean upper, @Nullable Imposed bound) {
        if (upper) {
            bounded.upper = bound;
        } else {
            bounded.lower = bound;
        }
    }

    /** Lifts the limits of this time and later. */
    public void retract(int time) {
        while (!changes.isEmpty() && changes.get(changes.size() - 1).time >= time) {
            Change change = changes.remove(changes.size() - 1);
            set(change.unknown, change.upper, change.before);
        }
    }

    /** Whether the present values keep the limit. */
    public boolean keeps(Limit limit) {
        return !breaks(
                unknown(limit.unknown),
                limit.upper,
                new Imposed(limit.value, limit.value.real().estimate(), 0));
    }

    private boolean breaks(Unknown bounded, boolean upper, @Nullable Imposed bound) {
        if (bound == null) {
            return false;
        }
        double gap = bounded.basic ? clearance(bounded, bound) : 0;
        return (upper ? 1 : -1) * (gap != 0 ? gap : value(bounded).compareTo(bound.value)) > 0;
    }

    /** A number between zero and a slack's real excess over a bound; zero where rounding leaves the sign in doubt. */
    private double clearance(Unknown slack, Imposed bound) {
        LinearForm form = slack.form;
        if (form == null) {
            return 0;
        }
        Budget.spend(3 + form.size() / 2);
        double[] coefficients = form.estimates();
        double sum = -bound.estimate;
        double magnitude = Math.abs(sum);
        for (int term = 0; term < form.size(); term++) {
            double product = coefficients[term] * columns.get(form.column(term)).estimate;
            sum += product;
            magnitude += Math.abs(product);
        }
        return Math.abs(sum) > 2 * form.error(magnitude) ? sum / 2 : 0;
    }

    private Perturbed value(Unknown unknown) {
        LinearForm form = unknown.form;
        if (form == null || !unknown.basic) {
            return unknown.value;
        }
        Budget.spend(4L * form.size());
        Perturbed sum = Perturbed.ZERO;
        for (int term = 0; term < form.size(); term++) {
            sum = sum.add(form.coefficient(term), columns.get(form.column(term)).value);
        }
        return sum;
    }

    private void suspect(Unknown unknown) {
        if (unknown.basic && !unknown.suspect && unknown.isBounded()) {
            Budget.spend(6);
            unknown.suspect = true;
            suspects.add(unknown);
        }
    }

    /** Changes an unknown that is not basic, and with it those that are. */
    private void move(Unknown free, Perturbed step) {
        shift(free, Rational.ONE, step);
        for (Unknown dependent : free.dependents) {
            LinearForm row = Objects.requireNonNull(dependent.row);
            shift(
                    dependent,
                    row.coefficientOf(free.key)
                            .divide(row.coefficientOf(dependent.key))
                            .negate(),
                    step);
        }
    }

    private void shift(Unknown unknown, Rational factor, Perturbed step) {
        Budget.spend(12 + unknown.slacks.size() / 2);
        unknown.value = unknown.value.add(factor, step);
        unknown.estimate = unknown.value.real().estimate();
        suspect(unknown);
        for (Unknown slack : unknown.slacks) {
            suspect(slack);
        }
    }

    /** Finds values within all limits, or a conflict. */
    public @Nullable Conflict check() {
        int pivots = 0;
        while (!suspects.isEmpty()) {
            Unknown leaving = suspects.remove();
            leaving.suspect = false;
            boolean above = breaks(leaving, true, leaving.upper);
            if (above || breaks(leaving, false, leaving.lower)) {
                LinearForm row = row(leaving);
                // Signed so that, with the leaving unknown at its bound, the row is negative.
                row = row.coefficientOf(leaving.key).signum() > 0 == above ? row : row.negate();
                Unknown entering = entering(row, leaving, pivots++ > FREE_PIVOTS + columns.size());
                if (entering == null) {
                    suspect(leaving);
                    return conflict(row);
                }
                pivot(row, leaving, entering, Objects.requireNonNull(leaving.bound(above)).value);
            }
        }
        return null;
    }

    private LinearForm row(Unknown basic) {
        LinearForm form = basic.form;
        if (form == null) {
            return Objects.requireNonNull(basic.row);
        }
        LinearForm row = form.minus(basic.key);
        for (int term = 0; term < form.size(); term++) {
            LinearForm own = columns.get(form.column(term)).row;
            row = own == null ? row : row.cancel(form.column(term), own);
        }
        return row;
    }

    /** An unknown that can raise the row: one that changes few rows, or by Bland's rule the oldest. */
    private @Nullable Unknown entering(LinearForm row, Unknown leaving, boolean bland) {
        Budget.spend(3L * row.size());
        Unknown best = null;
        long least = Long.MAX_VALUE;
        for (int term = 0; term < row.size(); term++) {
            Unknown candidate = unknown(row.column(term));
            Imposed bound = candidate.bound(row.coefficient(term).signum() > 0);
            if (candidate.key == leaving.key
                    || candidate.parameter
                    || (bound != null && bound.value.equals(candidate.value))) {
                continue;
            }
            long disturbed = candidate.dependents.size() + (candidate.isBounded() ? 1L << 20 : 0);
            long cost = bland ? candidate.age : (disturbed << 32) - candidate.age;
            if (cost < least) {
                best = candidate;
                least = cost;
            }
        }
        return best;
    }

    private void pivot(LinearForm row, Unknown leaving, Unknown entering, Perturbed target) {
        Rational ratio = row.coefficientOf(leaving.key).divide(row.coefficientOf(entering.key));
        move(entering, Perturbed.ZERO.add(ratio, value(leaving).subtract(target)));
        leaving.value = target;
        leaving.basic = false;
        setRow(leaving, null);
        for (Unknown dependent : List.copyOf(entering.dependents)) {
            setRow(dependent, Objects.requireNonNull(dependent.row).cancel(entering.key, row));
        }
        entering.basic = true;
        setRow(entering, entering.form == null ? row : null);
        suspect(entering);
    }

    private void setRow(Unknown owner, @Nullable LinearForm row) {
        LinearForm old = owner.row;
        owner.row = row;
        for (int i = 0, j = 0; ; ) {
            int before = old == null || i == old.size() ? Integer.MAX_VALUE : old.column(i);
            int after = row == null || j == row.size() ? Integer.MAX_VALUE : row.column(j);
            if (before == Integer.MAX_VALUE && after == Integer.MAX_VALUE) {
                return;
            }
            i += before <= after ? 1 : 0;
            j += after <= before ? 1 : 0;
            if (before < after) {
                Budget.spend(8);
                unknown(before).dependents.remove(owner);
            } else if (after < before && after != owner.key) {
                Budget.spend(10);
                unknown(after).dependents.add(owner);
            }
        }
    }

    /** The row is zero, yet negative even with each term at its greatest: the combination of Farkas's lemma. */
    private Conflict conflict(LinearForm row) {
        SortedMap<Integer, Rational> parameters = new TreeMap<>();
        List<Imposed> bounds = new ArrayList<>();
        List<Rational> factors = new ArrayList<>();
        for (int term = 0; term < row.size(); term++) {
            Unknown unknown = unknown(row.column(term));
            if (unknown.parameter) {
                parameters.put(unknown.key, row.coefficient(term));
            } else {
                bounds.add(Objects.requireNonNull(
                        unknown.bound(row.coefficient(term).signum() > 0)));
                factors.add(row.coefficient(term));
            }
        }
        Budget.spend(20 + 4L * row.size());
        List<Integer> tags = bounds.stream().map(Imposed::tag).toList();
        if (parameters.isEmpty()) {
            return new Conflict(tags, null);
        }
        Perturbed greatest = Perturbed.ZERO;
        for (int i = 0; i < tags.size(); i++) {
            greatest = greatest.add(factors.get(i), bounds.get(i).value);
        }
        parameters.put(LinearForm.CONSTANT, greatest.real());
        return new Conflict(
                tags, new HalfSpace(LinearForm.of(parameters), greatest.slope().signum() < 0));
    }

    /** After a check without conflict: the values, with a power of two that is small enough for the infinitesimal. */
    public ColumnValues values() {
        Rational epsilon = Rational.ONE;
        double steepest = 0;
        for (Unknown column : columns) {
            steepest = Math.max(steepest, Math.abs(column.value.slope().estimate()));
        }
        for (Change change : changes) {
            Unknown bounded = change.unknown;
            Imposed bound = Objects.requireNonNull(bounded.bound(change.upper));
            double drift = 1;
            for (double coefficient : bounded.form == null ? new double[0] : bounded.form.estimates()) {
                drift += Math.abs(coefficient) * steepest;
            }
            if (!(Math.abs(clearance(bounded, bound)) > 2 * drift * epsilon.estimate())) {
                Perturbed excess = value(bounded).subtract(bound.value);
                while (excess.at(epsilon).signum() == (change.upper ? 1 : -1)) {
                    Budget.spend(10);
                    epsilon = epsilon.multiply(Rational.powerOfTwo(-1));
                }
            }
        }
        Budget.spend(5L * (columns.size() + changes.size()));
        Rational[] values = new Rational[Math.max(1, columns.size())];
        values[LinearForm.CONSTANT] = Rational.ONE;
        for (int column = 1; column < values.length; column++) {
            values[column] = columns.get(column).value.at(epsilon);
        }
        return new ColumnValues(values);
    }
}
