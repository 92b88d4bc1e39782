package org.realqe.cad.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Relation;

/**
 * Random formulas with repeated and shared factors, vanishing leading coefficients, tangencies, isolated points, and
 * polynomials that vanish on whole lines.
 */
final class DegenerateCadInputs {
    private final Random random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Polynomial> used = new ArrayList<>();

    DegenerateCadInputs(long seed, int count) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (int i = 0; i < count; i++) {
            variables.add(Variable.of("x" + i));
        }
    }

    Formula quantifierFree(int atoms) {
        if (atoms == 1) {
            return Formula.atom(
                    polynomial(), random.nextInt(5) == 0 ? Relation.EQ : Relation.values()[random.nextInt(6)]);
        }
        int left = 1 + random.nextInt(atoms - 1);
        return Junction.of(random.nextInt(3) > 0, List.of(quantifierFree(left), quantifierFree(atoms - left)));
    }

    /** Binds the variables from the given one on, and now and then puts an atom between two quantifiers. */
    Formula quantified(int free, int atoms) {
        Formula formula = quantifierFree(atoms);
        for (int i = variables.size() - 1; i >= free; i--) {
            formula = random.nextInt(4) == 0 ? formula.negate() : formula;
            formula = Formula.exists(List.of(variables.get(i)), formula);
            if (random.nextInt(6) == 0) {
                formula = Junction.of(random.nextBoolean(), List.of(formula, quantifierFree(1)));
            }
        }
        return formula;
    }

    private Polynomial polynomial() {
        Polynomial p =
                switch (random.nextInt(9)) {
                    case 0 -> linear();
                    case 1 -> linear().pow(2).add(linear().pow(2)).subtract(Polynomial.of(random.nextInt(3)));
                    case 2, 3 -> linear().multiply(variable()).add(linear().multiply(variable()));
                    case 4 -> earlier().multiply(linear());
                    case 5 -> earlier().add(linear().pow(2));
                    case 6 ->
                        variable()
                                .multiply(variable().pow(2))
                                .add(variable().multiply(variable()))
                                .add(linear());
                    case 7 ->
                        variable()
                                .pow(2)
                                .subtract(Polynomial.of(2))
                                .multiply(variable())
                                .add(linear().pow(2));
                    default -> variable().pow(2).subtract(linear());
                };
        if (p.totalDegree() <= 2) {
            used.add(p);
        }
        return p;
    }

    private Polynomial earlier() {
        return used.isEmpty() ? linear().pow(2) : used.get(random.nextInt(used.size()));
    }

    private Polynomial linear() {
        Polynomial p = variable().add(Polynomial.of(random.nextBoolean() ? 0 : random.nextInt(3) - 1));
        return random.nextInt(3) == 0 ? p.add(variable().multiply(random.nextBoolean() ? 1 : -1)) : p;
    }

    private Polynomial variable() {
        return Polynomial.of(variables.get(random.nextInt(variables.size())));
    }
}
