package org.realqe.qe.internal.cgs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.hipparchus.fraction.BigFraction;
import org.realqe.algebra.internal.Budget;
import org.realqe.algebra.internal.Polynomial;
import org.realqe.algebra.internal.Variable;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;
import org.realqe.logic.internal.Truth;
import org.realqe.rootcount.internal.HermiteMatrix;
import org.realqe.rootcount.internal.QuotientAlgebra;
import org.realqe.rootcount.internal.SquareEncoding;

/**
 * Whether a fibre of a cover has a real point that meets the conditions, over base points at which the Hermite matrix
 * has the given rank and no polynomial of the conditions vanishes at a complex solution.
 */
final class Fibres {
    private static final int MOST_EXPANDED_SIGNS = 12;
    private static final int MOST_SAMPLED_SIGNS = 64;
    private static final int LARGEST_SAMPLED_MATRIX = 12;

    private final Cover cover;
    private final QuotientAlgebra algebra;
    private final int rank;
    private final Formula condition;
    private final List<Variable> base;
    private final List<Polynomial> positive = new ArrayList<>();
    private final List<HermiteMatrix> blocks = new ArrayList<>();

    Fibres(Cover cover, QuotientAlgebra algebra, int rank) {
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
        this.base = Cover.without(List.copyOf(variables), cover.fibre());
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
        SamplePoint point = Points.complete(sample, base);
        Map<Variable, BigFraction> rational = Points.rationalPart(point);
        if (algebra.dimension() <= LARGEST_SAMPLED_MATRIX && needsAtMost(MOST_SAMPLED_SIGNS)) {
            return blocks().stream()
                            .mapToInt(block -> block.specialize(rational).signature(point::sign))
                            .sum()
                    > 0;
        }
        Formula system = Formula.and(Constraints.all(cover.basis().members(), Relation.EQ), condition);
        return FiniteSolutions.count(Points.over(point, system), 1) > 0;
    }

    boolean hasShortExpansion() {
        return needsAtMost(MOST_EXPANDED_SIGNS);
    }

    /** The formula that the signatures of the blocks have a positive sum. */
    Formula expansion() {
        Map<Integer, Formula> sums = Map.of(0, Truth.TRUE);
        for (HermiteMatrix block : blocks()) {
            List<Polynomial> coefficients = block.characteristicSigns();
            // The last coefficient that is left is not zero. All roots are real, so any later zero lies between
            // opposite signs, and may be read as either sign.
            Map<Integer, Formula> positiveAt = sums;
            Map<Integer, Formula> negativeAt = Map.of();
            for (int power = block.size() - 1; power >= block.size() - rank; power--) {
                Formula above = Formula.atom(coefficients.get(power), Relation.GT);
                Map<Integer, Formula> next = extend(negativeAt, positiveAt, above);
                negativeAt = extend(positiveAt, negativeAt, above.negate());
                positiveAt = next;
            }
            sums = new TreeMap<>(positiveAt);
            for (Map.Entry<Integer, Formula> entry : negativeAt.entrySet()) {
                sums.merge(entry.getKey(), entry.getValue(), Formula::or);
            }
        }
        return Formula.or(new TreeMap<>(sums).tailMap(1).values());
    }

    /** A change of sign adds 1 to the signature, and a permanence takes 1 away. */
    private static Map<Integer, Formula> extend(
            Map<Integer, Formula> changing, Map<Integer, Formula> keeping, Formula sign) {
        Budget.spend(20L * (changing.size() + keeping.size()));
        Map<Integer, Formula> next = new TreeMap<>();
        changing.forEach((sum, formula) -> next.put(sum + 1, formula));
        keeping.forEach((sum, formula) -> next.merge(sum - 1, formula, Formula::or));
        next.replaceAll((sum, formula) -> Formula.and(formula, sign));
        return next;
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
