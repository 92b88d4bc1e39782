package org.realqe.formats.internal.infix;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.budget.Budget;
import org.realqe.formats.internal.input.Warnings;

/** Finds the names that are free in a tree, whether or not they cancel, and warns of quantifiers that bind nothing. */
final class Occurrences {
    private final Warnings warnings;
    private final Set<String> quantified = new HashSet<>();

    /** An assigned value is walked once, however often it is used. */
    private final IdentityHashMap<Node, Map<String, Node.Name>> assigned = new IdentityHashMap<>();

    Occurrences(Warnings warnings) {
        this.warnings = warnings;
    }

    /** The first occurrence of each free name, from left to right. */
    Map<String, Node.Name> free(Node node) {
        Map<String, Node.Name> found = new LinkedHashMap<>();
        collect(node, found);
        return found;
    }

    /** The names of all quantifiers seen so far. */
    Set<String> quantified() {
        return quantified;
    }

    private void collect(Node node, Map<String, Node.Name> found) {
        Budget.spend(5);
        if (node instanceof Node.Name name) {
            found.putIfAbsent(name.text(), name);
        } else if (node instanceof Node.Quantification quantification) {
            Map<String, Node.Name> inner = free(quantification.body());
            for (Node.Name variable : quantification.variables()) {
                quantified.add(variable.text());
                if (!inner.containsKey(variable.text())) {
                    warnings.neverOccurs(variable.offset(), variable.text());
                }
            }
            for (Node.Name variable : quantification.variables()) {
                inner.remove(variable.text());
            }
            merge(inner, found);
        } else if (node instanceof Node.Operation use && use.operator() == Node.Operator.ASSIGNED) {
            Node value = use.operands().get(0);
            Map<String, Node.Name> known = assigned.get(value);
            known = known == null ? free(value) : known;
            assigned.put(value, known);
            merge(known, found);
        } else if (node instanceof Node.Call call && Nodes.isRoot(call)) {
            // The variable of a root belongs to its polynomial alone, and root(p, k) has no other.
            if (call.arguments().size() == 3 && call.arguments().get(1) instanceof Node.Name variable) {
                Map<String, Node.Name> inner = free(call.arguments().get(0));
                inner.remove(variable.text());
                merge(inner, found);
            }
        } else {
            for (Node child : Nodes.children(node)) {
                collect(child, found);
            }
        }
    }

    private static void merge(Map<String, Node.Name> more, Map<String, Node.Name> found) {
        Budget.spend(more.size());
        for (Node.Name name : more.values()) {
            found.putIfAbsent(name.text(), name);
        }
    }
}
