package org.realqe.logic.internal.simplify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.And;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.SharedParts;
import org.realqe.logic.internal.Truth;

/**
 * Simplifies each part of a junction under the atoms beside it: as they are in a conjunction, negated in a
 * disjunction. Parts are replaced one at a time, so no two are ever dropped on the strength of each other.
 */
public final class Simplifier {
    private static final int ROUNDS = 4;

    private Simplifier() {}

    public static Formula simplify(Formula formula) {
        return simplify(formula, Truth.TRUE);
    }

    /** A formula that is equivalent wherever the context holds. */
    public static Formula simplify(Formula formula, Formula context) {
        return under(formula, Facts.of(context));
    }

    /** A formula that is equivalent wherever the facts hold. */
    public static Formula under(Formula formula, Facts facts) {
        if (formula instanceof Atom atom) {
            return AtomSimplifier.simplify(atom, facts);
        }
        if (formula instanceof Quantified quantified) {
            Facts inside = facts.mentions(quantified.variables()) ? new Facts(null) : facts;
            return quantified.with(under(quantified.body(), inside));
        }
        if (formula.isQuantifierFree() && SharedParts.dominate(formula)) {
            // A shared part would be simplified anew under the atoms along each path to it.
            return formula.mapAtoms(atom -> AtomSimplifier.simplify(atom, facts));
        }
        return formula instanceof Junction junction ? junction(junction, facts) : formula;
    }

    private static Formula junction(Junction junction, Facts facts) {
        boolean and = junction instanceof And;
        Formula current = junction;
        for (int round = 0; round < ROUNDS; round++) {
            Formula settled = settleAtoms(and, current, facts);
            Facts inside = new Facts(facts);
            List<Formula> atoms = new ArrayList<>();
            List<Formula> complex = new ArrayList<>();
            for (Formula part : parts(and, settled)) {
                (part instanceof Atom ? atoms : complex).add(part);
            }
            if (complex.isEmpty()) {
                return settled;
            }
            atoms.forEach(atom -> inside.assume(and ? (Atom) atom : ((Atom) atom).negate()));
            List<Formula> simplified = new ArrayList<>();
            for (Formula part : complex) {
                Formula next = under(part, inside);
                if (next == Truth.of(!and)) {
                    return next;
                }
                simplified.addAll(parts(and, next));
            }
            simplified = Subsumption.prune(and, simplified);
            boolean newAtoms = false;
            for (Formula part : simplified) {
                newAtoms |= part instanceof Atom;
            }
            atoms.addAll(simplified);
            current = Junction.of(and, atoms);
            if (!newAtoms) {
                break;
            }
        }
        return Subsumption.factorOut(current);
    }

    /** Simplifies the atoms of a junction against each other, from the simplest on and then back. */
    private static Formula settleAtoms(boolean and, Formula junction, Facts facts) {
        Formula current = junction;
        for (int pass = 0; pass < 2 * ROUNDS; pass++) {
            Map<Polynomial, Integer> merged = new LinkedHashMap<>();
            List<Formula> complex = new ArrayList<>();
            for (Formula part : parts(and, current)) {
                if (part instanceof Atom atom) {
                    merged.merge(atom.polynomial(), atom.relation().signs(), and ? (a, b) -> a & b : (a, b) -> a | b);
                } else {
                    complex.add(part);
                }
            }
            List<Formula> atoms = new ArrayList<>();
            merged.forEach((polynomial, signs) -> atoms.add(Formula.sign(polynomial, signs)));
            if (atoms.contains(Truth.of(!and))) {
                return Truth.of(!and);
            }
            Relation strongest = and ? Relation.EQ : Relation.NE;
            atoms.sort((left, right) -> compare((Atom) left, (Atom) right, strongest));
            List<Formula> next = sweep(and, atoms, facts);
            if (next.size() > 1) {
                Collections.reverse(next);
                next = sweep(and, next, facts);
                Collections.reverse(next);
            }
            boolean stable = atoms.size() <= 1 || new HashSet<>(atoms).containsAll(next);
            next.addAll(complex);
            current = Junction.of(and, next);
            if (stable || current instanceof Truth) {
                break;
            }
        }
        return current;
    }

    private static List<Formula> sweep(boolean and, List<Formula> atoms, Facts facts) {
        Facts known = new Facts(facts);
        List<Formula> kept = new ArrayList<>();
        for (Formula given : atoms) {
            Formula next = given instanceof Atom atom ? AtomSimplifier.simplify(atom, known) : given;
            if (next == Truth.of(!and)) {
                return new ArrayList<>(List.of(next));
            }
            for (Formula part : parts(and, next)) {
                kept.add(part);
                if (part instanceof Atom atom) {
                    known.assume(and ? atom : atom.negate());
                }
            }
        }
        return kept;
    }

    /** Linear equations come first, since they rewrite the rest. */
    private static int compare(Atom left, Atom right, Relation equation) {
        int byKind = Boolean.compare(
                right.relation() == equation && right.polynomial().totalDegree() == 1,
                left.relation() == equation && left.polynomial().totalDegree() == 1);
        return byKind != 0 ? byKind : left.polynomial().compareTo(right.polynomial());
    }

    static List<Formula> parts(boolean and, Formula formula) {
        return and ? formula.conjuncts() : formula.disjuncts();
    }
}
