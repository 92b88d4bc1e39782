package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.realqe.formats.internal.infix.Node;
import org.realqe.formats.internal.input.Warnings;
import org.realqe.geometry.internal.vocabulary.Spelling;

/** Refuses names that are defined twice or too late, and warns of numbers that look like slips. */
final class NameCheck {
    private final Script script;
    private final Warnings warnings;
    private final NameSlips slips;
    private final Set<String> defined = new LinkedHashSet<>();
    /** The first use of each name that is a number because nothing defines it. */
    private final Map<String, Node.Name> numbers = new LinkedHashMap<>();

    private final Set<String> repeated = new HashSet<>();

    NameCheck(Script script, Warnings warnings) {
        this.script = script;
        this.warnings = warnings;
        this.slips = new NameSlips(script);
    }

    void run() {
        for (Statement statement : script.statements()) {
            if (statement instanceof Statement.Points points) {
                points.names().forEach(this::define);
            } else if (statement instanceof Statement.Let let) {
                use(let.value());
                define(let.name());
            } else {
                use(((Statement.Given) statement).formula());
            }
        }
        Question question = script.question();
        List<Node> asked = new ArrayList<>(question.subjects());
        asked.addAll(question.parameters());
        Set<String> listed = new HashSet<>();
        for (Node node : asked) {
            if (node instanceof Node.Name name && !listed.add(name.text())) {
                throw script.source().error(name.offset(), "the question names '" + name.text() + "' twice");
            }
        }
        // An expression may bring unknowns of its own, as in: range of t + 1/t
        for (Node node : asked) {
            if (node instanceof Node.Name name) {
                requireKnown(name);
            }
            use(node);
        }
        if (question instanceof Question.Prove prove) {
            use(prove.claim());
        }
        numbers.values().forEach(this::warnOfSlip);
    }

    private void define(Node.Name name) {
        if (Evaluator.isConstant(name.text())) {
            throw script.source().error(name.offset(), "'" + name.text() + "' is a constant and cannot be redefined");
        }
        Node.Name earlier = numbers.get(name.text());
        if (earlier != null) {
            throw script.source().error(earlier.offset(), "'" + name.text() + "' is used here before it is defined");
        }
        if (!defined.add(name.text())) {
            throw script.source()
                    .error(name.offset(), "'" + name.text() + "' is already defined; to constrain it, use 'given'");
        }
    }

    private void use(Node node) {
        for (Node.Name name : Trees.freeNames(node)) {
            boolean number = !defined.contains(name.text()) && !Evaluator.isConstant(name.text());
            if (number && numbers.putIfAbsent(name.text(), name) != null) {
                repeated.add(name.text());
            }
        }
    }

    private List<String> known() {
        List<String> known = new ArrayList<>(defined);
        known.addAll(numbers.keySet());
        return known;
    }

    private void requireKnown(Node.Name name) {
        if (!known().contains(name.text())) {
            String hint = slips.hint(name)
                    .or(() -> Spelling.nearest(name.text(), known()).map(near -> "; did you mean '" + near + "'?"))
                    .orElse("");
            throw script.source().error(name.offset(), "'" + name.text() + "' does not occur in the figure" + hint);
        }
    }

    private void warnOfSlip(Node.Name name) {
        String text = name.text();
        List<String> others = known();
        others.remove(text);
        Optional<String> hint = slips.hint(name);
        if (hint.isEmpty() && text.length() > 2 && !repeated.contains(text)) {
            hint = Spelling.nearest(text, others).map(near -> "; did you mean '" + near + "'?");
        }
        hint.ifPresent(words -> warnings.add(name.offset(), "'" + text + "' is read as a new unknown number" + words));
    }
}
