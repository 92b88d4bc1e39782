package org.realqe.formats.internal.infix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.realqe.formats.internal.input.StatedVariables.Binding;
import org.realqe.logic.internal.Quantifier;

/** The existential quantifiers with which a tree begins, outermost first, and what follows them. */
record LeadingExists(List<Binding> variables, Node matrix) {
    static LeadingExists of(Node root) {
        List<Binding> variables = new ArrayList<>();
        Node rest = bare(root);
        while (rest instanceof Node.Quantification block && block.quantifier() == Quantifier.EXISTS) {
            Set<String> names = new LinkedHashSet<>();
            for (Node.Name name : block.variables()) {
                if (names.add(name.text())) {
                    variables.add(Binding.of(name.text()));
                }
            }
            rest = bare(block.body());
        }
        return new LeadingExists(List.copyOf(variables), rest);
    }

    /** Looks through assigned names, and through conjunctions whose other parts only declare variables. */
    private static Node bare(Node node) {
        Node rest = node;
        while (rest instanceof Node.Operation operation
                && (operation.operator() == Node.Operator.AND || operation.operator() == Node.Operator.ASSIGNED)) {
            List<Node> parts = new ArrayList<>();
            for (Node part : operation.operands()) {
                if (!(part instanceof Node.Call call && call.function().equals(Nodes.DECLARATION))) {
                    parts.add(part);
                }
            }
            if (parts.size() != 1) {
                break;
            }
            rest = parts.get(0);
        }
        return rest;
    }
}
