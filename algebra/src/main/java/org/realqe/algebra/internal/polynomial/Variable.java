package org.realqe.algebra.internal.polynomial;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/** A real variable, known by its name. Variables are in natural order: {@code x2} comes before {@code x10}. */
public final class Variable implements Comparable<Variable> {
    private final String name;
    private final String sortKey;

    private Variable(String name) {
        this.name = name;
        this.sortKey = sortKey(name);
    }

    public static Variable of(String name) {
        return new Variable(name);
    }

    /** A variable that is not taken. Its name contains {@code %}, which marks the program's own names. */
    public static Variable fresh(String stem, Set<Variable> taken) {
        int mark = stem.indexOf('%');
        String prefix = mark < 0 ? stem + '%' : stem.substring(0, mark + 1);
        for (int i = 1; ; i++) {
            Budget.spend(i > 1 ? 8 : 0);
            Variable candidate = new Variable(prefix + i);
            if (!taken.contains(candidate)) {
                return candidate;
            }
        }
    }

    public String name() {
        return name;
    }

    /** Puts its length before each run of digits, so that shorter numbers sort first. Distinct names keep apart. */
    private static String sortKey(String name) {
        StringBuilder key = new StringBuilder(name.length() + 4);
        int i = 0;
        while (i < name.length()) {
            int end = i;
            while (end < name.length() && name.charAt(end) >= '0' && name.charAt(end) <= '9') {
                end++;
            }
            if (end == i) {
                key.append(name.charAt(i++));
            } else {
                key.append('0').append((char) Math.min(end - i, Character.MAX_VALUE));
                key.append(name, i, end);
                i = end;
            }
        }
        return key.toString();
    }

    @Override
    public int compareTo(Variable other) {
        return sortKey.compareTo(other.sortKey);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variable that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
