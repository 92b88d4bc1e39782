package org.realqe.qe.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.polynomial.Variable;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Junction;
import org.realqe.logic.internal.Quantified;
import org.realqe.logic.internal.Quantifier;
import org.realqe.logic.internal.Relation;

/** Small seeded formulas that are degenerate on purpose: shared and repeated factors, tangencies, isolated points. */
public final class RandomFormulas {
    private final Random random;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Polynomial> used = new ArrayList<>();

    public RandomFormulas(long seed, String... names) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        for (String name : names) {
            variables.add(Variable.of(name));
        }
    }

    public Variable variable(int index) {
        return variables.get(index);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** A small polynomial of degree one, or one with a product of two variables. */
    public Polynomial factor() {
        if (!used.isEmpty() && below(3) == 0) {
            return used.get(below(used.size()));
        }
        Polynomial factor = anyVariable().multiply(1 + below(2)).add(Polynomial.of(below(3) - 1));
        if (below(2) == 0) {
            factor = factor.add(
                    below(3) == 0
                            ? anyVariable().multiply(anyVariable())
                            : anyVariable().negate());
        }
        used.add(factor);
        return factor;
    }

    public Polynomial polynomial() {
        return switch (below(7)) {
            case 0 -> factor().multiply(factor());
            case 1 -> factor().pow(2).add(anyVariable().pow(2)).subtract(Polynomial.of(below(3)));
            case 2 -> anyVariable().multiply(factor()).add(factor());
            case 3 -> anyVariable().pow(2).subtract(factor());
            default -> factor();
        };
    }

    public Formula matrix(int atoms) {
        if (atoms == 1) {
            return Formula.atom(polynomial(), below(4) == 0 ? Relation.EQ : Relation.values()[below(6)]);
        }
        int left = 1 + below(atoms - 1);
        return Junction.of(below(3) > 0, List.of(matrix(left), matrix(atoms - left)));
    }

    /** A formula in which the first variables are bound, by either quantifier and at varying depth. */
    public Formula quantified(int bound, int atoms) {
        Formula formula = matrix(atoms);
        for (int i = 0; i < bound; i++) {
            formula = Quantified.of(Quantifier.values()[below(3) / 2], List.of(variable(i)), formula);
            if (below(4) == 0) {
                formula = Junction.of(below(2) == 0, List.of(formula, matrix(1)));
            }
        }
        return formula;
    }

    private Polynomial anyVariable() {
        return Polynomial.of(variable(below(variables.size())));
    }
}
