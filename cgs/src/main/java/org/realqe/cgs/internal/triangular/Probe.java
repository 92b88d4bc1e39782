package org.realqe.cgs.internal.triangular;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;

/**
 * A chain with fixed integers for its parameters. If its initials stay units ({@code faithful}), each point of the chain
 * tends to a point of the probe. A polynomial that vanishes nowhere on the probe then vanishes nowhere on the chain. The
 * converse is never used, so an unlucky choice of integers costs time only.
 */
record Probe(List<Link> links, boolean faithful) {
    static final Probe EMPTY = new Probe(List.of(), true);
    private static final int RANGE = 10_000;

    Probe with(Link link) {
        List<Link> longer = new ArrayList<>(links);
        longer.add(link);
        longer.set(links.size(), new Link(link.variable(), specialize(link.polynomial(), longer)));
        return new Probe(List.copyOf(longer), showsUnit(link.initial()));
    }

    boolean showsUnit(Polynomial polynomial) {
        return faithful
                && !RegularChain.norm(links, specialize(polynomial, links)).isZero();
    }

    private static Polynomial specialize(Polynomial polynomial, List<Link> links) {
        Map<Variable, BigFraction> values = new HashMap<>();
        for (Variable v : polynomial.variables()) {
            values.put(v, new BigFraction(new Random(v.name().hashCode() * 0x9E3779B97F4A7C15L).nextInt(RANGE) + 2));
        }
        links.forEach(link -> values.remove(link.variable()));
        return polynomial.specialize(values);
    }
}
