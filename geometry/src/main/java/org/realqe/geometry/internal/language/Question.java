package org.realqe.geometry.internal.language;

import java.util.List;
import org.realqe.formats.internal.infix.Node;

/** What a script asks. */
public sealed interface Question {
    /** The expressions whose values the answer is about, other than the {@link #parameters()}. */
    List<Node> subjects();

    /** The names after {@code in terms of}. */
    List<Node.Name> parameters();

    /** Which values of a quantity are wanted. */
    enum Aim {
        FIND,
        RANGE,
        MAXIMUM,
        MINIMUM
    }

    /** {@code find S}, {@code range of S}, {@code maximum of S} or {@code minimum of S}. */
    record Quantity(Aim aim, Node subject, List<Node.Name> parameters) implements Question {
        @Override
        public List<Node> subjects() {
            return List.of(subject);
        }
    }

    /** {@code locus of P} */
    record Locus(Node point, List<Node.Name> parameters) implements Question {
        @Override
        public List<Node> subjects() {
            return List.of(point);
        }
    }

    /** {@code condition on a, b}, and {@code find a, b} */
    record Existence(List<Node.Name> parameters) implements Question {
        @Override
        public List<Node> subjects() {
            return List.of();
        }
    }

    /** {@code prove formula} */
    record Prove(Node claim) implements Question {
        @Override
        public List<Node> subjects() {
            return List.of();
        }

        @Override
        public List<Node.Name> parameters() {
            return List.of();
        }
    }
}
