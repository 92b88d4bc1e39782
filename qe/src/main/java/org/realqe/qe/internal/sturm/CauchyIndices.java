package org.realqe.qe.internal.sturm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;
import org.realqe.logic.internal.diagram.SignChanges;
import org.realqe.logic.internal.diagram.SignDiagram;
import org.realqe.logic.internal.diagram.SignSpace;

/**
 * The Cauchy index of A/P on the whole line, where the leading coefficient of P is not zero. It is the signature of
 * their Bézout matrix, whose leading minors are the signed subresultant coefficients. That of P'Q/P is the signature of
 * Hermite's matrix of the weight Q. P may contain a positive infinitesimal.
 */
final class CauchyIndices {
    private final SignSpace space;
    private final Variable x;
    private final Variable epsilon;
    private final Map<List<Polynomial>, SignDiagram> known = new HashMap<>();

    CauchyIndices(SignSpace space, Variable x, Variable epsilon) {
        this.space = space;
        this.x = x;
        this.epsilon = epsilon;
    }

    boolean isPerturbed(Polynomial p) {
        return p.contains(epsilon);
    }

    /** The sum of the weight's signs over the distinct real roots. */
    SignDiagram tarskiQuery(Polynomial p, Polynomial weight) {
        if (weight.leadingSign() < 0) {
            return space.map(tarskiQuery(p, weight.negate()), index -> -index);
        }
        return known.computeIfAbsent(List.of(p, weight), key -> {
            List<Polynomial> minors = minors(p, p.derivative(x).multiply(weight));
            boolean simple =
                    weight.degree(x) <= 1 && weight.leadingCoefficient(x).isConstant();
            return isPerturbed(p) ? perturbed(minors, simple) : SignChanges.permanencesMinusVariations(space, minors);
        });
    }

    /** From the order 0 up to the degree of p, all up to one common factor that is not zero. */
    private List<Polynomial> minors(Polynomial p, Polynomial numerator) {
        int degree = p.degree(x);
        Polynomial leading = p.leadingCoefficient(x);
        Polynomial a = numerator;
        if (leading.isConstant() && a.degree(x) >= degree) {
            a = a.pseudoRemainder(p.multiply(leading.leadingSign()), x);
        }
        a = a.isZero() ? a : a.primitive();
        List<Polynomial> coefficients = Resultants.principalSubresultants(p, a, x);
        // Each degree of the numerator beyond that of p' brings one more factor of the leading coefficient.
        List<Polynomial> minors = new ArrayList<>(List.of((a.degree(x) - degree) % 2 == 0 ? Polynomial.ONE : leading));
        for (int order = 1; order <= degree; order++) {
            Polynomial minor =
                    degree - order < coefficients.size() ? coefficients.get(degree - order) : Polynomial.ZERO;
            minors.add(order % 4 < 2 ? minor : minor.negate());
        }
        return minors;
    }

    /**
     * Let the matrix have rank r at zero. Its Schur complement of order r is epsilon times a Bézout matrix of gcd(P, A),
     * and terms of higher order. If that matrix is regular, it alone adds to the signature, and its minors are the
     * coefficients of epsilon^k in the minors of order r + k. It is regular if no root of P has a higher multiplicity in
     * A, which a constant or linear weight ensures.
     */
    private SignDiagram perturbed(List<Polynomial> minors, boolean regular) {
        int size = minors.size() - 1;
        List<Polynomial> falling = new ArrayList<>();
        for (int order = size; order > 0; order--) {
            falling.add(minors.get(order).coefficient(epsilon, 0));
        }
        CaseAnalysis cases = new CaseAnalysis(space);
        return cases.onFirstNonZero(falling, corank -> {
            List<Polynomial> lowest = new ArrayList<>();
            for (int order = 0; order <= size; order++) {
                lowest.add(minors.get(order).coefficient(epsilon, Math.max(0, order - size + corank)));
            }
            return cases.ifZero(
                    lowest.get(size),
                    () -> regular ? space.constant(SignDiagram.IMPOSSIBLE) : bySeries(minors, cases),
                    () -> SignChanges.permanencesMinusVariations(space, lowest));
        });
    }

    private SignDiagram bySeries(List<Polynomial> minors, CaseAnalysis cases) {
        List<SignDiagram> signs = new ArrayList<>();
        for (Polynomial minor : minors) {
            signs.add(cases.firstSign(minor.coefficients(epsilon)));
        }
        return SignChanges.cauchyIndex(space, signs);
    }
}
