package org.realqe.qe.internal.elementary;

import java.util.Optional;
import java.util.function.Supplier;

/** A value cannot be written, or enclosed, in the way that was tried. */
public final class NoClosedForm extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    public NoClosedForm(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }

    /** The result of the work, or nothing if it has no closed form. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (NoClosedForm _) {
            return Optional.empty();
        }
    }
}
