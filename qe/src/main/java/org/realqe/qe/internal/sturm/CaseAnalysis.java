package org.realqe.qe.internal.sturm;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/**
 * Nested cases on the values of diagrams. A case that those around it exclude is never computed. So a result is right
 * only within the cases in which it was asked for, and must not be remembered beyond them.
 */
final class CaseAnalysis {
    private final SignSpace space;

    /** Has a value just where all enclosing cases hold. */
    private SignDiagram region;

    CaseAnalysis(SignSpace space) {
        this.space = space;
        this.region = space.constant(0);
    }

    SignDiagram on(SignDiagram selector, IntFunction<SignDiagram> cases) {
        SignDiagram outer = region;
        SignDiagram within = space.combine(outer, selector, (_, value) -> value);
        Set<Integer> occurring = within.values();
        SignDiagram result = space.select(selector, value -> {
            if (!occurring.contains(value)) {
                return space.constant(IMPOSSIBLE);
            }
            region = space.map(within, own -> own == value ? 0 : IMPOSSIBLE);
            return cases.apply(value);
        });
        region = outer;
        return result;
    }

    SignDiagram ifZero(Polynomial polynomial, Supplier<SignDiagram> then, Supplier<SignDiagram> otherwise) {
        return on(space.map(space.sign(polynomial), Math::abs), sign -> (sign == 0 ? then : otherwise).get());
    }

    boolean canVanish(Polynomial polynomial) {
        return space.combine(region, space.sign(polynomial), (_, sign) -> sign)
                .values()
                .contains(0);
    }

    /** By cases on the place of the first member that is not zero, which is the length if all are. */
    SignDiagram onFirstNonZero(List<Polynomial> sequence, IntFunction<SignDiagram> cases) {
        return from(0, sequence, cases);
    }

    /** The sign of a series in a positive infinitesimal, given by its coefficients from the lowest. */
    SignDiagram firstSign(List<Polynomial> series) {
        return onFirstNonZero(
                series, place -> place == series.size() ? space.constant(0) : space.sign(series.get(place)));
    }

    private SignDiagram from(int place, List<Polynomial> sequence, IntFunction<SignDiagram> cases) {
        return place == sequence.size()
                ? cases.apply(place)
                : ifZero(sequence.get(place), () -> from(place + 1, sequence, cases), () -> cases.apply(place));
    }
}
