package org.realqe.geometry.internal.language;

import java.util.ArrayList;
import java.util.List;
import org.realqe.formats.internal.input.Source;

/**
 * One of the questions of a file, with the statements that it sees.
 *
 * @param label such as {@code (2)}, or empty outside the numbered parts
 * @param asked the question as it is written, on one line
 * @param offset where the question begins
 */
public record Part(String label, String asked, int offset, Script script) {
    /** At least one, in the order of the file. The first has the warnings of all. */
    public static List<Part> read(Source source) {
        return new ScriptReader(source).parts();
    }

    /** The label and the question. */
    public String heading() {
        return (label + " " + asked).strip();
    }

    /**
     * Which statements each question of a file sees: those above it, but for those of other parts. A question that is alone
     * in its part, or in a file without parts, also sees those below it there.
     */
    static final class Scopes {
        private static final int MOST_QUESTIONS = 100;

        private final Source source;
        private final List<Part> parts = new ArrayList<>();
        private final List<Statement> statements = new ArrayList<>();
        /** How many statements come before the first label. */
        private int common;

        private String label = "";
        private int labelOffset;
        /** How many questions come before the current part. */
        private int earlier;
        /** Where the first statement after the last question begins, if there is one. */
        private int trailing = -1;

        Scopes(Source source) {
            this.source = source;
        }

        void add(int offset, Statement statement) {
            statements.add(statement);
            trailing = trailing < 0 ? offset : trailing;
        }

        void ask(int offset, String asked, Question question) {
            if (parts.size() == MOST_QUESTIONS) {
                throw source.error(offset, "a file may ask at most " + MOST_QUESTIONS + " questions");
            }
            parts.add(new Part(label, asked, offset, script(question)));
            trailing = -1;
        }

        private Script script(Question question) {
            return new Script(source, List.copyOf(statements), question, List.of());
        }

        void beginPart(int offset, String name) {
            if (label.isEmpty()) {
                common = statements.size();
            } else {
                endPart();
            }
            statements.subList(common, statements.size()).clear();
            label = name;
            labelOffset = offset;
            earlier = parts.size();
        }

        private void endPart() {
            if (parts.size() == earlier + 1) {
                Part only = parts.removeLast();
                parts.add(new Part(
                        label, only.asked(), only.offset(), script(only.script().question())));
            } else if (parts.size() == earlier && !label.isEmpty()) {
                throw source.error(labelOffset, "part " + label + " has no question");
            } else if (trailing >= 0 && !parts.isEmpty()) {
                throw source.error(trailing, "no question follows this; put it above the questions that it is for");
            }
        }

        /** The questions as they are written; none if the file has none. */
        List<Part> finish() {
            endPart();
            return List.copyOf(parts);
        }
    }
}
