package org.realqe.formats.internal.input;

import java.util.List;
import java.util.Optional;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;

/**
 * One problem of a file.
 *
 * @param assumption a side condition on the free variables; true if the file states none
 * @param answer the answer that the file carries
 * @param warnings lines of the form {@code file:line:column: message}
 */
public record Problem(Formula formula, Formula assumption, Optional<Formula> answer, List<String> warnings) {
    public static Problem of(Formula formula) {
        return new Problem(formula, Truth.TRUE, Optional.empty(), List.of());
    }
}
