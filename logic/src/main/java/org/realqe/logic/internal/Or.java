package org.realqe.logic.internal;

import java.util.List;

/** A disjunction. */
public final class Or extends Junction {
    Or(List<Formula> parts) {
        super(parts, 2);
    }
}
