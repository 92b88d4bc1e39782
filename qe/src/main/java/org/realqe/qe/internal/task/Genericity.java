package org.realqe.qe.internal.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.cad.internal.Cad;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Or;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Signs;
import org.realqe.logic.internal.Truth;

/**
 * Which polynomials an elimination may assume not to be zero, and the cases that this lets it skip.
 *
 * @param parameters the free variables of the whole question; none, for an exact answer
 * @param witness a point that must stay allowed, if the user's assumption has no interior in which to find one
 */
public record Genericity(Set<Variable> parameters, Optional<SamplePoint> witness) {
    public static final Genericity NONE = new Genericity(Set.of(), Optional.empty());

    /** Finitely many hypersurfaces never cover an open set, so what is assumed can be met with the assumption. */
    public static Genericity of(Formula question, Formula assumption) {
        Set<Variable> parameters = new TreeSet<>(question.freeVariables());
        // A method may give such a name another meaning.
        parameters.removeIf(variable -> variable.name().contains("%"));
        Formula interior = assumption.mapAtoms(
                atom -> Formula.sign(atom.polynomial(), atom.relation().signs() & Signs.NONZERO));
        if (Cad.sample(interior).isPresent()) {
            return new Genericity(parameters, Optional.empty());
        }
        return Cad.sample(assumption)
                .map(point -> new Genericity(parameters, Optional.of(PointFormulas.complete(point, parameters))))
                .orElse(NONE);
    }

    public boolean mayAssume(Polynomial polynomial) {
        return !polynomial.isConstant()
                && parameters.containsAll(polynomial.variables())
                && witness.map(point -> point.sign(polynomial) != 0).orElse(true);
    }

    /** A disjunction where the polynomial of its {@link #specialCase} is not zero. It has fewer cases. */
    public Formula without(Formula disjunction, Polynomial nonZero) {
        List<Formula> cases = new ArrayList<>(disjunction.disjuncts());
        cases.removeIf(part -> confinement(part).filter(nonZero::equals).isPresent());
        return cases.contains(Formula.atom(nonZero, Relation.NE)) ? Truth.TRUE : Formula.or(cases);
    }

    /** The simplest polynomial that may be assumed not to be zero, and that this case plainly needs to be. */
    public Optional<Polynomial> confinement(Formula formula) {
        if (formula instanceof Atom atom) {
            return Optional.of(atom.polynomial()).filter(p -> atom.relation() == Relation.EQ && mayAssume(p));
        }
        if (formula instanceof Quantified block) {
            return confinement(block.body()).filter(p -> Collections.disjoint(p.variables(), block.variables()));
        }
        return formula instanceof And and
                ? and.parts().stream()
                        .flatMap(part -> confinement(part).stream())
                        .min(Comparator.naturalOrder())
                : Optional.empty();
    }

    /**
     * A polynomial whose zeros are a special case of a disjunction. If every case is confined, those zeros are what the
     * formula is about, and none is special.
     */
    public Optional<Polynomial> specialCase(Formula formula) {
        if (!(formula instanceof Or or) || parameters.isEmpty()) {
            return Optional.empty();
        }
        List<Polynomial> excluded = new ArrayList<>();
        List<Polynomial> confining = new ArrayList<>();
        for (Formula part : or.parts()) {
            confinement(part).ifPresent(confining::add);
            if (part instanceof Atom atom) {
                confinement(atom.negate()).ifPresent(excluded::add);
            }
        }
        return (excluded.isEmpty() && confining.size() < or.parts().size() ? confining : excluded)
                .stream().min(Comparator.naturalOrder());
    }
}
