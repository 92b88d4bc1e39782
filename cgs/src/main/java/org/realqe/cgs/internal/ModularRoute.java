package org.realqe.cgs.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A basis for a degree order, by {@link F4}. The homogenised generators give a guess that lies in the ideal. It is
 * proved to be a basis after the extra variable is dropped, when far fewer pairs are left.
 */
final class ModularRoute implements Route {
    private final Packing target;
    private final List<Row> generators;
    private final Homogenisation homogenisation;
    private F4 stage;
    private boolean guessed;
    private @Nullable List<Row> basis;

    ModularRoute(Packing target, List<Row> generators) {
        this.target = target;
        this.generators = generators;
        this.homogenisation = new Homogenisation(target);
        this.stage = F4.guessing(homogenisation.wide, Homogenisation.convert(generators, target, homogenisation.wide));
    }

    @Override
    public boolean step() {
        boolean more = stage.step();
        if (guessed) {
            basis = more ? null : F4.interreduced(target, stage.minimalRows());
        } else if (!more || stage.minimalRows().stream().anyMatch(homogenisation::isUnit)) {
            guessed = true;
            List<Row> guess = F4.interreduced(target, homogenisation.dehomogenised(stage.minimalRows()));
            if (target.modular) {
                basis = guess;
            } else {
                stage = F4.proving(target, guess, generators);
            }
        }
        return basis == null;
    }

    @Override
    public int bits() {
        return stage.bits();
    }

    @Override
    public List<Row> finish() {
        while (basis == null) {
            step();
        }
        return basis;
    }
}
