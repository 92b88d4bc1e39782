package org.realqe.cgs.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A basis for an elimination order, from the homogenised basis for the degree order, whose Hilbert series says when a
 * degree is complete (Traverso, 1996). Few pairs then vanish, and the coefficients are often very long, so integers
 * serve better here than primes.
 */
final class HilbertConversion implements Route {
    private final Packing target;
    private final Packing degreeOrder;
    private final Homogenisation homogenisation;
    private final Completion graded;
    private @Nullable Buchberger homogeneous;

    HilbertConversion(Packing target, List<Row> generators) {
        this.target = target;
        this.degreeOrder = new Packing(MonomialOrder.grevlex(target.order.variables()), target.modular);
        this.homogenisation = new Homogenisation(target);
        this.graded = new Completion(degreeOrder, List.of(), Homogenisation.convert(generators, target, degreeOrder));
    }

    @Override
    public boolean step() {
        if (homogeneous != null) {
            return homogeneous.step();
        }
        if (!graded.step()) {
            List<Row> basis = graded.finish();
            Packing wide = homogenisation.wide;
            homogeneous = new Buchberger(wide, List.of(), Homogenisation.convert(basis, degreeOrder, wide), false);
            homogeneous.expect(new HilbertSeries(degreeOrder, basis));
        }
        return true;
    }

    @Override
    public int bits() {
        return homogeneous != null ? homogeneous.bits() : graded.bits();
    }

    @Override
    public List<Row> finish() {
        boolean more = true;
        while (more || homogeneous == null) {
            more = step();
        }
        return new Buchberger(target, homogenisation.dehomogenised(homogeneous.minimalRows()), List.of(), false)
                .finish();
    }
}
