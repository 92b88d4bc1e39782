package org.realqe.geometry.internal.language;

import java.util.List;
import org.realqe.formats.internal.infix.Node;

/** One line of a script before its question. */
public sealed interface Statement {
    /** {@code points A, B, C}, perhaps followed by {@code in space} */
    record Points(List<Node.Name> names, boolean inSpace) implements Statement {
        public Points(List<Node.Name> names) {
            this(names, false);
        }
    }

    /** {@code let name = value} */
    record Let(Node.Name name, Node value) implements Statement {}

    /** {@code given formula}; a line with several conjuncts makes several of these. */
    record Given(Node formula) implements Statement {}
}
