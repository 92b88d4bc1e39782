package org.realqe.qe.internal.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.cgs.internal.ComprehensiveBases;
import org.realqe.cgs.internal.ComprehensiveBases.Branch;
import org.realqe.cgs.internal.MonomialOrder;
import org.realqe.cgs.internal.Segment;
import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.PosedSystem;
import org.realqe.formats.internal.write.TextWriter;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/** The equations of a system, and the polynomials in its parameters that it states not to vanish. */
public record PosedIdeal(List<Polynomial> generators, List<Polynomial> nonZero) {
    /** Throws an {@link InputError} about the file if the system states anything else. */
    public static PosedIdeal of(String file, PosedSystem system) {
        List<Polynomial> generators = new ArrayList<>();
        List<Polynomial> nonZero = new ArrayList<>();
        for (Formula part : Formula.and(system.formula(), system.assumption()).conjuncts()) {
            if (part == Truth.FALSE) {
                generators.add(Polynomial.ONE);
            } else if (part instanceof Atom atom && atom.relation() == Relation.EQ) {
                generators.add(atom.polynomial());
            } else if (part instanceof Atom atom
                    && atom.relation() == Relation.NE
                    && Collections.disjoint(atom.freeVariables(), system.unknowns())) {
                nonZero.add(atom.polynomial());
            } else {
                throw new InputError(
                        file,
                        "cgs takes polynomial equations, and != conditions on the parameters, joined by 'and'; "
                                + (part instanceof Atom
                                        ? "'" + TextWriter.inline(part) + "' is neither"
                                        : "this has more")
                                + ". For other formulas use 'realqe count' or 'realqe solve'");
            }
        }
        return new PosedIdeal(generators, nonZero);
    }

    /** The comprehensive system over the parameters that meet the conditions. */
    public List<Branch> branches(MonomialOrder order) {
        List<Branch> branches = new ArrayList<>();
        ComprehensiveBases.visit(
                generators, order, Segment.EVERYWHERE.withNonZero(nonZero), segment -> true, branches::add);
        return branches;
    }
}
