package org.realqe.qe.internal.quadratic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;

/**
 * Where a quadratic form falls below 0 on a polyhedral cone, face by face. This is the criterion of Keller, and for
 * "at most 0" that of Motzkin (see Cottle, Habetler and Lemke, 1970), carried from the orthant to any cone.
 */
final class Copositivity {
    private static final int MOST_FACES = 1100;
    private static final int MOST_LINES = 3;

    private Copositivity() {}

    /** That the form is negative, or at most 0, at a vector other than 0. Nothing if there are too many faces. */
    static Optional<Formula> fails(QuadraticForm form, PolyhedralCone cone, boolean weak) {
        if (cone.lineality() > MOST_LINES) {
            return Optional.empty();
        }
        List<Formula> cases = new ArrayList<>();
        for (PolyhedralCone part : cone.pointedParts()) {
            Optional<Set<BitSet>> faces = part.faces(MOST_FACES - cases.size());
            if (faces.isEmpty()) {
                return Optional.empty();
            }
            faces.get().forEach(face -> cases.add(failsOn(form, part, face, weak)));
        }
        return Optional.of(Formula.or(cases));
    }

    /**
     * Let B be the form on the face's span, l a wall, and y = adj(B) l. Then B y = det(B) l, so B(y) = det(B) l(y), and
     * the condition gives a failure at y or beside it. Conversely, on a least face with a failure, B is definite along
     * each bounded section l = 1 and has its minimum inside, at a multiple of y; and a wall is a limit of such l.
     */
    private static Formula failsOn(QuadraticForm form, PolyhedralCone cone, BitSet face, boolean weak) {
        List<Polynomial[]> basis = cone.basisOf(face);
        QuadraticForm restricted = form.on(basis);
        Formula singular = Formula.atom(restricted.determinant(), weak ? Relation.LE : Relation.LT);
        if (singular == Truth.FALSE) {
            return singular;
        }
        List<Polynomial[]> walls = new ArrayList<>(cone.wallsOf(face));
        walls.replaceAll(
                wall -> basis.stream().map(ray -> QuadraticForm.dot(wall, ray)).toArray(Polynomial[]::new));
        List<Polynomial> heights = walls.stream()
                .map(wall -> restricted.adjugate(wall, walls.get(0)))
                .toList();
        return Formula.and(singular, QuadraticForm.all(heights, weak ? Relation.GT : Relation.GE));
    }
}
