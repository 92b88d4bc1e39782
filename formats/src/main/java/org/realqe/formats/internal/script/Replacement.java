package org.realqe.formats.internal.script;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.infix.Node.Call;
import org.realqe.formats.internal.infix.Nodes;
import org.realqe.formats.internal.input.Source;
import org.realqe.formats.internal.input.Typography;

/** Puts values for variables in an unfolded tree, all at once. Shared parts stay shared. */
final class Replacement {
    private final Source source;
    private final Unfolding unfolding;
    private final Map<String, Node> values;
    private final IdentityHashMap<Node, Node> done = new IdentityHashMap<>();

    Replacement(Source source, Unfolding unfolding, Map<String, Node> values) {
        this.source = source;
        this.unfolding = unfolding;
        this.values = values;
    }

    @SuppressWarnings("ReferenceEquality") // Identity is meant.
    Node in(Node node) {
        unfolding.count(1, node);
        if (node instanceof Node.Name name) {
            return values.getOrDefault(name.text(), name);
        }
        Node known = done.get(node);
        if (known != null) {
            return known;
        }
        List<Node> children = new ArrayList<>();
        boolean changed = false;
        for (Node child : Nodes.children(node)) {
            children.add(in(child));
            changed |= children.get(children.size() - 1) != child;
        }
        if (changed) {
            checkBound(node);
        }
        Node result = changed ? Nodes.withChildren(node, children) : node;
        done.put(node, result);
        return result;
    }

    /** The systems disagree on what a substitution does to a bound variable. */
    private void checkBound(Node node) {
        List<Node.Name> bound = node instanceof Node.Quantification block ? block.variables() : List.of();
        if (node instanceof Call call && Nodes.isRoot(call)) {
            Node.Name variable = Nodes.rootVariable(call);
            bound = variable == null ? Nodes.freeNames(call.arguments().get(0), source) : List.of(variable);
        }
        if (bound.isEmpty()) {
            return;
        }
        Set<String> involved = new HashSet<>(values.keySet());
        for (Node value : values.values()) {
            Nodes.freeNames(value, source).forEach(name -> involved.add(name.text()));
        }
        for (Node.Name name : bound) {
            if (involved.contains(name.text())) {
                throw source.error(
                        name.offset(),
                        "a substitution involves " + Typography.quote(name.text())
                                + ", which is bound here; rename one");
            }
        }
    }
}
