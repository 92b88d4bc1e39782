package org.realqe.prover.internal.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.triangular.Link;
import org.realqe.cgs.internal.triangular.RegularChain;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.prover.internal.theorem.Theorem;

/**
 * Configurations on one chain, on which each polynomial of the theorem is zero or a unit. Off the zeros of the units, the
 * side conditions and the conclusion are therefore the same as strict inequalities.
 *
 * @param whole the chain of the hypotheses that this one was split from, whose links are often much smaller
 * @param zero the polynomials that vanish on the chain
 */
record Family(
        RegularChain chain, RegularChain whole, Set<Polynomial> zero, Formula region, Formula holds, Formula fails) {
    /** Splits a chain, leaving out the parts on which the side conditions cannot hold. */
    static List<Family> of(RegularChain chain, Theorem theorem) {
        Formula side = theorem.sideConditions();
        Formula conclusion = theorem.conclusion();
        List<Family> families = new ArrayList<>();
        for (Signed outer : new Signed(chain, Map.of()).refine(side)) {
            Formula region = outer.strict(side);
            if (region == Truth.FALSE) {
                continue;
            }
            for (Signed inner : outer.refine(conclusion)) {
                Set<Polynomial> zero = new LinkedHashSet<>(inner.vanishes().keySet());
                zero.removeIf(p -> !inner.isZero(p));
                families.add(new Family(
                        inner.chain(),
                        chain,
                        zero,
                        region,
                        Formula.and(region, inner.strict(conclusion)),
                        Formula.and(region, inner.strict(conclusion.negate()))));
            }
        }
        return families;
    }

    /** Where these are not zero, a real point of the chain moves along with the parameters and stays real. */
    List<Polynomial> regularity() {
        List<Polynomial> units = new ArrayList<>(chain.initialFactors());
        chain.links().stream().filter(link -> link.degree() > 1).forEach(link -> units.add(link.separant()));
        return units;
    }

    /** A non-zero polynomial in the parameters that vanishes wherever the unit does at a point of the chain. */
    Polynomial norm(Polynomial unit) {
        return (whole.isPlainlyUnit(unit) ? whole : chain).norm(unit);
    }

    /** The formula with each polynomial that vanishes on the whole chain taken for zero. */
    Formula withoutVanishing(Formula formula) {
        return formula.mapAtoms(atom -> !chain.isPlainlyUnit(atom.polynomial())
                        && chain.reduce(atom.polynomial()).isZero()
                ? Truth.of(atom.relation().holds(0))
                : atom);
    }

    /** The regular points of the chain that meet a condition. */
    Formula pointsWith(Formula condition) {
        List<Polynomial> equations =
                chain.links().stream().map(Link::polynomial).toList();
        return Formula.and(Theorem.all(equations, Relation.EQ), Theorem.all(regularity(), Relation.NE), condition);
    }

    /** A chain, and whether each polynomial met so far vanishes on it. */
    private record Signed(RegularChain chain, Map<Polynomial, Boolean> vanishes) {
        List<Signed> refine(Formula formula) {
            List<Signed> parts = List.of(this);
            for (Atom atom : formula.atoms()) {
                parts = parts.stream()
                        .flatMap(part -> part.split(atom.polynomial()).stream())
                        .toList();
            }
            return parts;
        }

        private List<Signed> split(Polynomial polynomial) {
            if (vanishes.containsKey(polynomial)) {
                return List.of(this);
            }
            List<Signed> parts = new ArrayList<>();
            for (RegularChain.Part part : chain.split(polynomial)) {
                Map<Polynomial, Boolean> known = new HashMap<>(vanishes);
                known.put(polynomial, part.zero());
                parts.add(new Signed(part.chain(), known));
            }
            return parts;
        }

        boolean isZero(Polynomial polynomial) {
            return vanishes.getOrDefault(polynomial, false);
        }

        Formula strict(Formula formula) {
            return formula.mapAtoms(atom -> {
                Relation relation = atom.relation();
                if (isZero(atom.polynomial())) {
                    return Truth.of(relation.holds(0));
                }
                if (!relation.isOrder()) {
                    return Truth.of(relation.holds(1));
                }
                return Formula.atom(atom.polynomial(), relation.holds(1) ? Relation.GT : Relation.LT);
            });
        }
    }
}
