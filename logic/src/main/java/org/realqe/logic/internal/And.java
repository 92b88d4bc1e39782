package org.realqe.logic.internal;

import java.util.List;

/** A conjunction. */
public final class And extends Junction {
    And(List<Formula> parts) {
        super(parts, 1);
    }
}
