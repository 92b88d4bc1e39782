package org.realqe.logic.internal.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.realqe.algebra.internal.budget.Budget;

/**
 * An integer that depends on the signs of some polynomials, and has no value for signs that cannot occur together.
 * Among the diagrams of one {@link SignSpace}, equal functions are the same object.
 */
public final class SignDiagram {
    /** In place of a value: no real point has these signs, or none that matters. */
    public static final int IMPOSSIBLE = Integer.MIN_VALUE;

    static final int LEAF = Integer.MIN_VALUE;

    final int id;

    /** Minus the number of the polynomial that is tested, and above the levels of all descendants. */
    final int level;

    final int value;
    private final List<SignDiagram> children;

    SignDiagram(int id, int level, int value, List<SignDiagram> children) {
        this.id = id;
        this.level = level;
        this.value = value;
        this.children = children;
    }

    /** The values that it takes. */
    public SortedSet<Integer> values() {
        SortedSet<Integer> values = new TreeSet<>();
        for (SignDiagram node : nodes()) {
            if (node.isLeaf() && node.value != IMPOSSIBLE) {
                values.add(node.value);
            }
        }
        return values;
    }

    boolean isLeaf() {
        return level == LEAF;
    }

    boolean is(int constant) {
        return level == LEAF && value == constant;
    }

    /** What is left when the polynomial of a level, which is not below this one's, has the sign. */
    SignDiagram given(int top, int sign) {
        return level == top ? children.get(sign + 1) : this;
    }

    Set<SignDiagram> nodes() {
        Set<SignDiagram> nodes = new HashSet<>();
        collect(nodes);
        return nodes;
    }

    private void collect(Set<SignDiagram> seen) {
        Budget.spend(3);
        if (seen.add(this)) {
            children.forEach(child -> child.collect(seen));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SignDiagram diagram && id == diagram.id;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
