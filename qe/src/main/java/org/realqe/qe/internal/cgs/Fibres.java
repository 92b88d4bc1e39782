package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.polynomial.Variables;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.logic.internal.diagram.SignChanges;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;
import org.realqe.logic.internal.simplify.Facts;
import org.realqe.qe.internal.task.PointFormulas;
import org.realqe.rootcount.internal.HermiteMatrix;
import org.realqe.rootcount.internal.QuotientAlgebra;
import org.realqe.rootcount.internal.SquareEncoding;

/**
 * Whether a fibre of a cover has a real point that meets the conditions, over base points at which the Hermite matrix
 * has at most the given rank and no polynomial of the conditions vanishes at a complex solution.
 */
final class Fibres {
    private static final int MOST_EXPANDED_SIGNS = 12;
    private static final int MOST_SAMPLED_SIGNS = 64;
    private static final int LARGEST_SAMPLED_MATRIX = 12;

    private final FiniteCover cover;
    private final QuotientAlgebra algebra;
    private final int rank;
    private final Formula condition;
    private final List<Variable> base;
    private final List<Polynomial> positive = new ArrayList<>();
    private final List<HermiteMatrix> blocks = new ArrayList<>();

    Fibres(FiniteCover cover, QuotientAlgebra algebra, int rank) {
        this.cover = cover;
        this.algebra = algebra;
        this.rank = rank;
        this.condition = cover.fibreCondition().mapAtoms(atom -> {
            boolean above = atom.relation().holds(1);
            return above == atom.relation().holds(-1)
                    ? Truth.of(above)
                    : Formula.atom(atom.polynomial(), above ? Relation.GT : Relation.LT);
        });
        Set<Variable> variables = FiniteSolutions.variables(cover.basis().members());
        variables.addAll(condition.freeVariables());
        this.base = Variables.without(List.copyOf(variables), cover.fibre());
        for (Atom atom : condition.atoms()) {
            positive.add(
                    atom.relation() == Relation.GT
                            ? atom.polynomial()
                            : atom.polynomial().negate());
        }
    }

    boolean isPlainlyEmpty() {
        return condition == Truth.FALSE;
    }

    boolean hasSolution(SamplePoint sample) {
        SamplePoint point = PointFormulas.complete(sample, base);
        Map<Variable, BigFraction> rational = PointFormulas.rationalPart(point);
        if (hasShortExpansion()
                && usesSignatures()
                && rational.size() < point.variables().size()) {
            // Irrational coordinates stay variables, so coefficients computed once serve better than one set a point.
            return blocks().stream()
                            .mapToInt(block -> block.signature(point::sign))
                            .sum()
                    > 0;
        }
        if (usesSignatures()
                && (positive.isEmpty() || rational.size() < point.variables().size())) {
            return blocks().stream()
                            .mapToInt(block -> block.specialize(rational).signature(point::sign))
                            .sum()
                    > 0;
        }
        Formula system = Formula.and(Constraints.all(cover.basis().members(), Relation.EQ), condition);
        return FiniteSolutions.count(PointFormulas.over(point, system), 1) > 0;
    }

    /** Whether a sample costs only a few signs, even at a point of high degree. */
    boolean usesSignatures() {
        return algebra.dimension() <= LARGEST_SAMPLED_MATRIX && needsAtMost(MOST_SAMPLED_SIGNS);
    }

    boolean hasShortExpansion() {
        return needsAtMost(MOST_EXPANDED_SIGNS);
    }

    /** The condition for a solution, which also holds where the rank is lower. */
    Formula expansion() {
        SignSpace space = new SignSpace(Facts.of());
        List<SignDiagram> signatures = new ArrayList<>();
        for (HermiteMatrix block : blocks()) {
            List<Polynomial> descending = new ArrayList<>(block.characteristicSigns());
            Collections.reverse(descending);
            signatures.add(SignChanges.signature(space, descending.subList(0, rank + 1)));
        }
        int each = signatures.size();
        SignDiagram count = space.map(
                space.sum(signatures), sum -> sum < 0 || sum % each != 0 ? SignDiagram.IMPOSSIBLE : sum / each);
        return space.where(count, solutions -> solutions > 0);
    }

    private boolean needsAtMost(int signs) {
        return condition.conjuncts().stream().allMatch(Atom.class::isInstance)
                && positive.size() < 8
                && rank << positive.size() <= signs;
    }

    private List<HermiteMatrix> blocks() {
        if (blocks.isEmpty()) {
            blocks.addAll(SquareEncoding.blocks(algebra, positive));
        }
        return blocks;
    }
}
