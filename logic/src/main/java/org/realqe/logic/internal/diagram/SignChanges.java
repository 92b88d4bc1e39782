package org.realqe.logic.internal.diagram;

import static org.realqe.logic.internal.diagram.SignDiagram.IMPOSSIBLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.realqe.algebra.internal.polynomial.Polynomial;

/**
 * Counts along a sequence of polynomials. Each adds up a score for every two successive members that are not zero, so
 * an automaton that remembers the sum, the last sign and the zeros since computes it, and its diagram has quadratic size.
 */
public final class SignChanges {
    /** The scores of longer gaps repeat with period four. */
    private static final int LONGEST_GAP = 6;

    private SignChanges() {}

    /** The changes of sign, zeros left out. */
    public static SignDiagram variations(SignSpace space, List<Polynomial> sequence) {
        return total(space, signs(space, sequence), (gap, product) -> product < 0 ? 1 : 0);
    }

    /**
     * Permanences minus variations, zeros included, of the signed subresultant coefficients of P and Q from the leading
     * coefficient of P down: the Cauchy index of Q/P (Basu, Pollack and Roy, theorem 4.31). Of 1 and the leading minors
     * of a Hankel matrix, the last that is not zero being of the order of its rank, it is the signature (Frobenius). By
     * the structure theorem of subresultants, the signs across an even gap determine each other.
     */
    public static SignDiagram permanencesMinusVariations(SignSpace space, List<Polynomial> sequence) {
        return cauchyIndex(space, signs(space, sequence));
    }

    /** As {@link #permanencesMinusVariations}, from the signs of the sequence. */
    public static SignDiagram cauchyIndex(SignSpace space, List<SignDiagram> signs) {
        return total(space, signs, (gap, product) -> {
            int twisted = gap % 4 < 2 ? product : -product;
            return gap % 2 == 1 ? twisted : twisted > 0 ? 0 : IMPOSSIBLE;
        });
    }

    /**
     * The positive roots less the negative ones of a polynomial whose roots are all real, from its coefficients in either
     * order: the signature of a symmetric matrix, from its characteristic polynomial. Descartes' rule is then exact, and
     * a zero between other coefficients stands alone between opposite signs.
     */
    public static SignDiagram signature(SignSpace space, List<Polynomial> coefficients) {
        return total(
                space,
                signs(space, coefficients),
                (gap, product) -> gap == 1 ? -product : gap == 2 && product < 0 ? 0 : IMPOSSIBLE);
    }

    /** The last members are mostly the largest. They are tested first, so that a formula seldom repeats them. */
    private static List<SignDiagram> signs(SignSpace space, List<Polynomial> sequence) {
        List<SignDiagram> signs = new ArrayList<>();
        for (int i = sequence.size() - 1; i >= 0; i--) {
            signs.add(0, space.sign(sequence.get(i)));
        }
        return signs;
    }

    /** The score is a function of the distance between two members and the sign of their product. */
    private static SignDiagram total(SignSpace space, List<SignDiagram> signs, IntBinaryOperator score) {
        SignDiagram states = space.constant(state(0, 0, 1));
        for (int i = signs.size() - 1; i >= 0; i--) {
            states = space.combine(states, signs.get(i), (state, sign) -> next(state, sign, score));
        }
        return space.map(states, state -> state >> 5);
    }

    private static int next(int state, int sign, IntBinaryOperator score) {
        int sum = state >> 5;
        int last = (state >> 3 & 3) - 1;
        int gap = state & 7;
        if (sign == 0) {
            return last == 0 ? state : state(sum, last, gap == LONGEST_GAP ? gap - 3 : gap + 1);
        }
        int gain = last == 0 ? 0 : score.applyAsInt(gap, last * sign);
        return gain == IMPOSSIBLE ? IMPOSSIBLE : state(sum + gain, sign, 1);
    }

    private static int state(int sum, int last, int gap) {
        return sum << 5 | (last + 1) << 3 | gap;
    }
}
