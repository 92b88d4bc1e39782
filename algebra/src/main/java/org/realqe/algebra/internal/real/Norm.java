package org.realqe.algebra.internal.real;

import java.util.Optional;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.algebra.internal.resultant.Resultants;

/** A nonzero integer polynomial that has among its roots those of a given polynomial over a point. */
final class Norm {
    private Norm() {}

    static Polynomial of(Polynomial p, Variable main, SamplePoint point) {
        Polynomial norm = p;
        for (SamplePoint prefix = point; !prefix.isEmpty(); prefix = prefix.parent()) {
            if (norm.contains(prefix.lastVariable())) {
                norm = Resultants.resultant(norm, prefix.definition(), prefix.lastVariable())
                        .primitive();
            }
        }
        return norm.contains(main) ? norm : byMinimalPolynomials(p, main, point);
    }

    /**
     * For a polynomial that vanishes identically over a conjugate of the point. Dividing out a minimal polynomial
     * removes only such conjugates' factors, and leaves a resultant that is not zero.
     */
    private static Polynomial byMinimalPolynomials(Polynomial p, Variable main, SamplePoint point) {
        Polynomial norm = p;
        for (Variable v : p.variables()) {
            if (!v.equals(main)) {
                Polynomial minimal = point.value(v).minimalPolynomial(v);
                for (Optional<Polynomial> q = norm.tryDivide(minimal); q.isPresent(); q = norm.tryDivide(minimal)) {
                    norm = q.get();
                }
                norm = norm.contains(v) ? Resultants.resultant(norm, minimal, v).primitive() : norm;
            }
        }
        return norm;
    }
}
