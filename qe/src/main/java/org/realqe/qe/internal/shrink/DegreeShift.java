package org.realqe.qe.internal.shrink;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Atom;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Signs;
import org.realqe.qe.internal.task.Census;
import org.realqe.qe.internal.task.Task;

/**
 * Takes {@code x^k} as the variable when x occurs in no other way, but for conjuncts on its sign. For even k the new
 * variable is not negative, and is zero exactly when x is.
 */
public final class DegreeShift implements Rewrite {
    @Override
    public Optional<Formula> apply(Task task) {

        Census census = Census.of(task.matrix());
        for (Variable variable : task.variables()) {
            Optional<Formula> shifted = census.degree(variable) > 1 ? shift(task, variable) : Optional.empty();
            if (shifted.isPresent()) {
                return shifted;
            }
        }
        return Optional.empty();
    }

    private static Optional<Formula> shift(Task task, Variable variable) {
        Polynomial x = Polynomial.of(variable);
        int signs = Signs.ANY;
        List<Formula> others = new ArrayList<>();
        for (Formula part : task.matrix().conjuncts()) {
            if (part instanceof Atom atom && atom.polynomial().equals(x)) {
                signs &= atom.relation().signs();
            } else {
                others.add(part);
            }
        }
        Formula rest = Formula.and(others);
        int step = step(rest, variable);
        if (step < 2) {
            return Optional.empty();
        }
        Formula shifted =
                rest.mapAtoms(atom -> Formula.atom(deflate(atom.polynomial(), variable, step), atom.relation()));
        return Optional.of(task.over(Formula.and(Formula.sign(x, Signs.power(signs, step)), shifted)));
    }

    /** The greatest common divisor of the variable's exponents. */
    private static int step(Formula formula, Variable variable) {
        int step = 0;
        for (Atom atom : formula.atoms()) {
            int index = atom.polynomial().indexOf(variable);
            for (int term = 0; index >= 0 && term < atom.polynomial().size() && step != 1; term++) {
                step = ArithmeticUtils.gcd(step, atom.polynomial().exponent(term, index));
            }
        }
        return step;
    }

    private static Polynomial deflate(Polynomial polynomial, Variable variable, int step) {
        List<Polynomial> all = polynomial.coefficients(variable);
        List<Polynomial> kept = new ArrayList<>();
        for (int power = 0; power < all.size(); power += step) {
            kept.add(all.get(power));
        }
        return Polynomial.fromCoefficients(variable, kept);
    }
}
